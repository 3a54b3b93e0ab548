package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.search.MachineBound;
import dev.telar.flowshop.search.Shop;
import dev.telar.model.Plan;
import dev.telar.solver.Domain;
import dev.telar.solver.Run;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.Arrays;

/** A flow shop as Timefold solves it. Internal. */
public final class FlowShopModel implements SolverModel<FlowShopSolution> {

    public static final Domain DOMAIN = Domain.chained(
            FlowShopProblem.TYPE, FlowShopSolution.class, ChainedJob.class, FlowShopScoreCalculator.class);

    private final FlowShopProblem problem;
    private final Shop shop;

    public FlowShopModel(FlowShopProblem problem) {
        this.problem = problem;
        shop = new Shop(problem);
    }

    @Override
    public FlowShopSolution unplanned(Run run) {
        return new FlowShopSolution(shop, run, new Link.Start(), new int[0]);
    }

    @Override
    public int entityCount() {
        return problem.jobs().size();
    }

    @Override
    public long lowerBound() {
        return shop.inTicks(MachineBound.of(shop));
    }

    @Override
    public boolean isComplete(FlowShopSolution solution) {
        return solution.order().length == entityCount();
    }

    @Override
    public PhaseCommand<FlowShopSolution> completion() {
        return new NehPhase();
    }

    @Override
    public Plan plan(FlowShopSolution solution) {
        return plan(solution.order());
    }

    Plan plan(int[] order) {
        return FlowShopPlan.earliest(
                problem,
                Arrays.stream(order)
                        .mapToObj(job -> problem.jobs().get(job).id())
                        .toList());
    }

    @Override
    public BigDecimal objective(long cost) {
        return problem.objective(cost);
    }
}
