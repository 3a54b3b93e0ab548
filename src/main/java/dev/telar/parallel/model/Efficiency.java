package dev.telar.parallel.model;

import java.math.BigDecimal;

/** How well a machine makes a product: 1 is 100%, and 0 means that it cannot. */
public record Efficiency(String machine, String product, BigDecimal efficiency) {}
