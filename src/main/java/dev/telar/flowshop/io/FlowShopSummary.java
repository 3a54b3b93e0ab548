package dev.telar.flowshop.io;

import static dev.telar.report.Summary.number;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import dev.telar.report.Summary;
import java.util.stream.Collectors;

/** What a planner sees of a flow shop plan on the terminal: the paper's seven indicators, and the first jobs. */
public final class FlowShopSummary {

    private static final int JOBS_SHOWN = 20;

    private FlowShopSummary() {}

    public static Summary of(FlowShopPlan plan, Result result) {
        FlowShopProblem problem = plan.problem();
        Verdict verdict = result.verdict();
        int hidden = plan.sequence().size() - JOBS_SHOWN;
        return new Summary()
                .title(
                        problem.name(),
                        problem.jobs().size(),
                        problem.machines().size(),
                        problem.timeline().unit())
                .standing(result, problem.objective(), Criterion::key)
                .line("Makespan", number(verdict.metric(Criterion.MAKESPAN.key())))
                .line("Flow time", withMean(verdict, Criterion.FLOW_TIME.key(), "meanFlowTime"))
                .line("Waiting time", withMean(verdict, "waitingTime", "meanWaitingTime"))
                .utilisation(verdict)
                .line(
                        "Sequence",
                        plan.sequence().stream().limit(JOBS_SHOWN).collect(Collectors.joining(", "))
                                + (hidden > 0 ? " and " + number(hidden) + " more" : ""));
    }

    private static String withMean(Verdict verdict, String total, String mean) {
        return number(verdict.metric(total)) + "  (mean " + number(verdict.metric(mean)) + ")";
    }
}
