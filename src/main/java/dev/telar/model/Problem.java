package dev.telar.model;

import java.util.List;
import java.util.Optional;

/** A validated, immutable scheduling problem. */
public interface Problem {

    /** The name that files and config folders give this kind of problem, such as {@code parallel}. */
    String type();

    /** Oddities in the data that do not stop a plan, but that the planner should hear of. */
    List<String> warnings();

    /** What the planner calls it. */
    default Optional<String> name() {
        return Optional.empty();
    }

    /** How its file was understood. A problem that was built in Java, or read from a benchmark layout, has none. */
    default Optional<Reading> reading() {
        return Optional.empty();
    }
}
