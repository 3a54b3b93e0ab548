package dev.telar.parallel.model;

import java.math.BigDecimal;

/** A machine that a job may run on, and the time it takes there, in the problem's unit. */
public record JobDuration(String job, String machine, BigDecimal duration) {}
