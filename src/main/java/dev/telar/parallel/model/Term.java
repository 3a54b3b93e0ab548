package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import java.util.Arrays;

/**
 * What a plan can be judged by. This is the only definition of each term: the checker, the score, the bounds and the
 * reports all read it here.
 *
 * <p>For a job, C is its completion, r its release and d its due date, all in ticks, and w is its weight.
 */
public enum Term {
    /** max C. */
    MAKESPAN("makespan", Aggregate.MAX_OVER_JOBS, (c, r, d) -> c, Trait.REGULAR),

    /** max (C - d), which may be negative. */
    MAX_LATENESS("maxLateness", Aggregate.MAX_OVER_JOBS, (c, r, d) -> c - d, Trait.REGULAR, Trait.NEEDS_DUE_DATE),

    /** The sum of w x max(0, C - d). */
    TARDINESS(
            "tardiness",
            Aggregate.SUM_OVER_JOBS,
            (c, r, d) -> Math.max(0, c - d),
            Trait.REGULAR,
            Trait.NEEDS_DUE_DATE,
            Trait.WEIGHTED),

    /** The sum of w x (C - r). */
    FLOW_TIME("flowTime", Aggregate.SUM_OVER_JOBS, (c, r, d) -> c - r, Trait.REGULAR, Trait.WEIGHTED),

    /** The sum of w over the jobs with C above d. */
    LATE_JOBS(
            "lateJobs",
            Aggregate.SUM_OVER_JOBS,
            (c, r, d) -> c > d ? 1 : 0,
            Trait.REGULAR,
            Trait.NEEDS_DUE_DATE,
            Trait.WEIGHTED,
            Trait.COUNT),

    /** The sum of all setups. */
    SETUP_TIME("setupTime", (setup, duration) -> setup);

    /** How the values of single jobs or lots make the value of a plan. */
    public enum Aggregate {
        MAX_OVER_JOBS,
        SUM_OVER_JOBS,
        SUM_OVER_LOTS
    }

    private enum Trait {
        /**
         * A job's value never falls when it is complete later. Bounds and proofs rest on this. A term without this
         * trait must never be negative, and its lower bound is 0.
         */
        REGULAR,
        /** Jobs without a due date do not count. */
        NEEDS_DUE_DATE,
        /** Each job's value is multiplied by its weight. */
        WEIGHTED,
        /** The value is a count, which weighs as much as one unit of time. Without this trait it is in ticks. */
        COUNT
    }

    private interface JobFormula {
        long value(long completion, long release, long due);
    }

    /** The setup and the duration are working ticks. The value must never be negative. */
    private interface LotFormula {
        long value(long setup, long duration);
    }

    private final String key;
    private final Aggregate aggregate;

    @SuppressWarnings("ImmutableEnumChecker") // The formulas have no state.
    private final JobFormula ofJob;

    @SuppressWarnings("ImmutableEnumChecker")
    private final LotFormula ofLot;

    /** One bit for each trait. */
    private final int traits;

    Term(String key, Aggregate aggregate, JobFormula formula, Trait... traits) {
        this(key, aggregate, formula, (setup, duration) -> 0, traits);
    }

    Term(String key, LotFormula formula, Trait... traits) {
        this(key, Aggregate.SUM_OVER_LOTS, (c, r, d) -> 0, formula, traits);
    }

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    Term(String key, Aggregate aggregate, JobFormula ofJob, LotFormula ofLot, Trait[] traits) {
        this.key = key;
        this.aggregate = aggregate;
        this.ofJob = ofJob;
        this.ofLot = ofLot;
        this.traits =
                Arrays.stream(traits).mapToInt(trait -> 1 << trait.ordinal()).reduce(0, (a, b) -> a | b);
    }

    /** The name in files and flags. */
    public String key() {
        return key;
    }

    public Aggregate aggregate() {
        return aggregate;
    }

    /** One job's value, before its weight. The due date has a meaning only in a term that needs one. */
    public long ofJob(long completion, long release, long due) {
        return ofJob.value(completion, release, due);
    }

    /** One lot's value, in a term that is a sum over lots. */
    public long ofLot(long setup, long duration) {
        return ofLot.value(setup, duration);
    }

    /** Whether no delay ever lowers the term. */
    public boolean isRegular() {
        return has(Trait.REGULAR) || aggregate == Aggregate.SUM_OVER_LOTS;
    }

    /** Whether each job counts by its weight. */
    public boolean isWeighted() {
        return has(Trait.WEIGHTED);
    }

    public boolean needsDueDates() {
        return has(Trait.NEEDS_DUE_DATE);
    }

    /** The ticks that a value of 1 stands for in the objective. */
    long ticksPerValue(Timeline timeline) {
        return has(Trait.COUNT) ? timeline.ticksPerUnit() : 1;
    }

    @SuppressWarnings("EnumOrdinal")
    private boolean has(Trait trait) {
        return (traits & 1 << trait.ordinal()) != 0;
    }
}
