package dev.telar.parallel.model;

import java.math.BigDecimal;

/** A product, and the time that one piece of it takes at speed 1, in the problem's unit. */
public record Product(String id, BigDecimal unitTime) {}
