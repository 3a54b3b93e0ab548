package dev.telar.parallel.search.core;

import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.Term;
import java.util.function.ToLongFunction;

/** The coefficient of each term in a plan's cost. */
public final class ObjectiveWeights {

    public static final ObjectiveWeights NONE = new ObjectiveWeights(term -> 0);

    public final long makespan;
    public final long maxLateness;
    public final long tardiness;
    public final long flowTime;
    public final long lateJobs;
    public final long setupTime;

    ObjectiveWeights(ParallelProblem problem, ScoreScale scale) {
        // Without jobs or due dates a term is 0 in every plan, and the search need not know of it.
        this(term -> problem.jobs().isEmpty() || (term.needsDueDates() && !problem.hasDueDates())
                ? 0
                : scale.coefficient(term));
    }

    private ObjectiveWeights(ToLongFunction<Term> coefficient) {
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

    public long of(ObjectiveValues values) {
        return makespan * values.makespan
                + (values.maxLateness == ObjectiveValues.NONE ? 0 : maxLateness * values.maxLateness)
                + ofSums(values);
    }

    /** Without the two maxima. */
    public long ofSums(ObjectiveValues values) {
        return tardiness * values.tardiness
                + flowTime * values.flowTime
                + lateJobs * values.lateJobs
                + setupTime * values.setupTime;
    }

    /** What a whole job that has just been timed adds to {@link #ofSums}. */
    public long ofStep(Instance instance, int job, MachineState after) {
        long late = after.end - instance.due[job];
        return setupTime * after.setup
                + instance.weight[job]
                        * (flowTime * (after.end - instance.release[job])
                                + (late > 0 ? tardiness * late + lateJobs : 0));
    }

    /** What one job adds to the terms that are sums over jobs, if it is complete at this tick. */
    public double ofJob(Instance instance, int job, long end) {
        long late = end - instance.due[job];
        double cost = (double) flowTime * Math.max(0, end - instance.release[job]);
        return instance.weight[job] * (late > 0 ? cost + (double) tardiness * late + lateJobs : cost);
    }

    /** By how much that grows with each tick of delay. */
    public double slope(Instance instance, int job, long end) {
        return (double) instance.weight[job] * (end > instance.due[job] ? flowTime + tardiness : flowTime);
    }

    public boolean sumsOverJobs() {
        return tardiness > 0 || flowTime > 0 || lateJobs > 0;
    }

    public boolean usesDueDates() {
        return tardiness > 0 || maxLateness > 0 || lateJobs > 0;
    }
}
