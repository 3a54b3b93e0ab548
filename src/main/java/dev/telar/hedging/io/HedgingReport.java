package dev.telar.hedging.io;

import static dev.telar.report.Words.number;
import static dev.telar.report.Words.percent;

import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Priority;
import dev.telar.model.Result;
import dev.telar.model.Timeline;
import dev.telar.report.Page;
import dev.telar.report.Report;
import dev.telar.report.Summary;
import dev.telar.report.Words;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Presents a hedging plan: priorities, stock targets and each part's share of the cost. */
public final class HedgingReport implements Report {

    private static final int PARTS_SHOWN = 10;
    private static final int MAX_BARS = 40;
    private static final String UNDER_RULE = "among the orders that keep the precedence rule";

    private final HedgingPlan plan;
    private final HedgingProblem problem;
    private final Result result;

    public HedgingReport(HedgingPlan plan, Result result) {
        this.plan = plan;
        this.result = result;
        problem = plan.problem();
    }

    @Override
    public Summary summary() {
        Summary summary = new Summary()
                .title(problem.name(), Words.count(problem.parts().size(), "part") + " on 1 machine", problem.unit())
                .standing(result, "expected cost of stock and backlog");
        if (plan.optimalUnderRule() && !result.optimal()) {
            summary.line("Optimal", UNDER_RULE);
        }
        summary.line(
                        "Load",
                        share("load"),
                        "of the effective capacity; the machine is up " + share("availability") + " of the time")
                .figure("Stock targets", result.verdict().metric("totalHedgingPoint"), "in all");
        for (int i = 0; i < Math.min(PARTS_SHOWN, plan.priorities().size()); i++) {
            Priority priority = plan.priorities().get(i);
            summary.line("Priority " + (i + 1), priority.part(), "stock up to " + number(priority.hedgingPoint()));
        }
        int hidden = plan.priorities().size() - PARTS_SHOWN;
        return hidden > 0 ? summary.line("", "and " + number(hidden) + " more") : summary;
    }

    @Override
    public void fill(Page page) {
        if (plan.optimalUnderRule() && !result.optimal()) {
            page.note("This plan is the best " + UNDER_RULE + ".");
        }
        OutputTable table = OutputTable.of(
                "priorities",
                "Priority",
                "Part",
                "Demand",
                "Cost factor",
                "Stock target",
                "Expected cost",
                "Share of the cost (%)");
        for (Priority priority : plan.priorities()) {
            int index = problem.partIndex(priority.part());
            table.add(
                    table.rows().size() + 1,
                    priority.part(),
                    index < 0 ? null : problem.parts().get(index).demand(),
                    index < 0 ? null : problem.parts().get(index).cost(),
                    priority.hedgingPoint(),
                    priority.cost(),
                    BigDecimal.valueOf(Math.round(1_000 * costShare(priority)), 1));
        }
        double highest = plan.priorities().stream()
                .mapToDouble(priority -> priority.hedgingPoint().doubleValue())
                .max()
                .orElse(0);
        double largest =
                plan.priorities().stream().mapToDouble(this::costShare).max().orElse(0);
        String which = plan.priorities().size() > MAX_BARS
                ? "The " + MAX_BARS + " largest, by priority."
                : "From the highest priority down.";
        page.figure("Load", share("load"), "of the effective capacity")
                .figure("Availability", share("availability"), "of the time the machine is up")
                .figure("Stock targets", Words.rounded(result.verdict().metric("totalHedgingPoint")), "parts in all")
                .bars(
                        "Stock targets",
                        "The machine makes the first part that is below its target, and holds the others there. "
                                + which,
                        List.of("Stock"),
                        bars(
                                priority -> priority.hedgingPoint().doubleValue() / Math.max(1e-300, highest),
                                priority -> Words.rounded(priority.hedgingPoint())))
                .bars(
                        "Cost shares",
                        "Parts of low priority wait longest after a failure, and so cost most. " + which,
                        List.of("Cost"),
                        bars(
                                priority -> costShare(priority) / Math.max(1e-300, largest),
                                priority -> percent(costShare(priority))))
                .table("Priorities", "", table);
    }

    @Override
    public List<OutputTable> sheets() {
        return List.of(PriorityTable.rows(plan).named("plan"));
    }

    private List<Page.Bar> bars(ToDoubleFunction<Priority> length, Function<Priority, String> text) {
        List<Priority> all = plan.priorities();
        return IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -length.applyAsDouble(all.get(i))))
                .limit(MAX_BARS)
                .sorted()
                .map(i -> new Page.Bar(
                        (i + 1) + ". " + all.get(i).part(),
                        List.of(length.applyAsDouble(all.get(i))),
                        text.apply(all.get(i))))
                .toList();
    }

    private double costShare(Priority priority) {
        return Timeline.ratio(priority.cost(), result.objective()).doubleValue();
    }

    private String share(String metric) {
        return percent(result.verdict().metric(metric).doubleValue());
    }
}
