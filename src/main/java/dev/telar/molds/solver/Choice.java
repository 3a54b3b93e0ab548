package dev.telar.molds.solver;

import org.jspecify.annotations.Nullable;

/** A value of a planning variable: a machine for a mold, or a mold for a piece. */
public sealed interface Choice {

    /** The index in the problem. */
    int number();

    /** The index of a choice, or -1 if it is null. */
    static int numberOf(@Nullable Choice choice) {
        return choice == null ? -1 : choice.number();
    }

    /** A machine. */
    record OfMachine(int number, String id) implements Choice {}

    /** A mold. */
    record OfMold(int number, String id) implements Choice {}
}
