package dev.telar.parallel.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * A start for any problem: jobs are taken in some order, and each joins the queue where it adds least in its own cost,
 * its setup, its priced work and the time at which it ends.
 */
final class ListDispatch {

    /** A setup's cost is certain, and the other costs are guesses that later jobs may undo. */
    private static final double GUESS = 0.01;

    private final Instance instance;
    private final Prices prices;
    private final int[] jobs;

    ListDispatch(Instance instance, int[] jobs) {
        this.instance = instance;
        this.prices = instance.market().prices;
        this.jobs = jobs;
    }

    /** The textbook orders that suit the objective. */
    List<Supplier<int[]>> orders() {
        Costs costs = instance.costs;
        IntToDoubleFunction release = job -> (double) instance.release[job];
        Supplier<int[]> longestFirst = () -> Sorted.by(jobs, job -> -prices.work(job));
        List<Supplier<int[]>> orders = new ArrayList<>();
        if (costs.usesDueDates()) {
            orders.add(() -> Sorted.by(longestFirst.get(), job -> (double) instance.due[job]));
        }
        if (costs.sumsOverJobs()) {
            orders.add(() ->
                    Sorted.by(Sorted.by(jobs, job -> prices.work(job) / (instance.weight[job] + 1e-9)), release));
        }
        if (costs.makespan > 0 || orders.isEmpty()) {
            orders.add(() -> Sorted.by(longestFirst.get(), release));
        }
        if (instance.hasSetups) {
            Supplier<int[]> first = orders.get(0);
            orders.add(() -> Sorted.by(first.get(), job -> instance.product[job]));
        }
        return orders;
    }

    /** Appends the jobs in this order. {@code thrift} is what a tick of priced work counts against a tick of delay. */
    void place(Schedule schedule, int[] order, double thrift) {
        Costs costs = instance.costs;
        double meanWeight = Arrays.stream(instance.weight).average().orElse(1);
        double tickCost = costs.makespan + costs.maxLateness + (costs.tardiness + costs.flowTime) * meanWeight + 1e-6;
        double workWeight = thrift / Arrays.stream(prices.of).average().orElseThrow();
        Cursor[] tails = schedule.copyOfTails();
        Cursor trial = new Cursor(instance);
        for (int job : order) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < tails.length; k++) {
                if (instance.durations.canRun(job, k)) {
                    trial.follow(tails[k], job, instance.lots.units[job]);
                    double work =
                            workWeight * prices.of[k] * (trial.setup + trial.duration) * instance.clock[k].stretch();
                    double added = (double) costs.setupTime * trial.setup
                            + GUESS * (tickCost * (trial.end + work) + costs.ofJob(instance, job, trial.end));
                    if (added < least) {
                        least = added;
                        best = k;
                    }
                }
            }
            tails[best].follow(tails[best], job, instance.lots.units[job]);
            schedule.append(instance.lots.first[job], best);
        }
    }
}
