package dev.telar.parallel.search;

import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.Term;
import java.util.function.ToLongFunction;

/** The coefficient of each term in a plan's cost. */
final class Costs {

    static final Costs NONE = new Costs(term -> 0);

    final long makespan;
    final long maxLateness;
    final long tardiness;
    final long flowTime;
    final long lateJobs;
    final long setupTime;

    Costs(ParallelProblem problem, ScoreScale scale) {
        // Without jobs or due dates a term is 0 in every plan, and the search need not know of it.
        this(term -> problem.jobs().isEmpty() || (term.needsDueDates() && !problem.hasDueDates())
                ? 0
                : scale.coefficient(term));
    }

    private Costs(ToLongFunction<Term> coefficient) {
        makespan = coefficient.applyAsLong(Term.MAKESPAN);
        maxLateness = coefficient.applyAsLong(Term.MAX_LATENESS);
        tardiness = coefficient.applyAsLong(Term.TARDINESS);
        flowTime = coefficient.applyAsLong(Term.FLOW_TIME);
        lateJobs = coefficient.applyAsLong(Term.LATE_JOBS);
        setupTime = coefficient.applyAsLong(Term.SETUP_TIME);
    }

    static Costs only(Term chosen) {
        return new Costs(term -> term == chosen ? 1 : 0);
    }

    long of(Totals totals) {
        return makespan * totals.makespan
                + (totals.maxLateness == Totals.NONE ? 0 : maxLateness * totals.maxLateness)
                + ofSums(totals);
    }

    /** Without the two maxima. */
    long ofSums(Totals totals) {
        return tardiness * totals.tardiness
                + flowTime * totals.flowTime
                + lateJobs * totals.lateJobs
                + setupTime * totals.setupTime;
    }

    /** What a whole job that has just been timed adds to {@link #ofSums}. */
    long ofStep(Instance instance, int job, Cursor after) {
        long late = after.end - instance.due[job];
        return setupTime * after.setup
                + instance.weight[job]
                        * (flowTime * (after.end - instance.release[job])
                                + (late > 0 ? tardiness * late + lateJobs : 0));
    }

    /** What one job adds to the terms that are sums over jobs, if it is complete at this tick. */
    double ofJob(Instance instance, int job, long end) {
        long late = end - instance.due[job];
        double cost = (double) flowTime * Math.max(0, end - instance.release[job]);
        return instance.weight[job] * (late > 0 ? cost + (double) tardiness * late + lateJobs : cost);
    }

    /** By how much that grows with each tick of delay. */
    double slope(Instance instance, int job, long end) {
        return (double) instance.weight[job] * (end > instance.due[job] ? flowTime + tardiness : flowTime);
    }

    boolean sumsOverJobs() {
        return tardiness > 0 || flowTime > 0 || lateJobs > 0;
    }

    boolean usesDueDates() {
        return tardiness > 0 || maxLateness > 0 || lateJobs > 0;
    }
}
