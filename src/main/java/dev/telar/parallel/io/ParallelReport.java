package dev.telar.parallel.io;

import static dev.telar.report.Words.count;
import static dev.telar.report.Words.number;

import dev.telar.model.Result;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.report.Gantt;
import dev.telar.report.Page;
import dev.telar.report.Report;
import dev.telar.report.Summary;
import dev.telar.report.Words;
import dev.telar.table.OutputTable;
import dev.telar.table.TimeCells;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A plan as a page and as a workbook. */
public final class ParallelReport implements Report {

    private static final int MAX_CLOSED_SPANS = 20_000;

    private final ParallelPlan plan;
    private final ParallelProblem problem;
    private final Timeline timeline;
    private final Result result;
    private final List<Delay> delays;
    private final Loads loads;
    private final ExtraColumns own;
    private final long makespan;

    public ParallelReport(ParallelPlan plan, Result result) {
        this.plan = plan;
        this.result = result;
        problem = plan.problem();
        timeline = problem.timeline();
        delays = plan.delays();
        loads = new Loads(plan, delays);
        own = new ExtraColumns(problem);
        makespan = plan.knownTasks().stream().mapToLong(Task::end).max().orElse(0);
    }

    @Override
    public Summary summary() {
        return new PlanSummary(plan, result, delays, loads).summary();
    }

    @Override
    public void fill(Page page) {
        if (problem.hasDueDates()) {
            String latest = delays.isEmpty()
                    ? ""
                    : ", the latest by " + timeline.spoken(delays.get(0).lateness());
            page.figure(
                    "Late orders",
                    number(delays.size()),
                    "of " + number(problem.jobs().size()) + latest);
        }
        String[] end = timeline.shown(makespan).split(" ", 2);
        String detail = end.length > 1
                ? "at " + end[1] + ", after " + timeline.spoken(makespan)
                : timeline.unit().key();
        page.figure("Last order ends", end[0], detail);
        long setups = loads.machines.stream().mapToLong(load -> load.setups).sum();
        if (setups > 0) {
            long count = plan.tasks().stream()
                    .filter(task -> task.setupStart() < task.start())
                    .count();
            page.figure("Setups", number(count), timeline.spokenWork(setups) + " in all");
        }
        page.utilisation(result.verdict());
        page.gantt(gantt());
        if (!delays.isEmpty()) {
            page.table("Late orders", PlanSummary.causes(delays) + ".", own.beside(lateOrders(), "Order"));
        }
        if (!own.isEmpty()) {
            page.table("Orders", "Every order, with the file's own columns.", own.beside(orders(), "Order"));
        }
        page.bars(
                "Load by machine",
                "Shares of each machine's working time until the last order ends.",
                List.of("Work", "Setups"),
                machineBars());
        if (!plan.knownTasks().isEmpty()) {
            addBottlenecks(page, "Line", loads.machines);
        }
        if (!loads.products.isEmpty()) {
            addBottlenecks(page, "Product", loads.products.values());
        }
    }

    @Override
    public List<OutputTable> sheets() {
        return List.of(
                own.beside(TaskTable.editable(plan), "job"),
                own.beside(runList(), "Order"),
                own.beside(lateOrders(), "Order"),
                bottlenecks("Line", loads.machines),
                bottlenecks("Product", loads.products.values()));
    }

    private Gantt gantt() {
        Gantt gantt = new Gantt(
                timeline, loads.machines.stream().map(load -> load.name).toList());
        Map<String, Delay> late =
                delays.stream().collect(Collectors.toMap(delay -> delay.job().id(), delay -> delay));
        for (Task task : plan.knownTasks()) {
            Job job = job(task);
            Delay delay = late.get(job.id());
            String due = job.due() == null ? null : OutputTable.spell(TimeCells.due(job.due(), timeline));
            String details = (task.quantity() == null ? "" : "Quantity " + number(task.quantity()) + "\n")
                    + (due == null ? "" : "Due " + due.replace('T', ' ') + "\n")
                    + (delay == null
                            ? ""
                            : "Late by " + timeline.spoken(delay.lateness()) + ": "
                                    + delay.cause().label());
            String tooltip = (details.strip() + own.tooltip(job)).strip();
            Gantt.Span span = gantt.span(task.setupStart(), task.start(), task.end());
            gantt.add(problem.machineIndex(task.machine()), job.id(), job.product(), span, delay != null, tooltip);
        }
        Map<List<Object>, List<Integer>> alike = new LinkedHashMap<>();
        for (int k = 0; k < loads.machines.size(); k++) {
            List<Object> hours =
                    List.of(problem.calendar(k), problem.machines().get(k).availableFrom());
            alike.computeIfAbsent(hours, unseen -> new ArrayList<>()).add(k);
        }
        alike.values().forEach(rows -> gantt.closed(rows, closedTicks(rows.get(0))));
        return gantt;
    }

    /** The start and the end of each period in which the machine is closed, in one flat list. */
    private List<Long> closedTicks(int machine) {
        List<Long> ticks = new ArrayList<>();
        long closed = 0;
        for (long from = problem.machines().get(machine).availableFrom();
                closed < makespan && ticks.size() < MAX_CLOSED_SPANS;
                from = closed) {
            Calendar.Span open = problem.calendar(machine).nextOpen(from);
            if (open.from() > closed) {
                ticks.addAll(List.of(closed, Math.min(makespan, open.from())));
            }
            closed = open.to();
        }
        return ticks;
    }

    private List<Page.Bar> machineBars() {
        List<Page.Bar> bars = new ArrayList<>();
        for (int k = 0; k < loads.machines.size(); k++) {
            Loads.Load load = loads.machines.get(k);
            long from = problem.machines().get(k).availableFrom();
            double open = (double) Math.max(1, problem.calendar(k).worked(from, makespan));
            String label = Words.percent((double) (load.work + load.setups) / open) + ", " + count(load.jobs, "order");
            bars.add(new Page.Bar(load.name, List.of((double) load.work / open, (double) load.setups / open), label));
        }
        return bars;
    }

    private OutputTable orders() {
        OutputTable sheet = OutputTable.of("orders", "Order", "Product", "Line", "Starts", "Ends", "Due");
        for (Task task : plan.knownTasks()) {
            Job job = job(task);
            Object due = job.due() == null ? null : TimeCells.due(job.due(), timeline);
            sheet.add(job.id(), TaskTable.product(job), task.machine(), moment(task.start()), moment(task.end()), due);
        }
        return sheet;
    }

    private OutputTable lateOrders() {
        Unit unit = timeline.unitFor(delays.isEmpty() ? 0 : delays.get(0).lateness());
        OutputTable sheet = OutputTable.of(
                "late orders",
                "Order",
                "Product",
                "Line",
                "Due",
                "Ends",
                "Late by (" + unit.key() + ")",
                "Cause",
                "Why");
        for (Delay delay : delays) {
            sheet.add(
                    delay.job().id(),
                    TaskTable.product(delay.job()),
                    delay.task().machine(),
                    TimeCells.due(delay.task().end() - delay.lateness(), timeline),
                    moment(delay.task().end()),
                    timeline.in(unit, (double) delay.lateness()),
                    delay.cause().label(),
                    delay.explanation());
        }
        return sheet;
    }

    private void addBottlenecks(Page page, String kind, Collection<Loads.Load> all) {
        page.table(
                "Bottleneck " + kind.toLowerCase(Locale.ROOT) + "s",
                Loads.bottleneck(all).text(),
                bottlenecks(kind, all));
    }

    private OutputTable bottlenecks(String kind, Collection<Loads.Load> all) {
        Unit unit = timeline.unitFor(delays.isEmpty() ? 0 : delays.get(0).lateness());
        Unit work = timeline.isDated() ? Unit.HOURS : timeline.unit();
        OutputTable sheet = OutputTable.of(
                "bottleneck " + kind.toLowerCase(Locale.ROOT) + "s",
                kind,
                "Orders",
                "Late",
                "Lateness (" + unit.key() + ")",
                "Work (" + work.key() + ")",
                "Setups (" + work.key() + ")",
                "Ends");
        Loads.ranked(all)
                .forEach(load -> sheet.add(
                        load.name,
                        load.jobs,
                        load.late,
                        timeline.in(unit, load.lateness),
                        timeline.in(work, (double) load.work),
                        timeline.in(work, (double) load.setups),
                        moment(load.end)));
        return sheet;
    }

    /** For the shop floor: each machine's steps, setups included. */
    private OutputTable runList() {
        OutputTable sheet =
                OutputTable.of("run list", "Line", "Step", "Do", "Order", "Product", "Quantity", "From", "To");
        Map<String, Integer> steps = new HashMap<>();
        for (Task task : plan.knownTasks()) {
            String line = task.machine();
            String product = TaskTable.product(job(task));
            Object start = moment(task.start());
            if (task.setupStart() < task.start()) {
                int step = steps.merge(line, 1, Integer::sum);
                sheet.add(line, step, "set up", task.job(), product, null, moment(task.setupStart()), start);
            }
            int step = steps.merge(line, 1, Integer::sum);
            sheet.add(line, step, "make", task.job(), product, task.quantity(), start, moment(task.end()));
        }
        return sheet;
    }

    private Job job(Task task) {
        return problem.jobs().get(problem.jobIndex(task.job()));
    }

    private Object moment(long tick) {
        return TimeCells.moment(tick, timeline);
    }
}
