package dev.telar.parallel.search;

import dev.telar.parallel.model.PlanEditor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A setup-aware start. Jobs are taken by priority, and each joins the queue where it adds least: its own cost and its
 * setup, its priced work, and the time at which it ends. A dear setup keeps a machine on its product, so campaigns
 * form. A few priorities and weightings are tried, and the best plan is kept.
 */
public final class PricedDispatch {

    /** How much a tick of wasted priced work counts against a tick of later completion. */
    private static final double[] THRIFTS = {30, 4, 200, 1};
    /** All trials together may look at this many pairs of a job and a machine. */
    private static final long WORK = 6_000_000;

    private final Instance instance;
    private final Prices prices;
    private final double[] cheapness;

    private PricedDispatch(Instance instance) {
        this.instance = instance;
        this.prices = instance.market().prices;
        double mean = Arrays.stream(prices.of).average().orElseThrow();
        this.cheapness = Arrays.stream(prices.of).map(price -> price / mean).toArray();
    }

    /**
     * A plan that keeps the order of the given lots and adds every job that they lack. A job whose lots break a rule is
     * placed anew. At most so many trials are made, and after the first only while {@code stop} allows.
     */
    public static Queues complete(Instance instance, Queues partial, int trials, BooleanSupplier stop) {
        Schedule schedule = new Schedule(instance, partial);
        int[] missing = withdrawUnsound(schedule);
        Queues sound = schedule.queues();
        PricedDispatch dispatch = new PricedDispatch(instance);
        List<int[]> orders = dispatch.orders(missing);
        long affordable = Math.max(1, WORK / ((long) (missing.length + 1) * instance.machines));
        Queues best = sound;
        long bestCost = Long.MAX_VALUE;
        for (int trial = 0;
                trial < Math.min(Math.min(trials, affordable), (long) orders.size() * THRIFTS.length);
                trial++) {
            schedule.load(sound);
            dispatch.place(schedule, orders.get(trial % orders.size()), THRIFTS[trial / orders.size()]);
            if (schedule.cost() < bestCost) {
                bestCost = schedule.cost();
                best = schedule.queues();
            }
            if (stop.getAsBoolean()) {
                break;
            }
        }
        return best;
    }

    /** Takes out, and makes whole, each job that has a lot in no queue or in one that it may not be in. */
    private static int[] withdrawUnsound(Schedule schedule) {
        Lots lots = schedule.instance().lots;
        IntPredicate unsound = lot -> schedule.quantity(lot) > 0
                && (schedule.machineOf(lot) == PlanEditor.NOWHERE
                        || !schedule.fits(lot, schedule.machineOf(lot))
                        || schedule.quantity(lot) < schedule.minQuantity(lot));
        int[] jobs = IntStream.range(0, lots.count)
                .filter(unsound)
                .map(schedule::jobOf)
                .distinct()
                .toArray();
        for (int job : jobs) {
            for (int lot = lots.first[job]; lot < lots.first[job + 1]; lot++) {
                if (schedule.machineOf(lot) != PlanEditor.NOWHERE) {
                    schedule.remove(lot);
                }
                schedule.setQuantity(lot, lot == lots.first[job] ? lots.units[job] : 0);
            }
        }
        return jobs;
    }

    private List<int[]> orders(int[] jobs) {
        long[] due = instance.due;
        long[] release = instance.release;
        Comparator<Integer> longestFirst = Comparator.comparingDouble(job -> -prices.work(job));
        Comparator<Integer> byRelease = Comparator.comparingLong(job -> release[job]);
        Comparator<Integer> byProduct = Comparator.comparingInt(job -> instance.product[job]);
        Comparator<Integer> densestFirst =
                Comparator.comparingDouble(job -> prices.work(job) / (instance.weight[job] + 1e-9));
        List<Comparator<Integer>> priorities = new ArrayList<>();
        if (instance.costs.usesDueDates()) {
            priorities.add(Comparator.<Integer>comparingLong(job -> due[job]).thenComparing(longestFirst));
            if (instance.hasReleases) {
                priorities.add(Comparator.comparingLong(job -> release[job] + due[job]));
            }
        }
        if (instance.costs.sumsOverJobs()) {
            priorities.add(byRelease.thenComparing(densestFirst));
        }
        if (instance.costs.makespan > 0 || priorities.isEmpty()) {
            priorities.add(byRelease.thenComparing(longestFirst));
        }
        if (instance.hasSetups) {
            priorities.add(byProduct.thenComparing(priorities.get(0)));
        }
        return priorities.stream()
                .map(priority -> Arrays.stream(jobs)
                        .boxed()
                        .sorted(priority)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toList();
    }

    private void place(Schedule schedule, int[] jobs, double thrift) {
        Costs costs = instance.costs;
        double meanWeight = Arrays.stream(instance.weight).average().orElse(1);
        double tickCost =
                (costs.makespan + costs.maxLateness + (costs.tardiness + costs.flowTime) * meanWeight) / 100 + 1e-9;
        Cursor[] tails = new Cursor[instance.machines];
        for (int k = 0; k < tails.length; k++) {
            tails[k] = new Cursor(instance);
            tails[k].follow(schedule.tail(k), 0, 0);
        }
        Cursor trial = new Cursor(instance);
        for (int job : jobs) {
            int best = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < tails.length; k++) {
                if (instance.durations.canRun(job, k)) {
                    trial.follow(tails[k], job, instance.lots.units[job]);
                    double waste = thrift * cheapness[k] * (trial.setup + trial.duration) * instance.clock[k].stretch();
                    double added = tickCost * (trial.end + waste)
                            + (double) costs.setupTime * trial.setup
                            + costs.ofJob(instance, job, trial.end) / 100;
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
