package dev.telar.parallel.model;

import java.math.BigDecimal;

/** Something that machines share, such as a mold or a crew. One that a problem does not list has a capacity of 1. */
public record Resource(String id, BigDecimal capacity) {}
