package dev.telar.parallel.search.construction;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineState;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.parallel.search.pricing.Prices;
import dev.telar.search.Sorted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/**
 * List scheduling for any problem. Jobs are taken in some order, and each joins the queue where it adds least in its
 * own cost, its setup, its priced work and the time at which it ends.
 */
final class ListDispatch {

    /** The weight of every cost but the setup's. The setup is certain, while later jobs may change the others. */
    private static final double GUESS = 0.01;

    private final Instance instance;
    private final Prices prices;
    private final int[] jobs;
    private final double meanLoad;
    private final double tickCost;
    private final MachineState trial;

    ListDispatch(Instance instance, int[] jobs) {
        this.instance = instance;
        this.prices = DualPricing.of(instance).prices;
        this.jobs = jobs;
        ObjectiveWeights objective = instance.objective;
        double meanWeight = Arrays.stream(instance.weight).average().orElse(1);
        meanLoad = Math.max(
                1,
                Arrays.stream(instance.freeJobs)
                                .mapToDouble(instance.durations::shortest)
                                .sum()
                        / instance.machines);
        tickCost = objective.makespan
                + objective.maxLateness
                + (objective.tardiness + objective.flowTime) * meanWeight
                + 1e-6;
        trial = new MachineState(instance);
    }

    /** The textbook orders that suit the objective. */
    List<Supplier<int[]>> orders() {
        ObjectiveWeights objective = instance.objective;
        IntToDoubleFunction release = job -> (double) instance.release[job];
        Supplier<int[]> longestFirst = () -> Sorted.by(jobs, job -> -prices.work(job));
        List<Supplier<int[]>> orders = new ArrayList<>();
        if (objective.usesDueDates()) {
            orders.add(() -> Sorted.by(longestFirst.get(), job -> (double) instance.due[job]));
        }
        if (objective.sumsOverJobs()) {
            orders.add(() ->
                    Sorted.by(Sorted.by(jobs, job -> prices.work(job) / (instance.weight[job] + 1e-9)), release));
        }
        if (objective.makespan > 0 || orders.isEmpty()) {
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
     * Appends the jobs in this order; if {@code spread}, long ones in equal lots. {@code workPenalty} is what a tick of
     * priced work counts against a tick of delay.
     */
    void place(Schedule schedule, int[] order, double workPenalty, boolean spread) {
        MachineState[] tails = schedule.copyOfTails();
        double workWeight =
                workPenalty / Arrays.stream(prices.byMachine).average().orElseThrow();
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

    private int cheapestMachine(Schedule schedule, int lot, MachineState[] tails, double workWeight) {
        ObjectiveWeights objective = instance.objective;
        int job = schedule.jobOf(lot);
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < tails.length; k++) {
            if (schedule.fits(lot, k)) {
                trial.follow(tails[k], job, schedule.quantity(lot));
                double work = workWeight
                        * prices.byMachine[k]
                        * (trial.setup + trial.duration)
                        * instance.clock[k].wallPerWork();
                double added = (double) objective.setupTime * trial.setup
                        + GUESS * (tickCost * (trial.end + work) + objective.ofJob(instance, job, trial.end));
                if (added < least) {
                    least = added;
                    best = k;
                }
            }
        }
        return best;
    }
}
