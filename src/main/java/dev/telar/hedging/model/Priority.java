package dev.telar.hedging.model;

import java.math.BigDecimal;

/**
 * One part in a plan.
 *
 * @param hedgingPoint the stock that the machine builds up to and then holds
 * @param cost the part's expected cost in each unit of time
 */
public record Priority(String part, BigDecimal hedgingPoint, BigDecimal cost) {}
