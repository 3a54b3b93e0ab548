package dev.telar.flowshop.model;

import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.TermWeights;
import dev.telar.model.Timeline;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Validates a flow shop's data. */
final class FlowShopRules {

    private static final double MAX_COST = 0x1p62;

    private FlowShopRules() {}

    static void check(FlowShopProblem problem, Flaws flaws) {
        TermWeights.flaws(problem.objective(), Criterion::key).forEach(flaws::add);
        int machines = problem.machines().size();
        if (machines == 0) {
            flaws.add("machines", Flaw.NO_ROW, "", "there is no machine. Add a row with an id.");
        }
        flaws.index("machines", problem.machines());
        flaws.index("jobs", problem.jobs().stream().map(FlowJob::id).toList());
        for (int j = 0; j < problem.jobs().size(); j++) {
            List<BigDecimal> durations = problem.jobs().get(j).durations();
            if (durations.size() != machines && machines > 0) {
                String counts = "there are " + durations.size() + " for " + machines + " machines.";
                flaws.add("jobs", j, "durations", counts + " Give one for each, and 0 where the job skips it.");
            }
            for (BigDecimal duration : durations) {
                flaws.requireNotNegative("jobs", j, "durations", duration);
            }
        }
        if (flaws.isEmpty()) {
            overflow(problem).forEach(flaws::add);
        }
    }

    private static List<Flaw> overflow(FlowShopProblem problem) {
        int jobs = problem.jobs().size();
        double makespan = Math.max(1, problem.longestMakespan());
        double weights = problem.weight(Criterion.MAKESPAN).doubleValue()
                + problem.weight(Criterion.FLOW_TIME).doubleValue() * Math.max(1, jobs);
        // The cost is in units of the weights' common factor. The objective, flow time and busy time must fit too.
        double maxCost = makespan
                * Math.max(
                        weights / Math.min(1_000, problem.costUnit().doubleValue()),
                        jobs + problem.machines().size());
        if (maxCost < MAX_COST && makespan < Timeline.MAX_TICKS) {
            return List.of();
        }
        int longest = IntStream.range(0, jobs)
                .boxed()
                .max(Comparator.comparing(
                        j -> Collections.max(problem.jobs().get(j).durations())))
                .orElse(Flaw.NO_ROW);
        String message = String.format(
                Locale.ROOT,
                "the objective could overflow: a plan may last %.1e ticks"
                        + " and cost %.1e, and the limits are %.1e and %.1e."
                        + " This job takes longest. Use a larger timeUnit, or smaller weights with fewer decimals.",
                makespan,
                maxCost,
                (double) Timeline.MAX_TICKS,
                MAX_COST);
        return List.of(new Flaw("jobs", longest, "", message));
    }
}
