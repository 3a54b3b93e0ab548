package dev.telar.flowshop.solver;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.search.ShiftNeighbourhood;
import dev.telar.model.Plan;
import dev.telar.model.TermWeights;
import dev.telar.search.Archive;
import dev.telar.search.ParetoWalk;
import dev.telar.solver.FrontModel;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Makespan against flow time in a flow shop, for a trade-off. Internal. */
public final class FlowShopFront implements FrontModel<int[]> {

    private static final int MAX_EXACT_JOBS = 10;

    private final FlowShopProblem problem;
    private final Criterion first;
    private final Criterion second;
    private final FlowShopModel own;

    /** {@code names} gives the two terms in order. If it is empty, they are the makespan and the flow time. */
    public FlowShopFront(FlowShopProblem problem, List<String> names) {
        List<Criterion> terms = names.isEmpty()
                ? List.of(Criterion.values())
                : TermWeights.pair(names, List.of(Criterion.values()), Criterion::key);
        this.problem = problem;
        first = terms.get(0);
        second = terms.get(1);
        own = new FlowShopModel(problem);
    }

    @Override
    public String firstTerm() {
        return first.key();
    }

    @Override
    public String secondTerm() {
        return second.key();
    }

    @Override
    public SolverModel<?> own() {
        return own;
    }

    @Override
    public SolverModel<?> weighted(BigDecimal firstWeight, BigDecimal secondWeight) {
        return new FlowShopModel(problem.withObjective(Map.of(first, firstWeight, second, secondWeight)));
    }

    @Override
    public boolean solveExactly(Archive<int[]> archive, BooleanSupplier stop) {
        return problem.jobs().size() <= MAX_EXACT_JOBS
                && new ShiftNeighbourhood(problem, first).enumerate(archive, stop);
    }

    @Override
    public ParetoWalk.Walker<int[]> walker() {
        return new ShiftNeighbourhood(problem, first);
    }

    @Override
    public int[] decode(Plan plan) {
        return ((FlowShopPlan) plan)
                .sequence().stream().mapToInt(problem::jobIndex).toArray();
    }

    @Override
    public Plan plan(int[] order) {
        return own.plan(order);
    }
}
