package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.PlanEditor;

/** A lot as the annealer holds it: with its times on the working clock of the machine that it is on or offered to. */
final class LotOnMachine {

    /** A time that is never reached, and that sums of durations cannot push out of range. */
    static final long NEVER = Long.MAX_VALUE / 4;

    int lot;
    int job;
    int product;
    long quantity;
    long duration;
    long release;
    /** The latest end at which the lot adds nothing to the sums over jobs. */
    long noCostUntil;
    /** The end at which its lateness would equal {@link SurrogateObjective#latenessReference}. */
    long lateFrom;
    /** Its key in the best order for a machine without setups and releases: the due date, or duration / weight. */
    double rank;
    /** Whether its job has other lots, so that {@link SplitJobCosts} counts its cost. */
    boolean countedAsSplit;

    /** Its machine, or {@link PlanEditor#NOWHERE} if it is empty or another annealer has it. */
    int machine = PlanEditor.NOWHERE;

    int position;

    void copy(LotOnMachine other) {
        lot = other.lot;
        job = other.job;
        product = other.product;
        quantity = other.quantity;
        duration = other.duration;
        release = other.release;
        noCostUntil = other.noCostUntil;
        lateFrom = other.lateFrom;
        rank = other.rank;
        countedAsSplit = other.countedAsSplit;
    }
}
