package dev.telar.parallel.model;

/** A {@link Shift}, {@link ExtraShift} or {@link Downtime} that is a resource's. Its machine is null. */
public record OfResource<T>(String resource, T row) {}
