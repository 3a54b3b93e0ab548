package dev.telar.parallel.model;

import java.math.BigDecimal;

/**
 * A machine that can make a product, and how long that takes there. A product that has such rows runs only on their
 * machines.
 *
 * @param time in the problem's unit
 * @param perPiece whether the time is for one piece, or else for a whole order
 */
public record ProductTime(String product, String machine, BigDecimal time, boolean perPiece) {}
