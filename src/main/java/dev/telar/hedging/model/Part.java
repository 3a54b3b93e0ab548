package dev.telar.hedging.model;

import java.math.BigDecimal;

/**
 * A kind of part.
 *
 * @param demand parts in each unit of time
 * @param cost what the square of its stock or backlog costs in each unit of time
 */
public record Part(String id, BigDecimal demand, BigDecimal cost) {}
