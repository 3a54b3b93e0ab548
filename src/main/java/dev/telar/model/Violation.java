package dev.telar.model;

/**
 * One broken rule.
 *
 * @param rule a stable code for programs, such as {@code release}
 * @param message the same for people, naming the job and the machine
 */
public record Violation(String rule, String message) {}
