package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.model.Plan;
import dev.telar.model.Violation;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.search.bounds.LowerBound;
import dev.telar.parallel.search.construction.WarmStart;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.solver.Domain;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.List;

/** A parallel-machine problem as Timefold solves it. Internal. */
public final class ParallelModel implements SolverModel<ParallelSolution> {

    public static final Domain DOMAIN =
            Domain.chained(ParallelProblem.TYPE, ParallelSolution.class, Lot.class, ParallelScoreCalculator.class);

    private final Instance instance;

    private final List<Task> kept;
    private final Queues start;

    public ParallelModel(ParallelProblem problem) {
        this(problem, List.of(), List.of());
    }

    /** With tasks that are pinned after the problem's own pins, and others to start from. */
    public ParallelModel(ParallelProblem problem, List<Task> frozen, List<Task> kept) {
        this.kept = kept;
        instance = new Instance(problem, frozen);
        start = kept.isEmpty() ? Queues.unplanned(instance) : WarmStart.of(instance, kept);
    }

    @Override
    public ParallelSolution unplanned(SolveContext run) {
        return ParallelSolution.of(instance, start, kept, run);
    }

    @Override
    public boolean isWarm() {
        return !kept.isEmpty();
    }

    @Override
    public int entityCount() {
        return instance.lotCount();
    }

    @Override
    public long lowerBound() {
        return LowerBound.of(instance);
    }

    @Override
    public boolean isComplete(ParallelSolution solution) {
        return new Schedule(instance, solution.queues()).isComplete();
    }

    @Override
    public boolean mayBreak(Violation violation) {
        return violation.rule().equals("forbidden-changeover");
    }

    @Override
    public PhaseCommand<ParallelSolution> completion() {
        return new DispatchPhase();
    }

    @Override
    public Plan plan(ParallelSolution solution) {
        return solution.queues().timed(instance);
    }

    @Override
    public BigDecimal objective(long cost) {
        return instance.scale().objective(cost);
    }

    Instance instance() {
        return instance;
    }
}
