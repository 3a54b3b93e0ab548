package dev.telar.flowshop.io;

import static dev.telar.report.Words.number;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.model.Operation;
import dev.telar.model.Result;
import dev.telar.model.Timeline;
import dev.telar.report.Gantt;
import dev.telar.report.Page;
import dev.telar.report.Report;
import dev.telar.report.Summary;
import dev.telar.report.Words;
import dev.telar.sheet.PlanSheets;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Presents a flow shop plan: the checker's indicators, the sequence, and each machine's load. */
public final class FlowShopReport implements Report {

    private static final int JOBS_SHOWN = 20;

    private final FlowShopPlan plan;
    private final FlowShopProblem problem;
    private final Timeline timeline;
    private final Result result;

    public FlowShopReport(FlowShopPlan plan, Result result) {
        this.plan = plan;
        this.result = result;
        problem = plan.problem();
        timeline = problem.timeline();
    }

    @Override
    public Summary summary() {
        int hidden = plan.sequence().size() - JOBS_SHOWN;
        return new Summary()
                .title(problem.name(), problem.jobs().size(), problem.machines().size(), timeline.unit())
                .standing(result, problem.objective(), Criterion::key)
                .figure("Makespan", metric(Criterion.MAKESPAN.key()))
                .figure("Flow time", metric(Criterion.FLOW_TIME.key()), "mean " + number(metric("meanFlowTime")))
                .figure("Waiting time", metric("waitingTime"), "mean " + number(metric("meanWaitingTime")))
                .utilisation(result.verdict())
                .line(
                        "Bottleneck",
                        problem.machines().get(bottleneck()),
                        "busy " + Words.percent(share(bottleneck())) + " of the time")
                .line(
                        "Sequence",
                        plan.sequence().stream().limit(JOBS_SHOWN).collect(Collectors.joining(", "))
                                + (hidden > 0 ? " and " + number(hidden) + " more" : ""));
    }

    @Override
    public void fill(Page page) {
        Gantt gantt = new Gantt(timeline, problem.machines());
        for (Operation operation : plan.operations()) {
            int row = problem.machines().indexOf(operation.machine());
            if (row >= 0 && operation.end() > operation.start()) {
                gantt.add(
                        row,
                        operation.job(),
                        operation.job(),
                        gantt.span(operation.start(), operation.start(), operation.end()),
                        false,
                        "");
            }
        }
        page.figure(
                        "Last job ends",
                        number(metric(Criterion.MAKESPAN.key())),
                        timeline.unit().key())
                .figure(
                        "Mean flow time",
                        Words.rounded(metric("meanFlowTime")),
                        "of which waiting " + Words.rounded(metric("meanWaitingTime")))
                .utilisation(result.verdict())
                .figure(
                        "Bottleneck",
                        problem.machines().get(bottleneck()),
                        "busy " + Words.percent(share(bottleneck())) + " of the time")
                .gantt(gantt)
                .bars(
                        "Load by machine",
                        "Shares of the time until the last job ends.",
                        List.of("Work"),
                        IntStream.range(0, problem.machines().size())
                                .mapToObj(k -> new Page.Bar(
                                        problem.machines().get(k), List.of(share(k)), Words.percent(share(k))))
                                .toList())
                .table(
                        "Sequence",
                        "Every machine takes the jobs in this order.",
                        sequence(OutputTable.of("sequence", "Job", "Position", "Enters", "Leaves")));
    }

    @Override
    public List<OutputTable> sheets() {
        OutputTable runs = OutputTable.of("run list", "Machine", "Job", "From", "To");
        plan.operations().stream()
                .filter(operation -> operation.end() > operation.start())
                .forEach(operation -> runs.add(
                        operation.machine(),
                        operation.job(),
                        timeline.units(operation.start()),
                        timeline.units(operation.end())));
        return List.of(
                sequence(OutputTable.of(PlanSheets.PLAN, "job", "position", "start", "end"))
                        .under(Columns.of(PlanSheets.PLAN, "job", "start", "end")
                                .holding(Kind.NUMBER, "start", "end")),
                runs);
    }

    private OutputTable sequence(OutputTable sheet) {
        Map<String, LongSummaryStatistics> times = new HashMap<>();
        plan.operations()
                .forEach(operation -> LongStream.of(operation.start(), operation.end())
                        .forEach(times.computeIfAbsent(operation.job(), job -> new LongSummaryStatistics())));
        for (String job : plan.sequence()) {
            LongSummaryStatistics span = times.get(job);
            sheet.add(
                    job,
                    sheet.rows().size() + 1,
                    span == null ? null : timeline.units(span.getMin()),
                    span == null ? null : timeline.units(span.getMax()));
        }
        return sheet;
    }

    private int bottleneck() {
        return IntStream.range(0, problem.machines().size())
                .boxed()
                .max(Comparator.comparingDouble(this::share))
                .orElseThrow();
    }

    private double share(int machine) {
        long work = IntStream.range(0, problem.jobs().size())
                .mapToLong(job -> problem.ticks(job, machine))
                .sum();
        return Timeline.ratio(timeline.units(work), metric(Criterion.MAKESPAN.key()))
                .doubleValue();
    }

    private BigDecimal metric(String name) {
        return result.verdict().metric(name);
    }
}
