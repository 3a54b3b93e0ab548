package dev.telar.hedging.model;

import dev.telar.model.Plan;
import dev.telar.model.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The parts from the highest priority down.
 *
 * @param optimalUnderRule whether a search has shown that no order that keeps the precedence rule is better. The rule,
 *     which is well tested but not proven, puts a part before another if neither its cost nor its cost x demand is
 *     lower
 */
public record HedgingPlan(HedgingProblem problem, List<Priority> priorities, boolean optimalUnderRule) implements Plan {

    public HedgingPlan {
        priorities = List.copyOf(priorities);
    }

    /** These parts in this order, each with its best hedging point. An unknown or repeated part gets none. */
    public static HedgingPlan of(HedgingProblem problem, List<String> order) {
        HedgingFormulas formulas = new HedgingFormulas(problem.machine());
        Set<String> seen = new HashSet<>();
        List<Priority> priorities = new ArrayList<>();
        for (String id : order) {
            priorities.add(
                    problem.partIndex(id) >= 0 && seen.add(id)
                            ? formulas.next(problem.parts().get(problem.partIndex(id)))
                            : new Priority(id, BigDecimal.ZERO, BigDecimal.ZERO));
        }
        return new HedgingPlan(problem, priorities, false);
    }

    public List<String> order() {
        return priorities.stream().map(Priority::part).toList();
    }

    @Override
    public Verdict check() {
        return new HedgingChecker(this).verdict();
    }
}
