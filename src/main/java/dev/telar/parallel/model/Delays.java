package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Waits.Wait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Works out, from a plan, why each of its late jobs is late. */
final class Delays {

    /** A job has few machines if no more than one, or than one in so many, can make it. */
    private static final int FEW = 4;

    /** The waits for what other jobs hold, which can pass at the same time. */
    private static final Set<Delay.Cause> SHARED = Set.of(Delay.Cause.QUEUED, Delay.Cause.MOLD, Delay.Cause.CREW);

    /** One step of a late job as it is planned, and when the job is ready for it. */
    private record Visit(Task task, int step, long arrival) {}

    private final ParallelProblem problem;
    private final Timeline timeline;
    private final RouteRule routes;
    private final boolean coupled;
    private final Waits waits;
    private final Map<String, List<Task>> tasksByJob;
    private final Map<String, Task> lastTasks = new HashMap<>();
    private final Map<String, Task> heldUp = new HashMap<>();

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

    /** The task at which a job waits longest, or if that wait is for a preceding job, at which that one is held up. */
    private Task heldUp(String first) {
        List<String> chain = new ArrayList<>();
        String id = first;
        while (!heldUp.containsKey(id)) {
            chain.add(id);
            LateJob each =
                    new LateJob(problem.jobs().get(problem.jobIndex(id)), Objects.requireNonNull(lastTasks.get(id)), 0);
            List<Wait> ranked = each.rankedWaits();
            if (!ranked.isEmpty() && ranked.get(0).cause() == Delay.Cause.PRECEDING_JOB) {
                id = Objects.requireNonNull(ranked.get(0).waitedFor());
            } else {
                heldUp.put(
                        id,
                        ranked.isEmpty() ? each.longestStep() : ranked.get(0).task());
            }
        }
        Task task = heldUp.get(id);
        chain.forEach(each -> heldUp.put(each, task));
        return task;
    }

    private final class LateJob {

        private final Job job;
        private final int index;
        private final Task last;
        private final long due;

        private final Alone alone;

        /** Of the jobs that precede it, the one that lets it start last; null if none does so after its release. */
        private RouteRule.@Nullable Link predecessor;

        private long ready;
        private final List<Visit> visits = new ArrayList<>();

        LateJob(Job job, Task last, long due) {
            this.job = job;
            this.last = last;
            this.due = due;
            index = problem.jobIndex(job.id());
            alone = new Alone(problem, index);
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
            long earliest = alone.end(job.release(), due);
            if (earliest > due) {
                String best = "with the plant to itself it would end " + timeline.spoken(earliest - due) + " late.";
                String takes =
                        routes.stepCount(index) > 1 ? "Its " + routes.stepCount(index) + " steps take" : "It takes";
                return alone.end(0, due) <= due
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

        /** Every wait of its steps, the longest first. */
        private List<Wait> rankedWaits() {
            List<Wait> all = new ArrayList<>();
            if (predecessor != null && !visits.isEmpty()) {
                all.add(waitFor(predecessor, visits.get(0).task()));
            }
            for (Visit visit : visits) {
                all.addAll(waits.of(visit.task(), visit.arrival(), alone.machineCount(visit.step()) > 1));
                all.addAll(
                        waits.against(visit.task(), visit.arrival(), alone.bestMachine(visit.step(), visit.arrival())));
            }
            all.removeIf(wait -> wait.ticks() <= 0);
            all.sort(Comparator.comparingLong(wait -> -wait.ticks()));
            return all;
        }

        private Delay byLongestWait() {
            List<Wait> all = rankedWaits();
            if (all.isEmpty()) {
                return unhindered();
            }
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
                    longest.cause() == Delay.Cause.PRECEDING_JOB ? heldUp(job.id()) : longest.task(),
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
                    ? " " + opening(ranked.get(0), ranked.get(1)) + " "
                            + ranked.get(1).phrase().get() + "."
                    : "";
            Wait stall = Collections.max(ranked, Comparator.comparingLong(Wait::idle));
            if (stall.idle() == 0 || ranked.indexOf(stall) < (second ? 2 : 1)) {
                return text;
            }
            return text + " " + stall.task().machine() + " stands idle for " + timeline.spoken(stall.idle())
                    + " for want of " + stall.waitedFor() + ".";
        }

        /** Two waits of one step overlap if together they are longer than the time until it starts. */
        private String opening(Wait first, Wait second) {
            boolean overlap = first.task().equals(second.task())
                    && SHARED.containsAll(List.of(first.cause(), second.cause()))
                    && visits.stream()
                            .anyMatch(visit -> visit.task().equals(first.task())
                                    && first.ticks() + second.ticks()
                                            > visit.task().start() - visit.arrival());
            return overlap ? "Meanwhile it" : subject(second) + " also";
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
            int able = alone.machineCount(0);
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
            return new Delay(job, last, last.end() - due, cause, text, longestStep(), null);
        }

        private Task longestStep() {
            return visits.stream()
                    .max(Comparator.comparingLong(visit -> visit.task().end() - visit.arrival()))
                    .map(Visit::task)
                    .orElse(last);
        }
    }
}
