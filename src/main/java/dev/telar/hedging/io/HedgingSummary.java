package dev.telar.hedging.io;

import static dev.telar.report.Summary.number;
import static dev.telar.report.Summary.percent;

import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Priority;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import dev.telar.report.Summary;

/** What a planner sees of a hedging plan on the terminal. */
public final class HedgingSummary {

    private static final int PARTS_SHOWN = 10;

    private HedgingSummary() {}

    public static Summary of(HedgingPlan plan, Result result) {
        HedgingProblem problem = plan.problem();
        Verdict verdict = result.verdict();
        Summary summary = new Summary()
                .title(problem.name(), Summary.count(problem.parts().size(), "part") + " on 1 machine", problem.unit())
                .standing(result, "expected cost of stock and backlog");
        if (plan.optimalUnderRule() && !result.optimal()) {
            summary.line("Optimal", "among the orders that keep the precedence rule");
        }
        summary.line(
                        "Load",
                        percent(verdict.metric("load").doubleValue())
                                + " of the effective capacity  (the machine is up "
                                + percent(verdict.metric("availability").doubleValue()) + " of the time)")
                .line("Stock targets", number(verdict.metric("totalHedgingPoint")) + " in all");
        for (int i = 0; i < Math.min(PARTS_SHOWN, plan.priorities().size()); i++) {
            Priority priority = plan.priorities().get(i);
            summary.line("Priority " + (i + 1), priority.part() + ", stock up to " + number(priority.hedgingPoint()));
        }
        int hidden = plan.priorities().size() - PARTS_SHOWN;
        return hidden > 0 ? summary.line("", "and " + number(hidden) + " more") : summary;
    }
}
