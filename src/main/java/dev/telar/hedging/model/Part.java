package dev.telar.hedging.model;

import java.math.BigDecimal;

/**
 * A kind of part.
 *
 * @param demand parts in each unit of time
 * @param cost the coefficient c: a stock or backlog of x costs c x^2 in each unit of time
 */
public record Part(String id, BigDecimal demand, BigDecimal cost) {}
