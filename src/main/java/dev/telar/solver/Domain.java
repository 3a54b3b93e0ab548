package dev.telar.solver;

/** The classes that every config of a problem type names, or may leave out. */
public record Domain(String type, Class<?> solution, Class<?> entity, Class<?> calculator) {}
