package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Part;
import dev.telar.hedging.search.FluidBound;
import dev.telar.hedging.search.Parts;
import dev.telar.hedging.search.PriorityOrder;
import dev.telar.model.Plan;
import dev.telar.solver.Domain;
import dev.telar.solver.SingleChain;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** A hedging problem as Timefold solves it. Internal. */
public final class HedgingModel implements SolverModel<HedgingSolution> {

    public static final Domain DOMAIN =
            Domain.chained(HedgingProblem.TYPE, HedgingSolution.class, ChainedPart.class, HedgingScoreCalculator.class);

    /** The most positions to evaluate when new parts are inserted into an earlier order. Further parts go last. */
    private static final int MAX_WORK = 20_000_000;

    private final HedgingProblem problem;
    private final Parts parts;

    private final int[] start;

    public HedgingModel(HedgingProblem problem) {
        this(problem, List.of());
    }

    /** For replanning: starts from an earlier order, with each new part inserted at its best priority. */
    public HedgingModel(HedgingProblem problem, List<String> earlier) {
        this.problem = problem;
        parts = new Parts(problem);
        int[] kept = earlier.stream()
                .mapToInt(problem::partIndex)
                .filter(part -> part >= 0)
                .toArray();
        start = kept.length == 0 ? kept : new PriorityOrder(parts, kept).complete(MAX_WORK / parts.count());
    }

    @Override
    public HedgingSolution unplanned(SolveContext run) {
        return new HedgingSolution(parts, run, new Link.Top(), new AtomicLong(), start);
    }

    @Override
    public boolean isWarm() {
        return start.length > 0;
    }

    @Override
    public int entityCount() {
        return parts.count();
    }

    @Override
    public long lowerBound() {
        return parts.count() == 1 ? parts.cost(new int[] {0}) : FluidBound.of(parts);
    }

    @Override
    public boolean isComplete(HedgingSolution solution) {
        return solution.chain().order().length == parts.count();
    }

    @Override
    public PhaseCommand<HedgingSolution> completion() {
        return (director, isOver) -> {
            SingleChain<Link, ChainedPart> chain = director.getWorkingSolution().chain();
            int[] order = new PriorityOrder(parts, chain.order()).complete(0);
            chain.<HedgingSolution>moveTo(order, "completion").doMoveOnly(director);
        };
    }

    /** A part without demand changes no cost wherever it is, and is listed last. */
    @Override
    public Plan plan(HedgingSolution solution) {
        List<String> order = Arrays.stream(solution.chain().order())
                .mapToObj(problem.parts()::get)
                .sorted(Comparator.comparing(part -> part.demand().signum() == 0))
                .map(Part::id)
                .toList();
        long bound =
                Math.max(solution.boundUnderRule().get(), solution.chain().run().bound());
        return new HedgingPlan(
                problem,
                HedgingPlan.of(problem, order).priorities(),
                parts.cost(solution.chain().order()) <= bound);
    }

    @Override
    public BigDecimal objective(long cost) {
        return parts.objective(cost);
    }

    /** Each part's scaled cost is rounded, so their sum is only compared to nine digits. */
    @Override
    public boolean meets(BigDecimal objective, long cost) {
        return objective.subtract(objective(cost)).abs().compareTo(objective.scaleByPowerOfTen(-9)) <= 0;
    }
}
