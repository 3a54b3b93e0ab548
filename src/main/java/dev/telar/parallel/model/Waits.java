package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Measures what a task of a plan waits for, from its job's arrival to its end. One task's waits may overlap. */
final class Waits {

    /**
     * Time that a task loses to one cause.
     *
     * @param waitedFor the id of the resource, or of the preceding job
     * @param idle the part of a wait for a resource in which the task's machine is free
     * @param phrase a sentence without its subject and its full stop, which few waits are asked for
     */
    record Wait(
            Task task, Delay.Cause cause, @Nullable String waitedFor, long ticks, long idle, Supplier<String> phrase) {

        static Wait atMachine(Task task, Delay.Cause cause, long ticks, Supplier<String> phrase) {
            return new Wait(task, cause, null, ticks, 0, phrase);
        }
    }

    private static final int NAMED = 3;

    private final ParallelProblem problem;
    private final Timeline timeline;
    private final ResourceRule resources;
    private final Occupancy occupancy;
    private final Map<String, LongestTaskIndex> queues = new HashMap<>();
    private final IdentityHashMap<Task, Integer> positions = new IdentityHashMap<>();

    /** By resource and tick: a task that lets go of it then. */
    private final Map<Integer, Map<Long, Task>> releases = new HashMap<>();

    Waits(ParallelPlan plan) {
        problem = plan.problem();
        timeline = problem.timeline();
        resources = problem.resourceRule();
        occupancy = new Occupancy(plan);
        plan.knownTasks().stream().collect(Collectors.groupingBy(Task::machine)).forEach((machine, queue) -> {
            queues.put(machine, new LongestTaskIndex(queue));
            IntStream.range(0, queue.size()).forEach(i -> positions.put(queue.get(i), i));
        });
    }

    /** Names the jobs that hold a task's machine longest between a tick and its start, if any do. */
    String ahead(Task task, long from) {
        LongestTaskIndex queue = queue(task);
        int position = position(task);
        int first = queue.firstEndingAfter(from, position);
        String longest = queue.longestAfter(from, first, position, NAMED).stream()
                .map(Task::job)
                .distinct()
                .collect(Collectors.joining(", "));
        return position - first > NAMED ? longest + " and " + (position - first - NAMED) + " more" : longest;
    }

    /**
     * The waits for its machine and its resources, and for its setup. Of equal waits the first is the better reason: a
     * resource comes before the machine if the task has other machines, since none of those would have helped.
     */
    List<Wait> of(Task task, long arrival, boolean hasOtherMachines) {
        long setup = Math.max(0, task.setupEnd() - task.setupStart());
        Task before = before(task);
        long ownStep = before != null && before.job().equals(task.job()) ? before.end() : 0;
        // A setup that may be done ahead has to begin this early, if the job is not to wait.
        long from = Math.max(ownStep, problem.setupBeforeRelease() ? arrival - setup : arrival);
        TaskNeeds needs = occupancy.needs(task);
        List<Wait> waits = new ArrayList<>();
        for (Need.Use use : Need.Use.values()) {
            for (TaskNeeds.Amount amount : needs.of(use)) {
                if (use == Need.Use.RUN) {
                    addResource(waits, task, use, amount, Math.max(arrival, from + setup));
                } else if (use == Need.Use.MOUNTED || setup > 0) {
                    addResource(waits, task, use, amount, from);
                }
            }
        }
        long queued = Math.min(task.start() - arrival, queue(task).timeTakenAfter(from, position(task)));
        waits.add(
                hasOtherMachines ? waits.size() : 0,
                Wait.atMachine(
                        task,
                        Delay.Cause.QUEUED,
                        queued,
                        () -> "waits " + timeline.spoken(queued) + " on " + task.machine() + " behind "
                                + ahead(task, from)));
        long setting = needs.setupCalendar().worked(Math.max(arrival, task.setupStart()), task.setupEnd());
        waits.add(Wait.atMachine(
                task,
                Delay.Cause.SLOW_MACHINE,
                setting,
                () -> "waits " + timeline.spokenWork(setting) + " for its setup on " + task.machine()
                        + (task.remount() ? ", which is a remount" : "")));
        return waits;
    }

    /** What a task loses by not being on the machine that would have ended it first, had all been free. */
    List<Wait> against(Task task, long arrival, int best) {
        int job = problem.jobIndex(task.job());
        int step = problem.routeRule().stepIndex(job, task.step());
        int machine = problem.machineIndex(task.machine());
        if (machine == best || !problem.routeRule().isAble(job, step, machine)) {
            return List.of();
        }
        String other = problem.machines().get(best).id();
        long slower = problem.routeRule().ticks(job, step, machine, task.quantity())
                - problem.routeRule().ticks(job, step, best, task.quantity());
        Task before = before(task);
        long free = before == null ? arrival : Math.max(arrival, before.end());
        long closed = open(best, free, task.end()) - open(machine, free, task.end());
        return List.of(
                Wait.atMachine(
                        task,
                        Delay.Cause.SLOW_MACHINE,
                        slower,
                        () -> "takes " + timeline.spokenWork(slower) + " longer on " + task.machine() + " than on "
                                + other),
                Wait.atMachine(
                        task,
                        Delay.Cause.SLOW_MACHINE,
                        closed,
                        () -> "loses " + timeline.spokenWork(closed) + " while " + task.machine() + " is closed and "
                                + other + " is open"));
    }

    /** Adds the time, since the task could first have used a resource, in which too little is free, or it is closed. */
    private void addResource(List<Wait> waits, Task task, Need.Use use, TaskNeeds.Amount amount, long since) {
        int resource = amount.resource();
        String id = resources.ids().get(resource);
        Delay.Cause cause = use == Need.Use.MOUNTED ? Delay.Cause.MOLD : Delay.Cause.CREW;
        Calendar.Span period = withoutOwnHolds(task, use, resource, since);
        long spare = Math.max(0, resources.capacity(resource) - amount.millionths());
        Profile held = occupancy.held(resource);
        long taken = held.timeAbove(spare, period.from(), period.to());
        long free = Math.max(since, freeFrom(task));
        waits.add(new Wait(
                task,
                cause,
                id,
                taken,
                held.timeAbove(spare, Math.max(free, period.from()), period.to()),
                () -> "waits " + timeline.spoken(taken) + " for " + id + share(amount)
                        + lastHolder(resource, held.lastAbove(spare, period.from(), period.to()))));
        long until = use == Need.Use.SETUP ? task.setupEnd() : task.end();
        int machine = problem.machineIndex(task.machine());
        boolean hasShifts = resources.calendar(resource).hasShifts();
        // The nights that pass while a task is queued cost it nothing, whereas a repair may be why it comes so late.
        long closed = occupancy.absence(resource, machine, hasShifts ? free : since, until);
        waits.add(new Wait(
                task,
                cause,
                id,
                closed,
                occupancy.absence(resource, machine, free, until),
                () -> "waits " + timeline.spokenWork(closed) + " for " + id + ", which is "
                        + (hasShifts ? "outside its hours" : "down") + " while "
                        + task.machine() + " is open"));
    }

    /** The part of the time from a tick until the task takes up a resource in which it holds none of that itself. */
    private Calendar.Span withoutOwnHolds(Task task, Need.Use use, int resource, long since) {
        if (use == Need.Use.RUN) {
            boolean setsUp =
                    occupancy.needs(task).amountOf(resource, Need.Use.SETUP) > 0 && task.setupStart() < task.setupEnd();
            return new Calendar.Span(setsUp ? Math.max(since, task.setupEnd()) : since, task.start());
        }
        return new Calendar.Span(since, occupancy.isKept(resource, task) ? freeFrom(task) : task.setupStart());
    }

    private String share(TaskNeeds.Amount amount) {
        String all = ResourceRule.amount(resources.capacity(amount.resource())).toPlainString();
        String needed = ResourceRule.amount(amount.millionths()).toPlainString();
        return all.equals("1") && needed.equals("1") ? "" : " (it needs " + needed + " of " + all + ")";
    }

    private String lastHolder(int resource, long until) {
        Task holder = releases.computeIfAbsent(
                        resource,
                        unseen -> occupancy.holds(resource).stream()
                                .filter(hold -> !hold.kept())
                                .collect(Collectors.toMap(Occupancy.Hold::to, Occupancy.Hold::task, (a, b) -> a)))
                .get(until);
        return holder == null
                ? ", which other orders hold"
                : ", held last by " + holder.job() + " on " + holder.machine() + " until " + timeline.shown(until);
    }

    private long open(int machine, long from, long to) {
        return problem.calendar(machine)
                .worked(Math.max(from, problem.machines().get(machine).availableFrom()), to);
    }

    /** When the task's machine has done all that comes before it. */
    private long freeFrom(Task task) {
        Task before = before(task);
        return before == null
                ? problem.machines().get(problem.machineIndex(task.machine())).availableFrom()
                : before.end();
    }

    private @Nullable Task before(Task task) {
        return position(task) == 0 ? null : queue(task).get(position(task) - 1);
    }

    private LongestTaskIndex queue(Task task) {
        return Objects.requireNonNull(queues.get(task.machine()));
    }

    private int position(Task task) {
        return positions.getOrDefault(task, 0);
    }
}
