package dev.telar.model;

import java.math.BigDecimal;

/** The best objective so far, and the bound that it is measured against. */
public record Progress(BigDecimal objective, BigDecimal bound) {}
