package dev.telar.flowshop.search;

import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The one-machine lower bound (Ignall and Schrage, 1965) for a node that has only a prefix. Each machine i must process
 * the set U of unscheduled jobs after its front r[i], and each job j then needs its tail q[i][j] on the later machines:
 *
 * <pre>
 * makespan  >= r[i] + (sum over U of p[i][j]) + (min over U of q[i][j])
 * flow time >= F + sum over U of (C[i][j] + q[i][j])
 * </pre>
 *
 * <p>F is the flow time of the prefix, and C[i][j] is the completion time of j if machine i runs U shortest first from
 * r[i]. Each bound is the largest over the machines. An instance is immutable, and threads share it.
 */
public final class MachineBound {

    private final Shop shop;
    /** For each machine, the jobs in order of rising time on it. */
    private final int[][] shortestFirst;
    /** {@code tails[i][j]} is the total time of job j on the machines after i. */
    private final int[][] tails;

    MachineBound(Shop shop) {
        this.shop = shop;
        shortestFirst = Arrays.stream(shop.byMachine)
                .map(times -> Sorted.by(shop.fileOrder(), job -> times[job]))
                .toArray(int[][]::new);
        tails = new int[shop.machines][shop.jobs];
        for (int machine = shop.machines - 2; machine >= 0; machine--) {
            for (int job = 0; job < shop.jobs; job++) {
                tails[machine][job] = tails[machine + 1][job] + shop.byMachine[machine + 1][job];
            }
        }
    }

    /**
     * Returns the bound for the whole problem, in steps. The makespan is also at least the longest job's total time.
     */
    public static long of(Shop shop) {
        int longest = IntStream.range(0, shop.jobs).map(shop::totalTime).max().orElse(0);
        return shop.machineBound().of(Node.root(shop), longest, new boolean[shop.jobs]);
    }

    /** {@code unscheduled} is scratch space, with an entry for each job. */
    long of(Node node, int minMakespan, boolean[] unscheduled) {
        Arrays.fill(unscheduled, false);
        for (int position = node.from; position < node.to; position++) {
            unscheduled[node.order[position]] = true;
        }
        int makespan = minMakespan;
        long flow = 0;
        for (int machine = 0; machine < shop.machines; machine++) {
            int end = node.front[machine];
            int minTail = node.unscheduledJobs() == 0 ? 0 : Integer.MAX_VALUE;
            long sum = 0;
            for (int job : shortestFirst[machine]) {
                if (unscheduled[job]) {
                    end += shop.byMachine[machine][job];
                    sum += end + tails[machine][job];
                    minTail = Math.min(minTail, tails[machine][job]);
                }
            }
            makespan = Math.max(makespan, end + minTail);
            flow = Math.max(flow, sum);
        }
        return shop.cost(makespan, node.flow + flow);
    }
}
