package dev.telar.parallel.io;

import static dev.telar.report.Words.count;
import static dev.telar.report.Words.number;

import dev.telar.model.Result;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.Occupancy;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.report.Page;
import dev.telar.report.Report;
import dev.telar.report.Summary;
import dev.telar.report.Words;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import dev.telar.table.TimeCells;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** A plan as a page and as a workbook. */
public final class ParallelReport implements Report {

    private final ParallelPlan plan;
    private final ParallelProblem problem;
    private final Timeline timeline;
    private final Result result;
    private final List<Delay> delays;
    private final Occupancy occupancy;
    private final Loads loads;
    private final ResourceLoads resources;
    private final ExtraColumns own;
    private final long makespan;

    public ParallelReport(ParallelPlan plan, Result result) {
        this.plan = plan;
        this.result = result;
        problem = plan.problem();
        timeline = problem.timeline();
        delays = plan.delays();
        occupancy = new Occupancy(plan);
        loads = new Loads(plan, delays, occupancy);
        resources = new ResourceLoads(problem, occupancy, delays);
        own = new ExtraColumns(problem);
        makespan = plan.knownTasks().stream().mapToLong(Task::end).max().orElse(0);
    }

    @Override
    public Summary summary() {
        return new PlanSummary(plan, result, delays, loads, resources).summary();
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
            page.figure(
                    "Setups",
                    number(PlanSummary.setupCount(plan)),
                    timeline.spokenWork(setups) + " in all" + PlanSummary.remounts(plan));
        }
        page.utilisation(result.verdict());
        page.gantt(new PlanChart(plan, occupancy, own, makespan).draw(delays, resources.crewsFirst()));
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
        resources.addTo(page);
        if (!plan.knownTasks().isEmpty()) {
            addBottlenecks(page, "Line", loads.machines);
        }
        if (!loads.products.isEmpty()) {
            addBottlenecks(page, "Product", loads.products.values());
        }
    }

    @Override
    public List<OutputTable> sheets() {
        List<OutputTable> sheets = new ArrayList<>(List.of(
                own.beside(TaskTable.editable(plan), "job"),
                own.beside(runList(), "Order"),
                own.beside(lateOrders(), "Order"),
                bottlenecks("Line", loads.machines),
                bottlenecks("Product", loads.products.values())));
        if (!resources.isEmpty()) {
            sheets.add(resources.sheet());
        }
        return sheets;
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

    /** A row for each lot, and one for all the steps of an order that has a route. */
    private OutputTable orders() {
        OutputTable sheet = OutputTable.of("orders", "Order", "Product", "Line", "Starts", "Ends", "Due");
        Map<Object, List<Task>> rows = new LinkedHashMap<>();
        for (Task task : plan.knownTasks()) {
            Object key = task.step() == null ? rows.size() : task.job();
            rows.computeIfAbsent(key, unseen -> new ArrayList<>()).add(task);
        }
        for (List<Task> steps : rows.values()) {
            steps.sort(Comparator.comparing(Task::step, Comparator.nullsFirst(Comparator.naturalOrder())));
            Job job = job(steps.get(0));
            String lines = steps.stream().map(Task::machine).collect(Collectors.joining(", "));
            long end = steps.stream().mapToLong(Task::end).max().orElseThrow();
            Object due = job.due() == null ? null : TimeCells.due(job.due(), timeline);
            sheet.add(
                    job.id(), TaskTable.product(job), lines, moment(steps.get(0).start()), moment(end), due);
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
                    delay.heldUp().machine(),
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

    /** For the shop floor: what each machine does in turn, setups included, and what it needs for that. */
    private OutputTable runList() {
        OutputTable sheet = OutputTable.of(
                "run list", "Line", "Step", "Do", "Order", "Route step", "Product", "Quantity", "From", "To", "Needs");
        Map<String, Integer> steps = new HashMap<>();
        for (Task task : plan.knownTasks()) {
            String line = task.machine();
            String product = TaskTable.product(job(task));
            if (task.setupStart() < task.setupEnd() || task.remount()) {
                sheet.add(
                        line,
                        steps.merge(line, 1, Integer::sum),
                        task.remount() ? "remount" : "set up",
                        task.job(),
                        task.step(),
                        product,
                        null,
                        moment(task.setupStart()),
                        moment(task.setupEnd()),
                        resources.needed(task, Need.Use.SETUP));
            }
            sheet.add(
                    line,
                    steps.merge(line, 1, Integer::sum),
                    "make",
                    task.job(),
                    task.step(),
                    product,
                    task.quantity(),
                    moment(task.start()),
                    moment(task.end()),
                    resources.needed(task, Need.Use.RUN));
        }
        List<String> header = new ArrayList<>(sheet.header());
        if (problem.routes().isEmpty()) {
            header.remove("Route step");
        }
        if (resources.isEmpty()) {
            header.remove("Needs");
        }
        String[] shown = header.toArray(String[]::new);
        return sheet.under(Columns.of(sheet.name(), shown).holding(Kind.NUMBER, shown));
    }

    private Job job(Task task) {
        return problem.jobs().get(problem.jobIndex(task.job()));
    }

    private Object moment(long tick) {
        return TimeCells.moment(tick, timeline);
    }
}
