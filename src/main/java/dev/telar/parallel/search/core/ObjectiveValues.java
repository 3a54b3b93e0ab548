package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Term;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * The values of some {@link Term}s for a plan or a part of one, in ticks and whole weights. Only the terms that were
 * asked for are kept, since each one costs time whenever a job is timed.
 */
@SuppressWarnings("EnumOrdinal") // Values are read in inner loops, so they are in an array by term.
public final class ObjectiveValues {

    /** A maximum over no jobs, and the completion of a job that is not planned. */
    public static final long NONE = Long.MIN_VALUE / 4;

    /** In place of the value of a term that is not kept. */
    private static final long NOT_KEPT = Long.MIN_VALUE;

    final Term[] maxima;

    private final Instance instance;
    private final Term[] jobSums;
    private final Term[] lotSums;
    private final long[] values;

    /** The values of a plan without jobs. */
    public ObjectiveValues(Instance instance, Collection<Term> terms) {
        this.instance = instance;
        maxima = select(terms, Term.Aggregate.MAX_OVER_JOBS);
        jobSums = select(terms, Term.Aggregate.SUM_OVER_JOBS);
        lotSums = select(terms, Term.Aggregate.SUM_OVER_LOTS);
        values = new long[Term.values().length];
        Arrays.fill(values, NOT_KEPT);
        terms.forEach(term -> set(term, term.aggregate() == Term.Aggregate.MAX_OVER_JOBS ? NONE : 0));
    }

    private ObjectiveValues(ObjectiveValues other) {
        instance = other.instance;
        maxima = other.maxima;
        jobSums = other.jobSums;
        lotSums = other.lotSums;
        values = other.values.clone();
    }

    public ObjectiveValues copy() {
        return new ObjectiveValues(this);
    }

    /** A copy that keeps only the terms of the objective, and these. */
    public ObjectiveValues forObjectiveAnd(Term... more) {
        List<Term> terms = Stream.concat(instance.features.terms().stream(), Stream.of(more))
                .distinct()
                .toList();
        ObjectiveValues copy = new ObjectiveValues(instance, terms);
        terms.forEach(term -> copy.set(term, get(term)));
        return copy;
    }

    public long get(Term term) {
        if (values[term.ordinal()] == NOT_KEPT) {
            throw new IllegalStateException("The term " + term.key() + " was not asked for.");
        }
        return values[term.ordinal()];
    }

    public void set(Term term, long value) {
        values[term.ordinal()] = value;
    }

    /** Counts a job that is complete at this tick. */
    public void addJob(int job, long completion) {
        for (Term term : maxima) {
            set(term, Math.max(get(term), instance.valueOf(term, job, completion)));
        }
        moveInSums(job, NONE, completion);
    }

    /** Counts a lot that has just been timed, or with a sign of -1 takes it out. */
    public void addLot(long setup, long duration, int sign) {
        for (Term term : lotSums) {
            values[term.ordinal()] += sign * term.ofLot(setup, duration);
        }
    }

    /** Counts a job that has just been timed as one lot. */
    public void addWholeJob(int job, MachineState after) {
        addLot(after.setup, after.duration, 1);
        addJob(job, after.end);
    }

    /** Changes a job's completion in the sums over jobs. Either completion may be {@link #NONE}. */
    void moveInSums(int job, long before, long after) {
        for (Term term : jobSums) {
            values[term.ordinal()] += (after == NONE ? 0 : instance.valueOf(term, job, after))
                    - (before == NONE ? 0 : instance.valueOf(term, job, before));
        }
    }

    private static Term[] select(Collection<Term> terms, Term.Aggregate aggregate) {
        return terms.stream().filter(term -> term.aggregate() == aggregate).toArray(Term[]::new);
    }
}
