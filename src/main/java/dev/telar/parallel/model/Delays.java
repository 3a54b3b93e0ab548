package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works out, from a plan, why each of its late jobs is late. */
final class Delays {

    private static final int NAMED = 3;
    /** A job has few machines if no more than one, or than one in so many, can make it. */
    private static final int FEW = 4;

    private final ParallelProblem problem;
    private final Timeline timeline;
    private final Map<String, LongestTaskIndex> queues = new HashMap<>();
    private final IdentityHashMap<Task, Integer> positions = new IdentityHashMap<>();

    private Delays(ParallelPlan plan) {
        problem = plan.problem();
        timeline = problem.timeline();
        plan.knownTasks().stream().collect(Collectors.groupingBy(Task::machine)).forEach((machine, queue) -> {
            queues.put(machine, new LongestTaskIndex(queue));
            IntStream.range(0, queue.size()).forEach(i -> positions.put(queue.get(i), i));
        });
    }

    /** The latest first. */
    static List<Delay> of(ParallelPlan plan) {
        Delays delays = new Delays(plan);
        Map<String, Task> lastLots = new HashMap<>();
        plan.knownTasks().forEach(task -> lastLots.merge(task.job(), task, (a, b) -> a.end() >= b.end() ? a : b));
        List<Delay> late = new ArrayList<>();
        for (Job job : plan.problem().jobs()) {
            Task task = lastLots.get(job.id());
            if (task != null && job.due() != null && task.end() > job.due()) {
                late.add(delays.explain(job, task, job.due()));
            }
        }
        late.sort(Comparator.comparingLong(delay -> -delay.lateness()));
        return late;
    }

    private Delay explain(Job job, Task task, long due) {
        BiFunction<Delay.Cause, String, Delay> because =
                (cause, text) -> new Delay(job, task, task.end() - due, cause, text);
        int index = problem.jobIndex(job.id());
        int[] able = IntStream.range(0, problem.machines().size())
                .filter(machine -> problem.durationRule().canRun(index, machine))
                .toArray();
        if (due <= 0) {
            return because.apply(
                    Delay.Cause.OVERDUE, "It was due " + timeline.spoken(-due) + " before the plan starts.");
        }
        long alone = endAlone(job, able, job.release(), due);
        if (alone > due) {
            String best = "with the plant to itself it would end " + timeline.spoken(alone - due) + " late.";
            return endAlone(job, able, 0, due) <= due
                    ? because.apply(
                            Delay.Cause.RELEASED_LATE,
                            "It is released at " + timeline.shown(job.release()) + ", and " + best)
                    : because.apply(Delay.Cause.TOO_LONG, "It takes longer than the time until it is due: " + best);
        }
        String ahead = ahead(job, task);
        if (ahead.isEmpty()) {
            return because.apply(
                    Delay.Cause.SLOW_MACHINE,
                    "No order holds it up, but with its setup it takes "
                            + timeline.spoken(task.end() - task.setupStart()) + " on " + task.machine() + ".");
        }
        String waits = "waits " + timeline.spoken(task.start() - job.release()) + " on " + task.machine() + " behind "
                + ahead + ".";
        if (able.length < problem.machines().size()
                && able.length <= Math.max(1, problem.machines().size() / FEW)) {
            return because.apply(
                    Delay.Cause.FEW_MACHINES,
                    (job.machine() != null
                                    ? "It is tied to its line"
                                    : "Only " + able.length + " of "
                                            + problem.machines().size() + " lines can make it")
                            + ", and it " + waits);
        }
        return because.apply(Delay.Cause.QUEUED, "It " + waits);
    }

    /**
     * The earliest end with no other job and no setup, or any end that is in time. A job that may be split is shared
     * among its fastest machines in proportion to their speed.
     */
    private long endAlone(Job job, int[] able, long release, long due) {
        int index = problem.jobIndex(job.id());
        DurationRule rule = problem.durationRule();
        List<Integer> fastest = Arrays.stream(able)
                .boxed()
                .sorted(Comparator.comparingDouble(machine -> rule.pace(index, machine)))
                .toList();
        long lots = job.minLot() == null || job.quantity() == null || job.position() != null
                ? 1
                : Math.max(1, job.quantity().divideToIntegralValue(job.minLot()).longValue());
        double share = lots == 1
                ? 1
                : 1
                        / fastest.stream()
                                .limit(lots)
                                .mapToDouble(machine -> (rule.pace(index, fastest.get(0)) + 1e-12)
                                        / (rule.pace(index, machine) + 1e-12))
                                .sum();
        Set<List<Object>> tried = new HashSet<>();
        long earliest = Long.MAX_VALUE;
        for (int machine : fastest) {
            long from = Math.max(release, problem.machines().get(machine).availableFrom());
            // Of the machines with one calendar that are free at one time, only the fastest matters.
            if (earliest > due && tried.add(List.of(problem.calendar(machine), from))) {
                earliest = Math.min(earliest, problem.calendar(machine).finish(from, (long)
                        (share * (double) rule.ticks(index, machine, null))));
            }
        }
        return earliest;
    }

    /** Names the jobs that hold its machine longest between its release and its start, if any do. */
    private String ahead(Job job, Task task) {
        LongestTaskIndex queue = Objects.requireNonNull(queues.get(task.machine()));
        int position = positions.getOrDefault(task, 0);
        int first = queue.firstEndingAfter(job.release(), position);
        String longest = queue.longestAfter(job.release(), first, position, NAMED).stream()
                .map(Task::job)
                .collect(Collectors.joining(", "));
        return position - first > NAMED ? longest + " and " + (position - first - NAMED) + " more" : longest;
    }
}
