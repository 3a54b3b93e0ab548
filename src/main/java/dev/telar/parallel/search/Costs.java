package dev.telar.parallel.search;

import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.Term;
import java.util.function.ToLongFunction;

/** The coefficient of each term in a plan's cost. */
final class Costs {

    final long makespan;
    final long maxLateness;
    final long tardiness;
    final long flowTime;
    final long lateJobs;
    final long setupTime;

    Costs(ParallelProblem problem, ScoreScale scale) {
        // Without jobs or due dates a term is 0 in every plan, and the search need not know of it.
        ToLongFunction<Term> coefficient =
                term -> problem.jobs().isEmpty() || (term.needsDueDates() && !problem.hasDueDates())
                        ? 0
                        : scale.coefficient(term);
        makespan = coefficient.applyAsLong(Term.MAKESPAN);
        maxLateness = coefficient.applyAsLong(Term.MAX_LATENESS);
        tardiness = coefficient.applyAsLong(Term.TARDINESS);
        flowTime = coefficient.applyAsLong(Term.FLOW_TIME);
        lateJobs = coefficient.applyAsLong(Term.LATE_JOBS);
        setupTime = coefficient.applyAsLong(Term.SETUP_TIME);
    }

    long of(Totals totals) {
        return makespan * totals.makespan
                + (totals.maxLateness == Totals.NONE ? 0 : maxLateness * totals.maxLateness)
                + tardiness * totals.tardiness
                + flowTime * totals.flowTime
                + lateJobs * totals.lateJobs
                + setupTime * totals.setupTime;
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
