package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Waits.Wait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Works out, from a plan, why each of its late jobs is late. */
final class Delays {

    /** A job has few machines if no more than one, or than one in so many, can make it. */
    private static final int FEW = 4;

    /** A machine that may run a step. Its pace is in proportion to the time that the step takes there. */
    private record Option(int machine, double pace) {}

    /** Where and when a step ends first. */
    private record Finish(int machine, long end) {}

    /** One step of a late job as it is planned, and when the job is ready for it. */
    private record Visit(Task task, int step, long arrival) {}

    private final ParallelProblem problem;
    private final Timeline timeline;
    private final RouteRule routes;
    private final boolean coupled;
    private final Waits waits;
    private final Map<String, List<Task>> tasksByJob;
    private final Map<String, Task> lastTasks = new HashMap<>();

    private Delays(ParallelPlan plan) {
        problem = plan.problem();
        timeline = problem.timeline();
        routes = problem.routeRule();
        coupled = Features.of(problem).isCoupled();
        waits = new Waits(plan);
        tasksByJob = plan.knownTasks().stream().collect(Collectors.groupingBy(Task::job));
        plan.knownTasks().forEach(task -> lastTasks.merge(task.job(), task, Delays::later));
    }

    /** The latest first. */
    static List<Delay> of(ParallelPlan plan) {
        List<Delay> late = new ArrayList<>();
        if (plan.problem().hasDueDates()) {
            Delays delays = new Delays(plan);
            for (Job job : plan.problem().jobs()) {
                Task task = delays.lastTasks.get(job.id());
                if (task != null && job.due() != null && task.end() > job.due()) {
                    late.add(delays.new LateJob(job, task, job.due()).explain());
                }
            }
        }
        late.sort(Comparator.comparingLong(delay -> -delay.lateness()));
        return late;
    }

    private static Task later(Task one, Task other) {
        return one.end() >= other.end() ? one : other;
    }

    private final class LateJob {

        private final Job job;
        private final int index;
        private final Task last;
        private final long due;

        /** By step, the fastest first. */
        private final List<List<Option>> options;

        /** Of the jobs that precede it, the one that lets it start last; null if none does so after its release. */
        private RouteRule.@Nullable Link predecessor;

        private long ready;
        private final List<Visit> visits = new ArrayList<>();

        LateJob(Job job, Task last, long due) {
            this.job = job;
            this.last = last;
            this.due = due;
            index = problem.jobIndex(job.id());
            options = IntStream.range(0, routes.stepCount(index))
                    .mapToObj(this::options)
                    .toList();
            ready = job.release();
            for (RouteRule.Link link : routes.predecessors(index)) {
                Task end = lastTasks.get(problem.jobs().get(link.job()).id());
                if (end != null && end.end() + link.waiting() > ready) {
                    ready = end.end() + link.waiting();
                    predecessor = link;
                }
            }
            findVisits();
        }

        /** Of a split job only the last lot counts. A broken plan may lack steps, or have them on any machine. */
        private void findVisits() {
            Map<Integer, Task> steps = new TreeMap<>();
            for (Task task : tasksByJob.getOrDefault(job.id(), List.of())) {
                steps.merge(routes.stepIndex(index, task.step()), task, Delays::later);
            }
            steps.remove(-1);
            steps.forEach((step, task) -> {
                int machine = problem.machineIndex(task.machine());
                long arrival = visits.isEmpty()
                        ? ready
                        : visits.get(visits.size() - 1).task().end()
                                + (routes.isAble(index, step, machine) ? routes.waiting(index, step, machine) : 0);
                visits.add(new Visit(task, step, arrival));
            });
        }

        Delay explain() {
            if (due <= 0) {
                return because(Delay.Cause.OVERDUE, "It was due " + timeline.spoken(-due) + " before the plan starts.");
            }
            long alone = endAlone(job.release());
            if (alone > due) {
                String best = "with the plant to itself it would end " + timeline.spoken(alone - due) + " late.";
                String takes = options.size() > 1 ? "Its " + options.size() + " steps take" : "It takes";
                return endAlone(0) <= due
                        ? because(
                                Delay.Cause.RELEASED_LATE,
                                "It is released at " + timeline.shown(job.release()) + ", and " + best)
                        : because(Delay.Cause.TOO_LONG, takes + " longer than the time until it is due: " + best);
            }
            return coupled ? byLongestWait() : byQueue();
        }

        private Delay byQueue() {
            String ahead = waits.ahead(last, job.release());
            return ahead.isEmpty()
                    ? unhindered()
                    : queued("waits " + timeline.spoken(last.start() - job.release()) + " on " + last.machine()
                            + " behind " + ahead + ".");
        }

        /** The cause is the longest wait at any step. */
        private Delay byLongestWait() {
            List<Wait> all = new ArrayList<>();
            if (predecessor != null && !visits.isEmpty()) {
                all.add(waitFor(predecessor, visits.get(0).task()));
            }
            for (Visit visit : visits) {
                all.addAll(waits.of(
                        visit.task(), visit.arrival(), options.get(visit.step()).size() > 1));
                Finish best = finishAlone(visit.step(), machine -> visit.arrival(), 1, Long.MIN_VALUE);
                all.addAll(waits.against(visit.task(), visit.arrival(), best.machine()));
            }
            all.removeIf(wait -> wait.ticks() <= 0);
            if (all.isEmpty()) {
                return unhindered();
            }
            all.sort(Comparator.comparingLong(wait -> -wait.ticks()));
            Wait longest = all.get(0);
            String text = longest.phrase().get() + "." + others(all);
            if (longest.cause() == Delay.Cause.QUEUED && !routes.hasRoute(index)) {
                return queued(text);
            }
            boolean earlier = longest.waitedFor() == null
                    && !longest.task().equals(visits.get(visits.size() - 1).task());
            return new Delay(
                    job,
                    last,
                    last.end() - due,
                    earlier ? Delay.Cause.EARLIER_STEP : longest.cause(),
                    subject(longest) + " " + text,
                    longest.task(),
                    longest.waitedFor());
        }

        /**
         * Sentences for the second wait, if it is at least half as long as the first, and for the resource that keeps a
         * machine idle longest, if that is another.
         */
        private String others(List<Wait> ranked) {
            boolean second = ranked.size() > 1
                    && 2 * ranked.get(1).ticks() >= ranked.get(0).ticks();
            String text = second
                    ? " " + subject(ranked.get(1)) + " also "
                            + ranked.get(1).phrase().get() + "."
                    : "";
            Wait stall = Collections.max(ranked, Comparator.comparingLong(Wait::idle));
            if (stall.idle() == 0 || ranked.indexOf(stall) < (second ? 2 : 1)) {
                return text;
            }
            return text + " For " + timeline.spoken(stall.idle()) + ", "
                    + stall.task().machine() + " is ready for it but " + stall.waitedFor() + " is not.";
        }

        private Wait waitFor(RouteRule.Link link, Task first) {
            String id = problem.jobs().get(link.job()).id();
            long ticks = Math.min(ready, first.start()) - job.release();
            return new Wait(
                    first,
                    Delay.Cause.PRECEDING_JOB,
                    id,
                    ticks,
                    0,
                    () -> "waits " + timeline.spoken(ticks) + " for order " + id
                            + ", which ends at " + timeline.shown(ready - link.waiting())
                            + (link.waiting() > 0
                                    ? " and is followed by a wait of " + timeline.spoken(link.waiting())
                                    : ""));
        }

        private String subject(Wait wait) {
            return routes.hasRoute(index) ? "Step " + wait.task().step() : "It";
        }

        private Delay unhindered() {
            long from = visits.stream()
                    .mapToLong(visit -> visit.task().setupStart())
                    .min()
                    .orElse(last.setupStart());
            String time = timeline.spoken(last.end() - from);
            return because(
                    Delay.Cause.SLOW_MACHINE,
                    "No order holds it up, but "
                            + (visits.size() > 1
                                    ? "its steps take " + time + " from " + timeline.shown(from)
                                    : "with its setup it takes " + time + " on " + last.machine())
                            + ".");
        }

        private Delay queued(String waiting) {
            int able = options.get(0).size();
            int all = problem.machines().size();
            if (able < all && able <= Math.max(1, all / FEW)) {
                String few = job.machine() != null
                        ? "It is tied to its line"
                        : "Only " + able + " of " + all + " lines can make it";
                return because(Delay.Cause.FEW_MACHINES, few + ", and it " + waiting);
            }
            return because(Delay.Cause.QUEUED, "It " + waiting);
        }

        private Delay because(Delay.Cause cause, String text) {
            Task longest = visits.stream()
                    .max(Comparator.comparingLong(visit -> visit.task().end() - visit.arrival()))
                    .map(Visit::task)
                    .orElse(last);
            return new Delay(job, last, last.end() - due, cause, text, longest, null);
        }

        /**
         * The earliest end with no other job, no setup and every resource at hand, or any end that is in time. A job
         * that may be split is shared among its fastest machines in proportion to their speed.
         */
        private long endAlone(long release) {
            long lots = job.minLot() == null || job.quantity() == null || job.position() != null
                    ? 1
                    : Math.max(
                            1,
                            job.quantity().divideToIntegralValue(job.minLot()).longValue());
            double share = lots == 1
                    ? 1
                    : 1
                            / options.get(0).stream()
                                    .limit(lots)
                                    .mapToDouble(
                                            option -> (options.get(0).get(0).pace() + 1e-12) / (option.pace() + 1e-12))
                                    .sum();
            long end = release;
            for (int step = 0; step < options.size(); step++) {
                int next = step;
                long before = end;
                long soonEnough = step == options.size() - 1 ? due : Long.MIN_VALUE;
                end = finishAlone(step, machine -> before + routes.waiting(index, next, machine), share, soonEnough)
                        .end();
            }
            return end;
        }

        /** The first end of a share of a step on an idle machine, or any end that is soon enough. */
        private Finish finishAlone(int step, IntToLongFunction arrival, double share, long soonEnough) {
            Set<List<Object>> tried = new HashSet<>();
            Finish first = new Finish(-1, Long.MAX_VALUE);
            for (Option option : options.get(step)) {
                int machine = option.machine();
                long from = Math.max(
                        arrival.applyAsLong(machine),
                        problem.machines().get(machine).availableFrom());
                // Of the machines with one calendar that are free at one time, only the fastest matters.
                if (first.end() > soonEnough && tried.add(List.of(problem.calendar(machine), from))) {
                    long end = problem.calendar(machine)
                            .finish(from, (long) (share * (double) routes.ticks(index, step, machine, null)));
                    first = end < first.end() ? new Finish(machine, end) : first;
                }
            }
            return first;
        }

        private List<Option> options(int step) {
            return Arrays.stream(routes.machines(index, step))
                    .mapToObj(machine -> new Option(
                            machine,
                            routes.hasRoute(index)
                                    ? (double) routes.ticks(index, step, machine, null)
                                    : problem.durationRule().pace(index, machine)))
                    .sorted(Comparator.comparingDouble(Option::pace))
                    .toList();
        }
    }
}
