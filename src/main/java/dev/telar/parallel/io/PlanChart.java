package dev.telar.parallel.io;

import static dev.telar.report.Words.number;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Delay;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Occupancy;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.Task;
import dev.telar.report.Gantt;
import dev.telar.table.OutputTable;
import dev.telar.table.TimeCells;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's Gantt chart: its machines, then its resources, and the links between its tasks. */
final class PlanChart {

    private static final int MAX_CLOSED_SPANS = 20_000;
    private static final int MAX_NAMED = 3;

    /** When a row is open. Rows with equal hours share their closed periods. */
    private record Hours(Calendar calendar, long from) {}

    private final ParallelProblem problem;
    private final List<Task> tasks;
    private final Timeline timeline;
    private final RouteRule routes;
    private final Occupancy occupancy;
    private final ExtraColumns own;
    private final long makespan;
    private final Gantt gantt;
    private final IdentityHashMap<Task, Integer> bars = new IdentityHashMap<>();
    private final Map<Hours, List<Integer>> rowsByHours = new LinkedHashMap<>();

    PlanChart(ParallelPlan plan, Occupancy occupancy, ExtraColumns own, long makespan) {
        this.occupancy = occupancy;
        this.own = own;
        this.makespan = makespan;
        problem = plan.problem();
        tasks = plan.knownTasks();
        timeline = problem.timeline();
        routes = problem.routeRule();
        gantt = new Gantt(timeline, problem.machines().stream().map(Machine::id).toList());
    }

    /** The resources get their rows in the order of the loads. One that nothing holds gets none. */
    Gantt draw(List<Delay> delays, List<Occupancy.Load> loads) {
        Map<String, Delay> late =
                delays.stream().collect(Collectors.toMap(delay -> delay.job().id(), delay -> delay));
        tasks.forEach(task -> addBar(task, late.get(task.job())));
        for (int k = 0; k < problem.machines().size(); k++) {
            addHours(k, new Hours(problem.calendar(k), problem.machines().get(k).availableFrom()));
        }
        loads.stream().filter(load -> load.peak() > 0).forEach(this::addResource);
        rowsByHours.forEach((hours, rows) -> gantt.closed(rows, closedTicks(hours)));
        if (!problem.routes().isEmpty() || !problem.precedences().isEmpty()) {
            addLinks();
        }
        return gantt;
    }

    private void addBar(Task task, @Nullable Delay delay) {
        int index = problem.jobIndex(task.job());
        Job job = problem.jobs().get(index);
        String due = job.due() == null ? null : OutputTable.spell(TimeCells.due(job.due(), timeline));
        String details = pause(task)
                + predecessors(index)
                + (task.quantity() == null ? "" : "Quantity " + number(task.quantity()) + "\n")
                + (due == null ? "" : "Due " + due.replace('T', ' ') + "\n")
                + (delay == null ? "" : "Late by " + timeline.spoken(delay.lateness()) + ": " + cause(delay));
        String tooltip = (details.strip() + own.tooltip(job)).strip();
        Gantt.Span span = gantt.span(task.setupStart(), task.setupEnd(), task.start(), task.end());
        int bar =
                gantt.add(problem.machineIndex(task.machine()), job.id(), job.product(), span, delay != null, tooltip);
        bars.put(task, bar);
        if (task.step() != null) {
            gantt.step(bar, task.step());
        }
        if (task.remount()) {
            gantt.remount(bar);
        }
    }

    private static String cause(Delay delay) {
        String which = delay.cause() == Delay.Cause.EARLIER_STEP
                ? "step " + delay.heldUp().step() + " on " + delay.heldUp().machine()
                : delay.waitedFor();
        return delay.cause().label() + (which == null ? "" : " (" + which + ")");
    }

    /** The machine's row does not show the time in which its run stands still for a resource. */
    private String pause(Task task) {
        Calendar machine = problem.calendar(problem.machineIndex(task.machine()));
        Calendar running = occupancy.needs(task).runCalendar();
        long paused = running.equals(machine)
                ? 0
                : machine.worked(task.start(), task.end()) - running.worked(task.start(), task.end());
        return paused == 0 ? "" : "Pauses " + timeline.spokenWork(paused) + " while a resource is closed\n";
    }

    private String predecessors(int job) {
        List<RouteRule.Link> links = routes.predecessors(job);
        String more = links.size() > MAX_NAMED ? " and " + number(links.size() - MAX_NAMED) + " more" : "";
        return links.isEmpty()
                ? ""
                : links.stream()
                        .limit(MAX_NAMED)
                        .map(link -> problem.jobs().get(link.job()).id())
                        .collect(Collectors.joining(", ", "After ", more + "\n"));
    }

    private void addResource(Occupancy.Load load) {
        ResourceRule rule = problem.resourceRule();
        int resource = load.resource();
        int row = gantt.resource(
                rule.ids().get(resource),
                ResourceRule.amount(rule.capacity(resource)),
                load.share(),
                load.peak() > rule.capacity(resource));
        for (Occupancy.Hold hold : occupancy.holds(resource)) {
            Gantt.Use use =
                    hold.kept() ? Gantt.Use.KEPT : Gantt.Use.valueOf(hold.use().name());
            gantt.hold(row, bar(hold.task()), use, hold.from(), hold.to(), ResourceRule.amount(hold.millionths()));
        }
        addHours(row, new Hours(rule.calendar(resource), 0));
    }

    /**
     * Links each step to the next, and a job's last task to the first step, or to each lot, of those that follow it.
     */
    private void addLinks() {
        List<NavigableMap<Integer, List<Task>>> steps = Stream.<NavigableMap<Integer, List<Task>>>generate(TreeMap::new)
                .limit(problem.jobs().size())
                .toList();
        for (Task task : tasks) {
            int job = problem.jobIndex(task.job());
            steps.get(job)
                    .computeIfAbsent(routes.stepIndex(job, task.step()), unseen -> new ArrayList<>())
                    .add(task);
        }
        for (int job = 0; job < steps.size(); job++) {
            List<Task> before = routes.predecessors(job).stream()
                    .map(link -> steps.get(link.job()).lastEntry())
                    .filter(Objects::nonNull)
                    .map(step -> last(step.getValue()))
                    .toList();
            for (List<Task> lots : steps.get(job).values()) {
                before.forEach(earlier -> lots.forEach(lot -> gantt.link(bar(earlier), bar(lot))));
                before = List.of(last(lots));
            }
        }
    }

    private static Task last(List<Task> lots) {
        return lots.stream().max(Comparator.comparingLong(Task::end)).orElseThrow();
    }

    private int bar(Task task) {
        return Objects.requireNonNull(bars.get(task));
    }

    private void addHours(int row, Hours hours) {
        rowsByHours.computeIfAbsent(hours, unseen -> new ArrayList<>()).add(row);
    }

    /** The start and the end of each closed period, in one flat list. */
    private List<Long> closedTicks(Hours hours) {
        List<Long> ticks = new ArrayList<>();
        long closed = 0;
        for (long from = hours.from(); closed < makespan && ticks.size() < MAX_CLOSED_SPANS; from = closed) {
            Calendar.Span open = hours.calendar().nextOpen(from);
            if (open.from() > closed) {
                ticks.addAll(List.of(closed, Math.min(makespan, open.from())));
            }
            closed = open.to();
        }
        return ticks;
    }
}
