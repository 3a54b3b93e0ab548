package dev.telar.parallel.search.bounds;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.RouteRule;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * How early each task could run if its job and that job's predecessors had the plant to themselves, and the least time
 * that must follow it. Each figure takes the option that is best for it. The arrays go by task.
 */
final class HeadsAndTails {

    /** The delivery time of a job that plays no part in a term. Sums with it stay far below any real one. */
    static final long NONE = Long.MIN_VALUE / 4;

    /** The earliest start of its setup. */
    final long[] setupHead;

    /** The earliest start of its run. */
    final long[] head;

    final long[] earliestEnd;
    /** The least ticks of its run, or of its largest lot's. */
    final long[] span;
    /** The least wall-clock ticks from its end to its job's completion. */
    final long[] tail;

    private final TaskGraph graph;
    private final LeastSetups setups;
    private final boolean setupBeforeRelease;
    private final int[] order;
    /** The least ticks from the end of the step before to its own. */
    private final long[] length;
    /** By lane of the task in hand: its least ticks. */
    private final long[] laneTicks;

    HeadsAndTails(TaskGraph graph, LeastSetups setups) {
        this.graph = graph;
        this.setups = setups;
        setupBeforeRelease = graph.problem.setupBeforeRelease();
        order = graph.problem.routeRule().inPrecedenceOrder();
        setupHead = new long[graph.tasks];
        head = new long[graph.tasks];
        earliestEnd = new long[graph.tasks];
        span = new long[graph.tasks];
        tail = new long[graph.tasks];
        length = new long[graph.tasks];
        laneTicks = new long[graph.problem.machines().size()];
        for (int job : order) {
            long arrival = graph.problem.jobs().get(job).release();
            for (RouteRule.Link link : graph.problem.routeRule().predecessors(job)) {
                arrival = Math.max(arrival, completion(link.job()) + link.waiting());
            }
            for (int task = graph.firstTask[job]; task <= graph.lastTask(job); task++) {
                time(task, arrival);
                arrival = earliestEnd[task];
            }
            for (int task = graph.lastTask(job); task > graph.firstTask[job]; task--) {
                tail[task - 1] = tail[task] + length[task];
            }
        }
    }

    /** The earliest completion of a job. */
    long completion(int job) {
        return earliestEnd[graph.lastTask(job)];
    }

    /** The earliest completion of a task's job, by the calendars, if the task ends at this tick. */
    long completionAfter(int task, long end) {
        long tick = end;
        for (int later = task + 1; later <= graph.lastTask(graph.jobOf[task]); later++) {
            fillLaneTicks(later);
            long best = Long.MAX_VALUE;
            for (int i = 0; i < graph.stageOf[later].lanes.size(); i++) {
                Stage.Lane lane = graph.stageOf[later].lanes.get(i);
                best = Math.min(best, lane.running().finish(start(later, lane, tick), laneTicks[i]));
            }
            tick = best;
        }
        return tick;
    }

    /** By job: the least by which the makespan exceeds its completion. */
    long[] makespanDeliveries() {
        return deliveries(job -> 0);
    }

    /** By job: the least by which the maximum lateness exceeds its completion, or {@link #NONE}. */
    long[] latenessDeliveries() {
        return deliveries(index -> {
            Job job = graph.problem.jobs().get(index);
            return job.due() == null ? NONE : -job.due();
        });
    }

    /** q_j = max(own_j, max over successors s of (wait + the least length of s's route + q_s)). */
    private long[] deliveries(IntToLongFunction own) {
        long[] delivery = new long[graph.jobs];
        for (int i = order.length - 1; i >= 0; i--) {
            int job = order[i];
            delivery[job] = own.applyAsLong(job);
            for (RouteRule.Link link : graph.problem.routeRule().successors(job)) {
                int first = graph.firstTask[link.job()];
                if (delivery[link.job()] != NONE) {
                    delivery[job] = Math.max(
                            delivery[job], link.waiting() + length[first] + tail[first] + delivery[link.job()]);
                }
            }
        }
        return delivery;
    }

    private void time(int task, long arrival) {
        fillLaneTicks(task);
        setupHead[task] = Long.MAX_VALUE;
        head[task] = Long.MAX_VALUE;
        earliestEnd[task] = Long.MAX_VALUE;
        span[task] = Long.MAX_VALUE;
        length[task] = Long.MAX_VALUE;
        for (int i = 0; i < graph.stageOf[task].lanes.size(); i++) {
            Stage.Lane lane = graph.stageOf[task].lanes.get(i);
            long start = start(task, lane, arrival);
            setupHead[task] = Math.min(setupHead[task], setupStart(lane, arrival));
            head[task] = Math.min(head[task], start);
            earliestEnd[task] = Math.min(earliestEnd[task], lane.running().finish(start, laneTicks[i]));
            span[task] = Math.min(span[task], laneTicks[i]);
            length[task] =
                    Math.min(length[task], lane.waiting() + (setupBeforeRelease ? 0 : setups.own[task]) + laneTicks[i]);
        }
    }

    private void fillLaneTicks(int task) {
        Stage stage = graph.stageOf[task];
        Arrays.fill(laneTicks, 0, stage.lanes.size(), Long.MAX_VALUE);
        for (int option = 0; option < stage.laneOf.length; option++) {
            laneTicks[stage.laneOf[option]] = Math.min(laneTicks[stage.laneOf[option]], graph.ticks(task, option));
        }
    }

    private long setupStart(Stage.Lane lane, long arrival) {
        return setupBeforeRelease ? lane.availableFrom() : Math.max(lane.availableFrom(), arrival + lane.waiting());
    }

    /**
     * Another task may have entered the family, and with other resources, so only the machine's hours count for that.
     */
    private long start(int task, Stage.Lane lane, long arrival) {
        long entered = lane.machine().finish(lane.availableFrom(), setups.before(task));
        long setUp = lane.setting().finish(setupStart(lane, arrival), setups.own[task]);
        return Math.max(arrival + lane.waiting(), Math.max(entered, setUp));
    }
}
