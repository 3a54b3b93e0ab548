package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Term;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/** The whole coefficient of each {@link Term}. A plan's cost is the sum over the terms of coefficient x value. */
public final class ObjectiveWeights {

    public static final ObjectiveWeights NONE = new ObjectiveWeights(term -> 0);

    /** The coefficients by name, for the methods that have formulas of their own for these terms. */
    public final long makespan;

    public final long maxLateness;
    public final long tardiness;
    public final long flowTime;
    public final long lateJobs;
    public final long setupTime;

    /** The terms that count, and their coefficients. */
    private final Term[] terms;

    private final long[] coefficients;
    private final boolean sumsOverJobs;

    ObjectiveWeights(ToLongFunction<Term> coefficient) {
        terms = Arrays.stream(Term.values())
                .filter(term -> coefficient.applyAsLong(term) > 0)
                .toArray(Term[]::new);
        coefficients = Arrays.stream(terms).mapToLong(coefficient).toArray();
        sumsOverJobs = Arrays.stream(terms).anyMatch(term -> term.aggregate() == Term.Aggregate.SUM_OVER_JOBS);
        makespan = coefficient.applyAsLong(Term.MAKESPAN);
        maxLateness = coefficient.applyAsLong(Term.MAX_LATENESS);
        tardiness = coefficient.applyAsLong(Term.TARDINESS);
        flowTime = coefficient.applyAsLong(Term.FLOW_TIME);
        lateJobs = coefficient.applyAsLong(Term.LATE_JOBS);
        setupTime = coefficient.applyAsLong(Term.SETUP_TIME);
    }

    public static ObjectiveWeights only(Term chosen) {
        return new ObjectiveWeights(term -> term == chosen ? 1 : 0);
    }

    /** The cost of a plan with these values. */
    public long of(ObjectiveValues values) {
        long cost = 0;
        for (int i = 0; i < terms.length; i++) {
            long value = values.get(terms[i]);
            cost += value == ObjectiveValues.NONE ? 0 : coefficients[i] * value;
        }
        return cost;
    }

    /** The same without the terms that are maxima. */
    public long ofSums(ObjectiveValues values) {
        long cost = 0;
        for (int i = 0; i < terms.length; i++) {
            cost += terms[i].aggregate() == Term.Aggregate.MAX_OVER_JOBS ? 0 : coefficients[i] * values.get(terms[i]);
        }
        return cost;
    }

    /** What a job that has just been timed as one lot adds to {@link #ofSums}. */
    public long ofWholeJob(Instance instance, int job, MachineState after) {
        long cost = 0;
        for (int i = 0; i < terms.length; i++) {
            cost += coefficients[i]
                    * switch (terms[i].aggregate()) {
                        case MAX_OVER_JOBS -> 0;
                        case SUM_OVER_JOBS -> instance.valueOf(terms[i], job, after.end);
                        case SUM_OVER_LOTS -> terms[i].ofLot(after.setup, after.duration);
                    };
        }
        return cost;
    }

    /** What a job that is complete at this tick adds in the sums over jobs. */
    public long ofJobSums(Instance instance, int job, long end) {
        long cost = 0;
        for (int i = 0; i < terms.length; i++) {
            cost += terms[i].aggregate() == Term.Aggregate.SUM_OVER_JOBS
                    ? coefficients[i] * instance.valueOf(terms[i], job, end)
                    : 0;
        }
        return cost;
    }

    /** What a lot adds in the sums over lots. */
    public long ofLot(long setup, long duration) {
        long cost = 0;
        for (int i = 0; i < terms.length; i++) {
            cost += coefficients[i] * terms[i].ofLot(setup, duration);
        }
        return cost;
    }

    /**
     * A fast path for inner loops: what a job that is complete at C adds in flow time, tardiness and late jobs. That is
     * w (f (C - r) + t max(0, C - d) + u [C > d]), where f, t and u are the coefficients of those three terms.
     */
    public double ofJob(Instance instance, int job, long end) {
        long late = end - instance.due[job];
        double cost = (double) flowTime * Math.max(0, end - instance.release[job]);
        return instance.weight[job] * (late > 0 ? cost + (double) tardiness * late + lateJobs : cost);
    }

    /** The derivative of {@link #ofJob} by C, which is w (f + t [C > d]). */
    public double slope(Instance instance, int job, long end) {
        return (double) instance.weight[job] * (end > instance.due[job] ? flowTime + tardiness : flowTime);
    }

    public boolean sumsOverJobs() {
        return sumsOverJobs;
    }

    public boolean usesDueDates() {
        for (Term term : terms) {
            if (term.needsDueDates()) {
                return true;
            }
        }
        return false;
    }
}
