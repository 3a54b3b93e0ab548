package dev.telar.hedging.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Decimals;
import dev.telar.model.Timeline;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that a plan lists each part once, with the hedging point and cost that its priority gives, and sums the cost.
 */
final class HedgingChecker {

    /** The relative error allowed in a figure, so that a file may round it to six digits. */
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-5");

    private final HedgingPlan plan;
    private final HedgingProblem problem;
    private final List<Violation> violations = new ArrayList<>();

    HedgingChecker(HedgingPlan plan) {
        this.plan = plan;
        problem = plan.problem();
    }

    Verdict verdict() {
        HedgingFormulas formulas = new HedgingFormulas(problem.machine());
        Set<String> seen = new HashSet<>();
        BigDecimal cost = BigDecimal.ZERO;
        BigDecimal stock = BigDecimal.ZERO;
        for (Priority given : plan.priorities()) {
            int index = problem.partIndex(given.part());
            if (index < 0) {
                violation("unknown-part", given.part(), "is not in the problem");
            } else if (!seen.add(given.part())) {
                violation("repeated", given.part(), "has more than one priority");
            } else {
                Priority expected = formulas.next(problem.parts().get(index));
                compare("hedging-point", given.part(), given.hedgingPoint(), expected.hedgingPoint());
                compare("cost", given.part(), given.cost(), expected.cost());
                cost = cost.add(expected.cost());
                stock = stock.add(expected.hedgingPoint());
            }
        }
        problem.parts().stream()
                .filter(part -> !seen.contains(part.id()))
                .forEach(part -> violation("missing", part.id(), "has no priority"));
        Map<String, BigDecimal> metrics = new LinkedHashMap<>();
        metrics.put("expectedCost", Decimals.significant(cost));
        metrics.put("totalHedgingPoint", Decimals.significant(stock));
        metrics.put("availability", Decimals.fixed(problem.machine().availability()));
        metrics.put(
                "load", Timeline.ratio(problem.totalDemand(), problem.machine().effectiveCapacity()));
        return new Verdict(Decimals.significant(cost), metrics, violations);
    }

    private void compare(String rule, String part, BigDecimal given, BigDecimal expected) {
        if (given.subtract(expected).abs().compareTo(expected.multiply(TOLERANCE)) > 0) {
            violation(
                    rule,
                    part,
                    "has a " + rule.replace('-', ' ') + " of " + expected.toPlainString() + " at its priority, not "
                            + given.toPlainString());
        }
    }

    private void violation(String rule, String part, String what) {
        violations.add(new Violation(rule, "Part " + quote(part) + " " + what + "."));
    }
}
