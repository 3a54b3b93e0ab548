package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.flowshop.search.Shop;
import dev.telar.search.ChainOrder;
import dev.telar.solver.ChainRange;
import dev.telar.solver.Run;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planning solution: one chain of jobs. */
@PlanningSolution(solutionCloner = FlowShopSolution.Cloner.class)
public final class FlowShopSolution {

    private final Shop shop;
    private final Run run;
    private final ChainRange<Link> links;

    @ProblemFactProperty
    private final Link.Start start;

    @PlanningEntityCollectionProperty
    private final List<ChainedJob> jobs;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    /** These jobs in this order, and the others in no chain. */
    FlowShopSolution(Shop shop, Run run, Link.Start start, int[] order) {
        this.shop = shop;
        this.run = run;
        this.start = start;
        jobs = Arrays.stream(shop.fileOrder())
                .mapToObj(job -> new ChainedJob(job, shop.problem().jobs().get(job)))
                .toList();
        links = new ChainRange<>(List.of(start), jobs, run);
        for (int position = 0; position < order.length; position++) {
            jobs.get(order[position]).setPrevious(link(position == 0 ? -1 : order[position - 1]));
        }
    }

    @ValueRangeProvider(id = ChainedJob.PREVIOUS)
    public ChainRange<Link> getLinks() {
        return links;
    }

    Shop shop() {
        return shop;
    }

    Run run() {
        return run;
    }

    ChainedJob job(int number) {
        return jobs.get(number);
    }

    Link link(int number) {
        return number < 0 ? start : jobs.get(number);
    }

    /** The jobs that are in the chain, in its order. */
    int[] order() {
        return ChainOrder.of(jobs.size(), this::previousOf);
    }

    int previousOf(int job) {
        Link previous = jobs.get(job).previous();
        return previous == null ? ChainOrder.OUT : previous.number();
    }

    /** Copies the chain and shares the rest. */
    public static final class Cloner implements SolutionCloner<FlowShopSolution> {

        @Override
        public FlowShopSolution cloneSolution(FlowShopSolution original) {
            FlowShopSolution clone =
                    new FlowShopSolution(original.shop, original.run, original.start, original.order());
            clone.score = original.score;
            return clone;
        }
    }
}
