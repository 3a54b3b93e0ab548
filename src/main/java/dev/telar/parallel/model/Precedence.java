package dev.telar.parallel.model;

/**
 * One job starts only when another is complete.
 *
 * @param waiting the least wall-clock ticks between the two
 */
public record Precedence(String before, String after, long waiting) {}
