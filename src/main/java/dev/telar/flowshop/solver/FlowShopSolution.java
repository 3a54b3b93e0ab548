package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.flowshop.search.Shop;
import dev.telar.solver.ChainRange;
import dev.telar.solver.SingleChain;
import dev.telar.solver.SolveContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planning solution: one chain of jobs. */
@PlanningSolution(solutionCloner = FlowShopSolution.Cloner.class)
public final class FlowShopSolution {

    private static final SingleChain.Variable<Link, ChainedJob> PREVIOUS =
            new SingleChain.Variable<>(ChainedJob.PREVIOUS, "job", ChainedJob::previous, ChainedJob::setPrevious);

    private final Shop shop;
    private final SingleChain<Link, ChainedJob> chain;

    @ProblemFactProperty
    private final Link.Start start;

    @PlanningEntityCollectionProperty
    private final List<ChainedJob> jobs;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    /** Links the jobs of {@code order}, and leaves the others unassigned. */
    FlowShopSolution(Shop shop, SolveContext run, Link.Start start, int[] order) {
        this.shop = shop;
        this.start = start;
        jobs = Arrays.stream(shop.fileOrder())
                .mapToObj(job -> new ChainedJob(job, shop.problem().jobs().get(job)))
                .toList();
        chain = new SingleChain<>(start, jobs, PREVIOUS, order, run);
    }

    @ValueRangeProvider(id = ChainedJob.PREVIOUS)
    public ChainRange<Link> getLinks() {
        return chain.range();
    }

    Shop shop() {
        return shop;
    }

    SingleChain<Link, ChainedJob> chain() {
        return chain;
    }

    long cost() {
        return shop.exactCost(chain.order());
    }

    /** Copies the chain and shares the rest. */
    public static final class Cloner implements SolutionCloner<FlowShopSolution> {

        @Override
        public FlowShopSolution cloneSolution(FlowShopSolution original) {
            FlowShopSolution clone =
                    new FlowShopSolution(original.shop, original.chain.run(), original.start, original.chain.order());
            clone.score = original.score;
            return clone;
        }
    }
}
