package dev.telar.model;

import java.util.List;
import java.util.Optional;

/** A validated, immutable scheduling problem. */
public interface Problem {

    /** The name that files and config folders give this kind of problem, such as {@code parallel}. */
    String type();

    /** Warnings about data that is valid but probably not intended. */
    List<String> warnings();

    /** The name that the planner gave the problem. */
    default Optional<String> name() {
        return Optional.empty();
    }

    /** How its file was understood. A problem that was built in Java, or read from a benchmark layout, has none. */
    default Optional<Reading> reading() {
        return Optional.empty();
    }
}
