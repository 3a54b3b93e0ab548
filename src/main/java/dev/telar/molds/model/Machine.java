package dev.telar.molds.model;

import java.math.BigDecimal;

/** A machine, and the time it has for setups and production together. */
public record Machine(String id, BigDecimal available) {}
