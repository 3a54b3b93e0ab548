package dev.telar.parallel.model;

import java.util.random.RandomGenerator;

/**
 * A plan in the making, as a move or a phase sees it: a queue of lots for each machine. Edits are timed incrementally,
 * so a move may try things, read {@link #cost()}, and take them back.
 *
 * <p>Jobs and machines go by their index in the {@link #problem()}. A whole job is one lot. A job that may be split
 * owns a few more, which are empty, and take no time and no setup, until they are given a quantity. A job with a route
 * has a lot for each step. Jobs pinned to a position are part of their machine's starting state, and have no lot.
 *
 * <p>With routes, precedences, shared resources or forbidden changeovers, pinned jobs do have lots. An edit may then
 * move one off its pin, make a forbidden changeover, or make lots wait for each other in a cycle. Each of these shows
 * in {@link #brokenRules()}, and in the hard score.
 */
public interface PlanEditor {

    /** The machine of a lot that is in no queue. */
    int NOWHERE = -1;

    ParallelProblem problem();

    int machineCount();

    int lotCount();

    /** The index of the lot's job. */
    int jobOf(int lot);

    /** A number that lots of one product share. */
    int productOf(int lot);

    /** The lots that share a job's quantity are numbered in a row; this is the first of them. */
    int firstSibling(int lot);

    /** How many lots share the job's quantity, this one included. A step of a route has no siblings. */
    int siblingCount(int lot);

    /** The lot's place in its job's route, from 0. The next step is the next lot. */
    default int stepOf(int lot) {
        return 0;
    }

    /**
     * Shared resources serve lots in the order in which they would be ready if none were short. This is how many ticks
     * later than that the lot takes its turn. It may still start sooner, if the lots before it leave room.
     */
    default long delayOf(int lot) {
        return 0;
    }

    /** Changes the order on shared resources; see {@link #delayOf}. It does nothing in a problem without them. */
    default void setDelay(int lot, long ticks) {}

    /** How many rules the lots that are in queues break. A plan with fewer is better, whatever its cost. */
    default long brokenRules() {
        return 0;
    }

    /** The least quantity that the lot may hold, unless it is empty. */
    long minQuantity(int lot);

    /** The lot's quantity: 0 if it is empty, and 1 for a job that cannot be split. */
    long quantity(int lot);

    /** The lot's machine, or {@link #NOWHERE}. */
    int machineOf(int lot);

    int positionOf(int lot);

    int size(int machine);

    int lotAt(int machine, int position);

    /** Whether the machine can make the lot and holds no other lot of its job. */
    boolean fits(int lot, int machine);

    /** A random machine that can make the lot, most likely one where its work is cheap at the machines' prices. */
    int promisingMachine(int lot, RandomGenerator random);

    /** The tick at which a lot in a queue ends. */
    long endOf(int lot);

    /** How many of the machine's lots have ended by a tick. */
    int positionAt(int machine, long tick);

    /** The objective of the lots that are in queues, in the whole numbers of the {@link ScoreScale}. */
    long cost();

    /** Takes a lot out of its queue. Every lot must be back in one when the move ends. */
    void remove(int lot);

    /** Puts a lot that is in no queue before the given position. */
    void insert(int lot, int machine, int position);

    /** Moves some quantity between two lots of one job. Each must end up empty or with its least quantity. */
    void shift(int fromLot, int toLot, long quantity);
}
