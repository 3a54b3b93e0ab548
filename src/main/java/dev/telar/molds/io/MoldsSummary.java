package dev.telar.molds.io;

import static dev.telar.report.Summary.count;
import static dev.telar.report.Summary.number;
import static dev.telar.report.Summary.percent;

import dev.telar.model.Result;
import dev.telar.model.Verdict;
import dev.telar.molds.model.Batch;
import dev.telar.molds.model.MoldsPlan;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.report.Summary;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.Collectors;

/** What a planner sees of a molds plan on the terminal. */
public final class MoldsSummary {

    private static final int SHORTFALLS_SHOWN = 5;

    private MoldsSummary() {}

    public static Summary of(MoldsPlan plan, Result result) {
        MoldsProblem problem = plan.problem();
        Verdict verdict = result.verdict();
        Map<String, BigDecimal> shortfalls = plan.shortfalls();
        Summary summary = new Summary()
                .title(
                        problem.name(),
                        count(problem.pieces().size(), "piece") + ", "
                                + count(problem.molds().size(), "mold") + " and "
                                + count(problem.machines().size(), "machine"),
                        problem.unit())
                .standing(result, "weight x quantity; more is better")
                .line(
                        "Demand met",
                        percent(verdict.metric("demandMet").doubleValue()) + "  (weighted "
                                + percent(verdict.metric("weightedDemandMet").doubleValue()) + ")")
                .line(
                        "Molds in use",
                        number(plan.runs().stream().map(Batch::mold).distinct().count()) + ", in "
                                + count(plan.runs().size(), "run"))
                .line(
                        "Pieces short",
                        number(shortfalls.size()) + " of "
                                + number(problem.pieces().size()));
        String costliest = shortfalls.entrySet().stream()
                .sorted(Comparator.comparing(left -> left.getValue()
                        .multiply(problem.pieces()
                                .get(problem.pieceIndex(left.getKey()))
                                .weight())
                        .negate()))
                .limit(SHORTFALLS_SHOWN)
                .map(left -> left.getKey() + " (" + number(left.getValue()) + ")")
                .collect(Collectors.joining(", "));
        return shortfalls.isEmpty() ? summary : summary.line("Costliest", costliest);
    }
}
