package dev.telar.molds.model;

import java.math.BigDecimal;

/** A mold, and the time it takes to mount and unmount it. */
public record Mold(String id, BigDecimal setup) {}
