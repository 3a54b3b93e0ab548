package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What holds each resource when in one plan, and how busy that keeps it. The plan may break rules. */
public final class Occupancy {

    /**
     * One task's hold on an amount of a resource, on the wall clock.
     *
     * @param kept whether this is the time before the task in which the resource stays mounted for it
     */
    public record Hold(Task task, Need.Use use, boolean kept, long from, long to, long millionths) {}

    /**
     * A resource's load. Times are ticks up to the end of the plan in which the resource, and a machine that holds it
     * at some time, are open. Each is multiplied by the amount that is held, or by the capacity.
     *
     * @param idle the time in which it is mounted on a machine that neither runs nor is set up
     * @param peak the most millionths that are held at once
     */
    public record Load(int resource, double work, double setups, double idle, double available, long peak) {

        /** The share of the available time in which it is held. */
        public double share() {
            return shareOf(work + setups + idle);
        }

        public double shareOf(double time) {
            return available == 0 ? 0 : time / available;
        }
    }

    /** Centuries of shifts. Only a damaged plan lasts longer, and its later hours count as closed. */
    private static final int MAX_SPANS = 200_000;

    private final ParallelProblem problem;
    private final ResourceRule rule;
    private final IdentityHashMap<Task, QueuedTask> queued = new IdentityHashMap<>();
    private final List<List<Hold>> holds = new ArrayList<>();
    private final Map<Integer, Profile> held = new HashMap<>();
    private final Map<List<Calendar>, Profile> absences = new HashMap<>();
    private final Map<Calendar, List<Calendar.Span>> openSpans = new HashMap<>();
    private final long makespan;

    public Occupancy(ParallelPlan plan) {
        problem = plan.problem();
        rule = problem.resourceRule();
        rule.ids().forEach(id -> holds.add(new ArrayList<>()));
        makespan = plan.knownTasks().stream().mapToLong(Task::end).max().orElse(0);
        if (rule.isUsed()) {
            new TaskGraph(problem, plan.tasks()).tasks().forEach(this::enter);
        }
    }

    /** In the order of the plan's tasks. None is empty. */
    public List<Hold> holds(int resource) {
        return Collections.unmodifiableList(holds.get(resource));
    }

    /** What one of the plan's known tasks holds. On a machine that may not run it, that is nothing. */
    public TaskNeeds needs(Task task) {
        QueuedTask known = queued.get(task);
        Calendar own = problem.calendar(problem.machineIndex(task.machine()));
        return known == null ? new TaskNeeds(List.of(), List.of(), List.of(), own, own) : known.needs;
    }

    /** Every resource's load, the highest first. */
    public List<Load> loads() {
        Map<List<Set<Calendar>>, List<Integer>> alike = IntStream.range(0, holds.size())
                .boxed()
                .collect(Collectors.groupingBy(r -> List.of(machineCalendars(r), Set.of(rule.calendar(r)))));
        Load[] loads = new Load[holds.size()];
        alike.forEach((calendars, resources) -> {
            Profile open = openHours(calendars.get(0), rule.calendar(resources.get(0)));
            resources.forEach(resource -> loads[resource] = load(resource, open));
        });
        List<Load> ranked = new ArrayList<>(List.of(loads));
        ranked.sort((a, b) -> Double.compare(b.share(), a.share()));
        return ranked;
    }

    /** The millionths of a resource that are held. */
    Profile held(int resource) {
        return held.computeIfAbsent(resource, unseen -> {
            Profile.Builder sum = new Profile.Builder();
            holds.get(resource).forEach(hold -> sum.add(hold.from(), hold.to(), hold.millionths()));
            return sum.build();
        });
    }

    /** The ticks of a period in which a machine is open and a resource is not. */
    long absence(int resource, int machine, long from, long to) {
        Calendar own = rule.calendar(resource);
        if (own.isAlwaysOpen()) {
            return 0;
        }
        return absences.computeIfAbsent(List.of(own, problem.calendar(machine)), unseen -> {
                    Profile.Builder sum = new Profile.Builder();
                    for (Calendar.Span closed : closedSpans(own)) {
                        spans(problem.calendar(machine), closed.from(), closed.to())
                                .forEach(open -> sum.add(open.from(), open.to(), 1));
                    }
                    return sum.build();
                })
                .timeAbove(0, from, to);
    }

    /** Whether some of a resource stays on the machine for a task, from the one before or from the start. */
    boolean isKept(int resource, Task task) {
        QueuedTask known = queued.get(task);
        return known != null
                && !task.remount()
                && known.staying().stream().anyMatch(amount -> amount.resource() == resource);
    }

    private void enter(QueuedTask next) {
        Task task = next.task;
        queued.put(task, next);
        long free = next.previous == null ? 0 : next.previous.task.end();
        for (TaskNeeds.Amount amount : task.remount() ? List.<TaskNeeds.Amount>of() : next.staying()) {
            add(
                    amount.resource(),
                    new Hold(task, Need.Use.MOUNTED, true, free, task.setupStart(), amount.millionths()));
        }
        for (Need.Use use : Need.Use.values()) {
            long from = use == Need.Use.RUN ? task.start() : task.setupStart();
            long to = use == Need.Use.SETUP ? task.setupEnd() : task.end();
            for (TaskNeeds.Amount amount : next.needs.of(use)) {
                add(amount.resource(), new Hold(task, use, false, from, to, amount.millionths()));
            }
        }
    }

    private void add(int resource, Hold hold) {
        if (hold.from() < hold.to() && hold.millionths() > 0) {
            holds.get(resource).add(hold);
        }
    }

    private Load load(int resource, Profile open) {
        double work = 0;
        double setups = 0;
        double idle = 0;
        for (Hold hold : holds.get(resource)) {
            Task task = hold.task();
            double amount = ResourceRule.amount(hold.millionths()).doubleValue();
            long running = open.timeAbove(0, Math.max(hold.from(), task.start()), Math.min(hold.to(), task.end()));
            long setting =
                    open.timeAbove(0, Math.max(hold.from(), task.setupStart()), Math.min(hold.to(), task.setupEnd()));
            work += amount * (double) running;
            setups += amount * (double) setting;
            idle += amount * (double) Math.max(0, open.timeAbove(0, hold.from(), hold.to()) - running - setting);
        }
        double capacity = ResourceRule.amount(rule.capacity(resource)).doubleValue();
        return new Load(
                resource,
                work,
                setups,
                idle,
                capacity * (double) open.timeAbove(0, 0, makespan),
                held(resource).peak());
    }

    private Set<Calendar> machineCalendars(int resource) {
        Set<Calendar> calendars = new HashSet<>();
        holds.get(resource)
                .forEach(hold -> calendars.add(
                        problem.calendar(problem.machineIndex(hold.task().machine()))));
        return calendars;
    }

    /** A level that is above 0 while any of the machines is open, and the resource is too. */
    private Profile openHours(Set<Calendar> machines, Calendar resource) {
        Profile.Builder sum = new Profile.Builder();
        machines.forEach(calendar -> openSpans(calendar).forEach(open -> sum.add(open.from(), open.to(), 1)));
        closedSpans(resource).forEach(closed -> sum.add(closed.from(), closed.to(), -machines.size()));
        return sum.build();
    }

    private List<Calendar.Span> closedSpans(Calendar calendar) {
        List<Calendar.Span> closed = new ArrayList<>();
        long from = 0;
        for (Calendar.Span open : openSpans(calendar)) {
            closed.add(new Calendar.Span(from, open.from()));
            from = open.to();
        }
        closed.add(new Calendar.Span(from, makespan));
        return closed;
    }

    private List<Calendar.Span> openSpans(Calendar calendar) {
        return openSpans.computeIfAbsent(calendar, unseen -> spans(calendar, 0, makespan));
    }

    private static List<Calendar.Span> spans(Calendar calendar, long from, long to) {
        List<Calendar.Span> spans = new ArrayList<>();
        for (long tick = from; tick < to && spans.size() < MAX_SPANS; ) {
            Calendar.Span open = calendar.nextOpen(tick);
            if (open.from() < to) {
                spans.add(new Calendar.Span(open.from(), Math.min(to, open.to())));
            }
            tick = open.to();
        }
        return spans;
    }
}
