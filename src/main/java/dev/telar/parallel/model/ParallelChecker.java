package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Timeline;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tests a plan's tasks against every rule. It measures time on the wall clock, while the search adds up on each
 * machine's working clock. The two share the model's {@link Calendar}, {@link RouteRule}, {@link SetupRule},
 * {@link ResourceRule} and {@link Term}s.
 */
final class ParallelChecker {

    private static final Support SUPPORT = Support.coupled("the checker");

    private final ParallelPlan plan;
    private final ParallelProblem problem;
    private final RouteRule routes;
    private final Timeline timeline;
    private final List<Violation> violations = new ArrayList<>();
    private final Figures figures;
    private final TaskGraph graph;
    private final CapacityCheck capacities;

    /** Looked for only once a task starts too early, since tasks that take no time may keep a circle of waits. */
    private @Nullable Deadlocks deadlocks;

    ParallelChecker(ParallelPlan plan) {
        this.plan = plan;
        this.problem = plan.problem();
        this.routes = problem.routeRule();
        this.timeline = problem.timeline();
        this.figures = new Figures(problem);
        this.graph = new TaskGraph(problem, plan.tasks());
        this.capacities = new CapacityCheck(problem);
    }

    Verdict verdict() {
        SUPPORT.require(Features.of(problem));
        Map<List<Integer>, List<Task>> lots = new HashMap<>();
        for (Task task : plan.tasks()) {
            int job = problem.jobIndex(task.job());
            int step = job < 0 ? -1 : routes.stepIndex(job, task.step());
            if (job < 0) {
                broken("unknown-job", task, "is not in the problem");
            } else if (step < 0) {
                unknownStep(task, job);
            } else {
                lots.computeIfAbsent(List.of(job, step), key -> new ArrayList<>())
                        .add(task);
                if (problem.machineIndex(task.machine()) < 0) {
                    broken("unknown-machine", task, "is on a machine that is not in the problem");
                }
            }
        }
        for (int job = 0; job < problem.jobs().size(); job++) {
            for (int step = 0; step < routes.stepCount(job); step++) {
                lots(
                        problem.jobs().get(job),
                        routes.stepNumber(job, step),
                        lots.getOrDefault(List.of(job, step), List.of()));
            }
        }
        if (graph.tasks().stream()
                .flatMap(queued -> graph.waits(queued).stream())
                .anyMatch(wait -> wait.task().task.start() < endOf(wait))) {
            deadlocks = new Deadlocks(graph);
            violations.addAll(deadlocks.violations());
        }
        graph.heads().forEach(this::queue);
        violations.addAll(capacities.violations());
        return figures.verdict(plan.completions(), violations);
    }

    private void unknownStep(Task task, int job) {
        String steps = IntStream.range(0, routes.stepCount(job))
                .mapToObj(step -> String.valueOf(routes.stepNumber(job, step)))
                .collect(Collectors.joining(", "));
        String what = task.step() == null ? "names no step" : "names step " + task.step() + ", which it does not have";
        broken("unknown-step", task, what + ". Under step, give one of its route's: " + steps);
    }

    private void lots(Job job, @Nullable Integer step, List<Task> lots) {
        if (lots.isEmpty()) {
            broken("missing", subject(job, step), "is not planned");
        } else if (lots.size() > 1 && job.minLot() == null) {
            String reason = step == null ? "has no minLot and may not be split" : "a step runs once";
            broken("split", subject(job, step), "is planned " + lots.size() + " times, but " + reason);
        } else if (job.quantity() != null) {
            quantities(job, step, job.quantity(), lots);
        }
    }

    private void quantities(Job job, @Nullable Integer step, BigDecimal whole, List<Task> lots) {
        BigDecimal total = BigDecimal.ZERO;
        Set<String> machines = new HashSet<>();
        for (Task lot : lots) {
            BigDecimal quantity = Objects.requireNonNullElse(lot.quantity(), whole);
            total = total.add(quantity);
            if (lots.size() > 1 && job.minLot() != null) {
                if (quantity.compareTo(job.minLot()) < 0
                        || quantity.stripTrailingZeros().scale() > 0) {
                    broken(
                            "lot-size",
                            lot,
                            "has a lot of " + quantity.toPlainString() + "; lots are whole and at least "
                                    + job.minLot().toPlainString());
                }
                if (!machines.add(lot.machine())) {
                    broken("split", lot, "has two lots on this machine");
                }
            }
        }
        if (total.compareTo(whole) != 0) {
            broken(
                    "quantity",
                    subject(job, step),
                    "is planned for " + total.toPlainString() + " of " + whole.toPlainString());
        }
    }

    private void queue(QueuedTask head) {
        long free = problem.machines().get(head.machine).availableFrom();
        QueuedTask latest = null;
        int position = 0;
        for (QueuedTask queued = head; queued != null; queued = queued.next) {
            place(queued, ++position);
            changeover(queued);
            start(queued, free, arrival(queued), latest);
            if (queued.able) {
                length(queued);
            } else {
                broken("eligibility", queued, "is on a machine that cannot make it");
            }
            figures.count(queued.setup(queued.task.remount()), queued.work);
            capacities.add(queued);
            latest = queued.task.end() >= free ? queued : latest;
            free = Math.max(free, queued.task.end());
        }
    }

    private void place(QueuedTask queued, int position) {
        Job job = queued.job;
        if (job.machine() != null && !job.machine().equals(queued.task.machine())) {
            broken("pin", queued, "is tied to " + quote(job.machine()));
        } else if (job.position() != null && job.position() != position) {
            broken("pin", queued, "is at position " + position + ", but pinned at " + job.position());
        }
    }

    private void changeover(QueuedTask queued) {
        if (queued.isForbidden()) {
            String initial = problem.machines().get(queued.machine).initialProduct();
            String first = initial == null ? "an empty machine" : quote(initial) + ", which the machine starts with,";
            String from = queued.previous == null
                    ? first
                    : quote(queued.previous.job.product()) + " of " + queued.previous.name();
            broken(
                    "forbidden-changeover",
                    queued,
                    starts(queued) + " with a forbidden changeover, from " + from + " to "
                            + quote(queued.job.product()));
        }
    }

    /** Checks the task's start against all that it waits for off its machine, and gives the end of those waits. */
    private long arrival(QueuedTask queued) {
        long arrival = queued.job.release();
        if (queued.task.start() < arrival) {
            broken("release", queued, starts(queued) + ", before its release at " + timeline.format(arrival));
        }
        for (TaskGraph.Wait wait : graph.waits(queued)) {
            if (deadlocks != null && deadlocks.isCut(wait)) {
                continue;
            }
            if (queued.task.start() >= endOf(wait)) {
                arrival = Math.max(arrival, endOf(wait));
            } else {
                QueuedTask awaited = awaited(wait);
                String ends = awaited.nameAndMachine() + " ends at " + timeline.format(awaited.task.end());
                broken(
                        wait.withinRoute() ? "route" : "precedence",
                        queued,
                        starts(queued) + ", but must wait until "
                                + (wait.ticks() == 0 ? "" : timeline.spoken(wait.ticks()) + " after ") + ends);
            }
        }
        return arrival;
    }

    private QueuedTask awaited(TaskGraph.Wait wait) {
        return Collections.max(graph.lots(wait.operation()), Comparator.comparingLong(lot -> lot.task.end()));
    }

    private long endOf(TaskGraph.Wait wait) {
        return awaited(wait).task.end() + wait.ticks();
    }

    private void start(QueuedTask queued, long free, long arrival, @Nullable QueuedTask previous) {
        long ready = problem.setupBeforeRelease() ? free : Math.max(free, arrival);
        if (queued.task.start() < free) {
            String event = previous == null ? "the machine is available" : previous.name() + " ends";
            broken("overlap", queued, starts(queued) + ", before " + event + " at " + timeline.format(free));
        } else if (queued.task.start() >= ready) {
            setup(queued, ready);
        }
    }

    private void setup(QueuedTask queued, long ready) {
        Task task = queued.task;
        long setup = queued.setup(task.remount());
        Calendar calendar = queued.needs.setupCalendar();
        if (task.setupEnd() <= task.start() && isSetUp(task, calendar, ready, setup)) {
            return;
        }
        if (task.setupEnd() > task.start()) {
            broken("setup", queued, starts(queued) + ", before its setup ends at " + timeline.format(task.setupEnd()));
        } else if (isSetUp(task, problem.calendar(queued.machine), ready, setup)) {
            outsideHours(queued, Need.Use.SETUP, task.setupStart(), task.setupEnd());
        } else if (task.remount() && isSetUp(task, calendar, ready, queued.setup(false))) {
            broken(
                    "remount",
                    queued,
                    "is marked remount, so it needs a setup of " + amount(setup) + " before "
                            + timeline.format(task.setupEnd()));
        } else if (calendar.finish(ready, setup) > task.start()) {
            broken("setup", queued, starts(queued) + ", which leaves no room for its setup of " + amount(setup));
        } else {
            String end = task.setupEnd() == task.start() ? "" : " and end at " + timeline.format(task.setupEnd());
            broken(
                    "setup",
                    queued,
                    starts(queued) + " after a setup of " + amount(setup) + ", which cannot begin at "
                            + timeline.format(task.setupStart()) + end);
        }
    }

    /** Whether the task's setup has just this much working time, and none of it before {@code ready}. */
    private static boolean isSetUp(Task task, Calendar calendar, long ready, long setup) {
        if (setup > 0 && calendar.nextOpen(task.setupStart()).from() < ready) {
            return false;
        }
        long done = calendar.finish(task.setupStart(), setup);
        if (done >= task.setupEnd()) {
            return done == task.setupEnd();
        }
        // A machine without setups may never be open together with its setter.
        boolean neverOpen = setup == 0 && calendar.openInFirstWeek() == 0;
        return neverOpen || calendar.nextOpen(done).from() >= task.setupEnd();
    }

    private void length(QueuedTask queued) {
        Task task = queued.task;
        if (endsWhenDone(queued, queued.needs.runCalendar())) {
            return;
        }
        if (endsWhenDone(queued, problem.calendar(queued.machine))) {
            outsideHours(queued, Need.Use.RUN, task.start(), task.end());
        } else {
            long due = queued.needs.runCalendar().finish(task.start(), queued.work);
            broken(
                    "duration",
                    queued,
                    "takes " + amount(queued.work) + ", so it ends at " + timeline.format(due) + ", not at "
                            + timeline.format(task.end()));
        }
    }

    private static boolean endsWhenDone(QueuedTask queued, Calendar calendar) {
        long end = queued.task.end();
        long due = calendar.finish(queued.task.start(), queued.work);
        // A task of no work may idle while its machine is closed.
        return end == due
                || (queued.work == 0 && end > due && calendar.nextOpen(due).from() >= end);
    }

    /** Reports times that would do for the machine alone, with the first instant at which a resource is away. */
    private void outsideHours(QueuedTask queued, Need.Use use, long from, long to) {
        Calendar machine = problem.calendar(queued.machine);
        Calendar joint = use == Need.Use.SETUP ? queued.needs.setupCalendar() : queued.needs.runCalendar();
        long tick = machine.nextOpen(from).from();
        for (Calendar.Span open = joint.nextOpen(tick); tick < to && open.from() == tick; open = joint.nextOpen(tick)) {
            tick = machine.nextOpen(open.to()).from();
        }
        long closed = tick;
        ResourceRule resources = problem.resourceRule();
        String away = Stream.concat(queued.needs.mounted().stream(), queued.needs.of(use).stream())
                .map(TaskNeeds.Amount::resource)
                .filter(resource ->
                        resources.calendar(resource).nextOpen(closed).from() > closed)
                .map(resource -> quote(resources.ids().get(resource)))
                .findFirst()
                .orElseThrow();
        broken(
                "resource-hours",
                queued,
                "has its " + use.key() + " from " + timeline.format(from) + " to " + timeline.format(to) + ", but "
                        + away + " is not available at " + timeline.format(closed) + ", and the work must pause");
    }

    private static String subject(Job job, @Nullable Integer step) {
        return (step == null ? "Job " : "Step " + step + " of job ") + quote(job.id());
    }

    private String starts(QueuedTask queued) {
        return "starts at " + timeline.format(queued.task.start());
    }

    private String amount(long ticks) {
        return timeline.units(ticks).toPlainString() + " " + timeline.unit().key();
    }

    private void broken(String rule, QueuedTask queued, String what) {
        String name = queued.nameAndMachine();
        broken(rule, name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1), what);
    }

    private void broken(String rule, Task task, String what) {
        broken(rule, "Job " + quote(task.job()) + " on " + quote(task.machine()), what);
    }

    private void broken(String rule, String subject, String what) {
        violations.add(new Violation(rule, subject + " " + what + "."));
    }
}
