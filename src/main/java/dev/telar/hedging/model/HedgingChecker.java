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

/** Tests that a plan holds each part once with the figures that its order gives, and adds up the cost. */
final class HedgingChecker {

    /** A figure may be off by this share, so that a file may round it to six digits. */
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
                broken("unknown-part", given.part(), "is not in the problem");
            } else if (!seen.add(given.part())) {
                broken("repeated", given.part(), "has more than one priority");
            } else {
                Priority right = formulas.next(problem.parts().get(index));
                compare("hedging-point", given.part(), given.hedgingPoint(), right.hedgingPoint());
                compare("cost", given.part(), given.cost(), right.cost());
                cost = cost.add(right.cost());
                stock = stock.add(right.hedgingPoint());
            }
        }
        problem.parts().stream()
                .filter(part -> !seen.contains(part.id()))
                .forEach(part -> broken("missing", part.id(), "has no priority"));
        Map<String, BigDecimal> metrics = new LinkedHashMap<>();
        metrics.put("expectedCost", Decimals.significant(cost));
        metrics.put("totalHedgingPoint", Decimals.significant(stock));
        metrics.put("availability", Decimals.fixed(problem.machine().availability()));
        metrics.put(
                "load", Timeline.ratio(problem.totalDemand(), problem.machine().effectiveCapacity()));
        return new Verdict(Decimals.significant(cost), metrics, violations);
    }

    private void compare(String rule, String part, BigDecimal given, BigDecimal right) {
        if (given.subtract(right).abs().compareTo(right.multiply(TOLERANCE)) > 0) {
            broken(
                    rule,
                    part,
                    "has a " + rule.replace('-', ' ') + " of " + right.toPlainString() + " at its priority, not "
                            + given.toPlainString());
        }
    }

    private void broken(String rule, String part, String what) {
        violations.add(new Violation(rule, "Part " + quote(part) + " " + what + "."));
    }
}
