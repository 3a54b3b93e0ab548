package dev.telar.parallel.solver;

/** What a lot can follow in a chain: a machine, or another lot. */
public sealed interface Predecessor permits MachineStart, Lot {

    /** A lot's number, or -1 - k for machine k. */
    int link();
}
