package dev.telar.parallel.search.bounds;

import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A set of machines or a resource, relaxed to one machine that may interrupt its work and that does H(t) of it by tick
 * t. Its items are the runs and the least setups of the tasks that cannot avoid it. They are in order of rising head.
 */
final class Bottleneck {

    final Supply supply;
    final int items;
    /** By item. */
    final int[] task;

    final double[] work;
    /** H(r), where r is the item's head: no work before that level is the item's. */
    final double[] releaseLevel;
    /** The least wall-clock ticks from the item's end to its job's completion. */
    final long[] tail;

    /** The tasks whose runs are items, and how many of them can run at once. */
    final int[] runs;

    final long mostRuns;

    /** The items as they are gathered. */
    private static final class Items {

        int count;
        int[] task = new int[16];
        double[] work = new double[16];
        long[] head = new long[16];
        long[] tail = new long[16];

        boolean add(int ofTask, double itsWork, long itsHead, long itsTail) {
            if (itsWork <= 0) {
                return false;
            }
            if (count == task.length) {
                task = Arrays.copyOf(task, 2 * count);
                work = Arrays.copyOf(work, 2 * count);
                head = Arrays.copyOf(head, 2 * count);
                tail = Arrays.copyOf(tail, 2 * count);
            }
            task[count] = ofTask;
            work[count] = itsWork;
            head[count] = itsHead;
            tail[count++] = itsTail;
            return true;
        }
    }

    /** The tasks of one family or mold here: how many, the least work for a tick of setup, and the most urgent. */
    private static final class Entry {

        int count;
        double rate = Double.MAX_VALUE;
        int task;
        long urgency = Long.MIN_VALUE;
    }

    /** {@code delivery} is by job, and says which task a family's entry is charged to. Any choice is valid. */
    Bottleneck(Demand demand, TaskGraph graph, LeastSetups setups, HeadsAndTails times, long[] delivery) {
        Items found = new Items();
        int[] running = new int
                [demand.claims.stream().mapToInt(claim -> claim.stage().count).sum()];
        int runCount = 0;
        for (Demand.Claim claim : demand.claims) {
            Stage stage = claim.stage();
            for (int place = stage.first; place < stage.first + stage.count; place++) {
                int each = graph.byStage[place];
                if (found.add(
                        each,
                        stage.leastWork(claim.runRates(), graph.size[graph.jobOf[each]]),
                        times.head[each],
                        times.tail[each])) {
                    running[runCount++] = each;
                }
                found.add(
                        each,
                        claim.setupRate() * setups.own[each],
                        times.setupHead[each],
                        times.span[each] + times.tail[each]);
            }
        }
        for (LeastSetups.Layer layer : setups.layers) {
            entries(demand.claims, layer, graph, times, delivery).forEach((group, entry) -> {
                if (demand.isMachines || entry.count == layer.groupSizes()[group]) {
                    found.add(
                            entry.task,
                            entry.rate * layer.extra()[entry.task],
                            0,
                            times.span[entry.task] + times.tail[entry.task]);
                }
            });
        }
        runs = Arrays.copyOf(running, runCount);
        mostRuns = demand.mostRuns;
        items = found.count;
        int[] order = Sorted.by(upTo(items), item -> (double) found.head[item]);
        supply = new Supply(
                demand.sources,
                demand.fullRate,
                items == 0 ? 0 : found.head[order[items - 1]],
                Arrays.stream(found.work).sum());
        task = new int[items];
        work = new double[items];
        releaseLevel = new double[items];
        tail = new long[items];
        for (int i = 0; i < items; i++) {
            task[i] = found.task[order[i]];
            work[i] = found.work[order[i]];
            releaseLevel[i] = supply.by(found.head[order[i]]);
            tail[i] = found.tail[order[i]];
        }
    }

    /** The numbers from 0 up to this one. */
    static int[] upTo(int count) {
        int[] numbers = new int[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = i;
        }
        return numbers;
    }

    /** By group. */
    private static Map<Integer, Entry> entries(
            List<Demand.Claim> claims, LeastSetups.Layer layer, TaskGraph graph, HeadsAndTails times, long[] delivery) {
        Map<Integer, Entry> entries = new HashMap<>();
        for (Demand.Claim claim : claims) {
            for (int place = claim.stage().first; place < claim.stage().first + claim.stage().count; place++) {
                int each = graph.byStage[place];
                if (layer.extra()[each] > 0) {
                    Entry entry = entries.computeIfAbsent(layer.groupOf()[each], unseen -> new Entry());
                    long urgency = times.span[each] + times.tail[each] + delivery[graph.jobOf[each]];
                    entry.count++;
                    entry.rate = Math.min(entry.rate, claim.setupRate());
                    if (urgency > entry.urgency) {
                        entry.urgency = urgency;
                        entry.task = each;
                    }
                }
            }
        }
        return entries;
    }
}
