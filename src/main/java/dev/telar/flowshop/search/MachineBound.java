package dev.telar.flowshop.search;

import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A cost that no completion of a node can beat, from one machine at a time (Ignall and Schrage, 1965). The machine must
 * do all open jobs after the prefix, at best shortest first, and each must then pass the machines after it.
 */
public final class MachineBound {

    /** By machine: the jobs by rising time, and each job's time on the machines after it. Threads share them. */
    @SuppressWarnings("ArrayRecordComponent")
    record Orders(int[][] shortestFirst, int[][] after) {

        static Orders of(Shop shop) {
            int[][] after = new int[shop.machines][shop.jobs];
            for (int machine = shop.machines - 2; machine >= 0; machine--) {
                for (int job = 0; job < shop.jobs; job++) {
                    after[machine][job] = after[machine + 1][job] + shop.byMachine[machine + 1][job];
                }
            }
            return new Orders(
                    Arrays.stream(shop.byMachine)
                            .map(times -> Sorted.by(shop.fileOrder(), job -> times[job]))
                            .toArray(int[][]::new),
                    after);
        }
    }

    private final Shop shop;

    private final int[][] shortestFirst;

    private final int[][] after;
    private final boolean[] open;

    MachineBound(Shop shop) {
        this.shop = shop;
        shortestFirst = shop.machineOrders().shortestFirst();
        after = shop.machineOrders().after();
        open = new boolean[shop.jobs];
    }

    /** The bound for the whole problem, in the shop's steps. No plan is shorter than its longest job, either. */
    public static long of(Shop shop) {
        int longest = IntStream.range(0, shop.jobs)
                .map(job -> shop.time(job, 0, shop.machines))
                .max()
                .orElse(0);
        return new MachineBound(shop).of(Node.root(shop), longest);
    }

    /** For a node that has no suffix. */
    long of(Node node) {
        return of(node, 0);
    }

    private long of(Node node, int leastMakespan) {
        Arrays.fill(open, false);
        for (int position = node.from; position < node.to; position++) {
            open[node.order[position]] = true;
        }
        int makespan = leastMakespan;
        long flow = 0;
        for (int machine = 0; machine < shop.machines; machine++) {
            int end = node.front[machine];
            int leastAfter = node.openJobs() == 0 ? 0 : Integer.MAX_VALUE;
            long sum = 0;
            for (int job : shortestFirst[machine]) {
                if (open[job]) {
                    end += shop.byMachine[machine][job];
                    sum += end + after[machine][job];
                    leastAfter = Math.min(leastAfter, after[machine][job]);
                }
            }
            makespan = Math.max(makespan, end + leastAfter);
            flow = Math.max(flow, sum);
        }
        return shop.cost(makespan, node.flow + flow);
    }
}
