package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.model.Plan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.Instance;
import dev.telar.parallel.search.LowerBound;
import dev.telar.parallel.search.Schedule;
import dev.telar.solver.Domain;
import dev.telar.solver.Run;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** A parallel-machine problem as Timefold solves it. Internal. */
public final class ParallelModel implements SolverModel<ParallelSolution> {

    public static final Domain DOMAIN =
            Domain.chained(ParallelProblem.TYPE, ParallelSolution.class, Lot.class, ParallelScoreCalculator.class);

    private final Instance instance;

    public ParallelModel(ParallelProblem problem) {
        instance = new Instance(problem);
    }

    @Override
    public ParallelSolution unplanned(Run run) {
        return ParallelSolution.unplanned(instance, run);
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
        Schedule schedule = new Schedule(instance, solution.queues());
        return schedule.brokenRules() == 0
                && IntStream.range(0, schedule.lotCount())
                        .allMatch(lot -> schedule.machineOf(lot) != PlanEditor.NOWHERE);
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
