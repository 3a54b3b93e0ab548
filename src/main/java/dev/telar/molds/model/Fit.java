package dev.telar.molds.model;

/** A mold can be mounted on a machine. */
public record Fit(String mold, String machine) {}
