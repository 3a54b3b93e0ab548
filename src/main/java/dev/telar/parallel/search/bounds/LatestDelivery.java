package dev.telar.parallel.search.bounds;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A bound on max (C_j + q_j), where C_j is a job's completion and q_j its delivery time. With q = 0 that is the
 * makespan, and with q_j = -d_j the maximum lateness.
 */
final class LatestDelivery {

    /** Some item with a tail of at least {@code tail}, delivery included, ends no sooner than {@code end}. */
    private record Critical(Bottleneck bottleneck, long end, long tail) {

        long value() {
            return end + tail;
        }
    }

    private final TaskGraph graph;
    private final HeadsAndTails times;
    private final long[] delivery;

    private LatestDelivery(TaskGraph graph, HeadsAndTails times, long[] delivery) {
        this.graph = graph;
        this.times = times;
        this.delivery = delivery;
    }

    /** At least one job must have a delivery time. */
    static long of(TaskGraph graph, HeadsAndTails times, long[] delivery, List<Bottleneck> bottlenecks) {
        LatestDelivery bound = new LatestDelivery(graph, times, delivery);
        long latest = Long.MIN_VALUE;
        for (int job = 0; job < graph.jobs; job++) {
            latest = Math.max(latest, times.completion(job) + delivery[job]);
        }
        Critical worst = null;
        for (Bottleneck bottleneck : bottlenecks) {
            Critical critical = bound.preemptive(bottleneck);
            worst = worst == null || critical.value() > worst.value() ? critical : worst;
            latest = Math.max(latest, Math.max(critical.value(), bound.evenlyShared(bottleneck)));
        }
        return worst == null || !graph.hasCalendars() ? latest : Math.max(latest, bound.byCalendars(worst));
    }

    /** Jackson's rule is optimal for the relaxed machine: it always works on the released item of longest tail. */
    private Critical preemptive(Bottleneck at) {
        long[] tails = new long[at.items];
        Arrays.setAll(tails, item -> tail(at, item));
        double[] left = at.work.clone();
        PriorityQueue<Integer> released = new PriorityQueue<>((one, other) -> Long.compare(tails[other], tails[one]));
        Critical worst = new Critical(at, 0, HeadsAndTails.NONE);
        double level = 0;
        for (int next = 1; next <= at.items; next++) {
            level = Math.max(level, at.releaseLevel[next - 1]);
            released.add(next - 1);
            double until = next < at.items ? at.releaseLevel[next] : Double.MAX_VALUE;
            while (level < until && !released.isEmpty()) {
                int item = released.element();
                // Rounding must not leave a crumb of an item to be finished much later.
                if ((level + left[item]) * (1 - Supply.ROUNDING) > until) {
                    left[item] -= until - level;
                    level = until;
                    break;
                }
                level = Math.min(until, level + left[item]);
                released.remove();
                long end = at.supply.timeFor(level);
                if (end + tails[item] > worst.value()) {
                    worst = new Critical(at, end, tails[item]);
                }
            }
        }
        return worst;
    }

    /**
     * Each of m equal machines waits for its first task and is followed by its last one's tail. So the bound is (the m
     * least heads + all durations + the m least tails) / m. Calendars can only add to it.
     */
    private long evenlyShared(Bottleneck at) {
        long[] heads = new long[at.runs.length];
        long[] tails = new long[at.runs.length];
        int count = 0;
        double sum = 0;
        for (int i = 0; i < at.runs.length && at.mostRuns > 1; i++) {
            int task = at.runs[i];
            int job = graph.jobOf[task];
            if (graph.mostLots[job] == 1 && delivery[job] != HeadsAndTails.NONE) {
                heads[count] = times.head[task];
                tails[count++] = times.tail[task] + delivery[job];
                sum += (double) times.span[task];
            }
        }
        if (count <= at.mostRuns) {
            return Long.MIN_VALUE;
        }
        Arrays.sort(heads, 0, count);
        Arrays.sort(tails, 0, count);
        for (int i = 0; i < at.mostRuns; i++) {
            sum += (double) (heads[i] + tails[i] - tails[0]);
        }
        return tails[0] + (long) Math.ceil(sum * (1 - Supply.ROUNDING) / at.mostRuns);
    }

    /** Tails know no calendars, so each job that could be the critical one is followed through its later steps. */
    private long byCalendars(Critical critical) {
        Bottleneck at = critical.bottleneck();
        long least = Long.MAX_VALUE;
        for (int item = 0; item < at.items; item++) {
            long plain = critical.end() + tail(at, item);
            if (plain >= critical.value() && plain < least) {
                int task = at.task[item];
                least = Math.min(
                        least,
                        Math.max(plain, times.completionAfter(task, critical.end()) + delivery[graph.jobOf[task]]));
            }
        }
        return least == Long.MAX_VALUE || critical.tail() <= HeadsAndTails.NONE / 2 ? Long.MIN_VALUE : least;
    }

    private long tail(Bottleneck at, int item) {
        return at.tail[item] + delivery[graph.jobOf[at.task[item]]];
    }
}
