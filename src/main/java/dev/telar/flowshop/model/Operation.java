package dev.telar.flowshop.model;

/** One job on one machine. */
public record Operation(String job, String machine, long start, long end) {}
