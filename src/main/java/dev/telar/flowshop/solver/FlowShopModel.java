package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowJob;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.search.MachineBound;
import dev.telar.flowshop.search.Neh;
import dev.telar.flowshop.search.Shop;
import dev.telar.model.Plan;
import dev.telar.solver.Domain;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A flow shop as Timefold solves it. Internal. */
public final class FlowShopModel implements SolverModel<FlowShopSolution> {

    public static final Domain DOMAIN = Domain.chained(
            FlowShopProblem.TYPE, FlowShopSolution.class, ChainedJob.class, FlowShopScoreCalculator.class);

    private final FlowShopProblem problem;
    private final List<String> frozen;
    /** The jobs that are not frozen, on machines that become available when the frozen jobs are done. */
    private final Shop shop;
    /** The weighted flow time of the frozen jobs, which is the same in every plan. */
    private final long frozenCost;

    private final int[] start;

    public FlowShopModel(FlowShopProblem problem) {
        this(problem, List.of(), List.of());
    }

    /**
     * For replanning: the {@code frozen} jobs stay at the head of the sequence, and the search starts from the order of
     * the {@code kept} ones.
     */
    public FlowShopModel(FlowShopProblem problem, List<String> frozen, List<String> kept) {
        this.problem = problem;
        this.frozen = frozen;
        long[] ready = new long[problem.machines().size()];
        long flow = Shop.advanceExactly(
                problem, ready, frozen.stream().mapToInt(problem::jobIndex).toArray());
        frozenCost = problem.coefficient(Criterion.FLOW_TIME) * flow;
        shop = new Shop(frozen.isEmpty() ? problem : problem.without(Set.copyOf(frozen)), ready);
        start = kept.isEmpty()
                ? new int[0]
                : Neh.completeWithinWorkLimit(
                        shop, kept.stream().mapToInt(shop.problem()::jobIndex).toArray());
    }

    @Override
    public FlowShopSolution unplanned(SolveContext run) {
        return new FlowShopSolution(shop, run, new Link.Start(), start);
    }

    @Override
    public boolean isWarm() {
        return start.length > 0;
    }

    @Override
    public int entityCount() {
        return shop.problem().jobs().size();
    }

    /** A plan has a row for each operation, but 32 of them take about as long as one job on parallel machines. */
    @Override
    public int planSize() {
        return problem.jobs().size() * (1 + problem.machines().size() / 32);
    }

    @Override
    public long lowerBound() {
        return shop.inTicks(MachineBound.of(shop));
    }

    @Override
    public boolean isComplete(FlowShopSolution solution) {
        return solution.chain().order().length == entityCount();
    }

    @Override
    public PhaseCommand<FlowShopSolution> completion() {
        return new NehPhase();
    }

    @Override
    public Plan plan(FlowShopSolution solution) {
        return plan(solution.chain().order());
    }

    Plan plan(int[] order) {
        List<FlowJob> jobs = shop.problem().jobs();
        Stream<String> ids = Arrays.stream(order).mapToObj(job -> jobs.get(job).id());
        return FlowShopPlan.earliest(
                problem, Stream.concat(frozen.stream(), ids).toList());
    }

    @Override
    public BigDecimal objective(long cost) {
        return problem.objective(cost + frozenCost);
    }
}
