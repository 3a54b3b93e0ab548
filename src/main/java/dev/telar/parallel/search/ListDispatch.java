package dev.telar.parallel.search;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.search.Sorted;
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
    private final double meanLoad;
    private final double tickCost;
    private final Cursor trial;

    ListDispatch(Instance instance, int[] jobs) {
        this.instance = instance;
        this.prices = instance.market().prices;
        this.jobs = jobs;
        Costs costs = instance.costs;
        double meanWeight = Arrays.stream(instance.weight).average().orElse(1);
        meanLoad = Math.max(
                1,
                Arrays.stream(instance.freeJobs)
                                .mapToDouble(instance.durations::shortest)
                                .sum()
                        / instance.machines);
        tickCost = costs.makespan + costs.maxLateness + (costs.tardiness + costs.flowTime) * meanWeight + 1e-6;
        trial = new Cursor(instance);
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

    /** Whether some job that may be split is longer than a machine's fair share of all the work. */
    boolean hasJobsToSpread() {
        return Arrays.stream(jobs).anyMatch(job -> parts(job) > 1);
    }

    /**
     * Appends the jobs in this order; if {@code spread}, long ones in equal lots. {@code thrift} is what a tick of
     * priced work counts against a tick of delay.
     */
    void place(Schedule schedule, int[] order, double thrift, boolean spread) {
        Cursor[] tails = schedule.copyOfTails();
        double workWeight = thrift / Arrays.stream(prices.of).average().orElseThrow();
        for (int job : order) {
            int parts = spread ? parts(job) : 1;
            for (int part = 0; part < parts; part++) {
                int lot = instance.lots.first[job] + part;
                schedule.setQuantity(lot, (instance.lots.units[job] + part) / parts);
                int machine = cheapestMachine(schedule, lot, tails, workWeight);
                tails[machine].follow(tails[machine], job, schedule.quantity(lot));
                if (schedule.machineOf(lot) != PlanEditor.NOWHERE) {
                    schedule.remove(lot);
                }
                schedule.append(lot, machine);
            }
        }
    }

    private int parts(int job) {
        return (int) Math.max(
                1, Math.min(instance.lots.countOf(job), Math.ceil(instance.durations.shortest(job) / meanLoad)));
    }

    private int cheapestMachine(Schedule schedule, int lot, Cursor[] tails, double workWeight) {
        Costs costs = instance.costs;
        int job = schedule.jobOf(lot);
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < tails.length; k++) {
            if (schedule.fits(lot, k)) {
                trial.follow(tails[k], job, schedule.quantity(lot));
                double work = workWeight * prices.of[k] * (trial.setup + trial.duration) * instance.clock[k].stretch();
                double added = (double) costs.setupTime * trial.setup
                        + GUESS * (tickCost * (trial.end + work) + costs.ofJob(instance, job, trial.end));
                if (added < least) {
                    least = added;
                    best = k;
                }
            }
        }
        return best;
    }
}
