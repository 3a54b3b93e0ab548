package dev.telar.parallel.search.construction;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineState;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A dispatching rule for plants with a few products and dated orders, in the spirit of apparent tardiness cost with
 * setups (Lee, Bhaskaran and Pinedo, 1997). The machine that is free first looks at each product's most urgent released
 * job, and takes the one with the least
 *
 * <pre>
 * d / D + a L / P + b R.
 * </pre>
 *
 * <p>Here d is the job's due date, D the median time from release to due date, L the time that the machine would lose
 * to a setup or a wait, P the mean duration, and R the share by which the job's priced work on this machine exceeds its
 * least. So a machine stays on its product until another is pressing.
 */
final class CampaignDispatch {

    private static final int MAX_KINDS = 100;

    /** The factors a and b. */
    record Weights(double lostTime, double waste) {}

    private final Instance instance;
    private final DualPricing pricing;
    /** The jobs of each kind, which is a product within a family, by release. */
    private final int[][] kinds;

    private final double window;
    private final double meanDuration;
    private final long lastDue;

    CampaignDispatch(Instance instance, int[] jobs) {
        this.instance = instance;
        pricing = DualPricing.of(instance);
        kinds = pricing.workload.kinds(Sorted.by(jobs, job -> (double) instance.release[job]));
        int[] dated = Arrays.stream(jobs)
                .filter(job -> instance.due[job] != Instance.NO_DUE)
                .toArray();
        double[] windows = Arrays.stream(dated)
                .mapToDouble(job -> (double) (instance.due[job] - instance.release[job]))
                .sorted()
                .toArray();
        meanDuration = Math.max(
                1,
                Arrays.stream(jobs)
                        .mapToDouble(instance.durations::shortest)
                        .average()
                        .orElse(1));
        window = Math.max(meanDuration, windows.length == 0 ? 0 : windows[windows.length / 2]);
        lastDue = Arrays.stream(dated).mapToLong(job -> instance.due[job]).max().orElse(0);
    }

    boolean applies() {
        return instance.objective.usesDueDates()
                && (instance.hasSetups || instance.hasReleases)
                && kinds.length <= MAX_KINDS;
    }

    /** Appends every job to the schedule. */
    void place(Schedule schedule, Weights weights) {
        MachineState[] tails = schedule.copyOfTails();
        PriorityQueue<MachineState> free = new PriorityQueue<>(
                Comparator.<MachineState>comparingLong(tail -> tail.end).thenComparingInt(tail -> tail.machine));
        free.addAll(Arrays.asList(tails));
        List<Pool> pools = Arrays.stream(kinds).map(Pool::new).toList();
        while (!free.isEmpty()) {
            MachineState tail = free.remove();
            Pool best = null;
            double least = Double.POSITIVE_INFINITY;
            for (Pool pool : pools) {
                int job = pool.next(tail.end);
                double priorityIndex = job >= 0 && instance.durations.canRun(job, tail.machine)
                        ? priorityIndex(job, tail, weights)
                        : least;
                if (priorityIndex < least) {
                    least = priorityIndex;
                    best = pool;
                }
            }
            if (best != null) {
                int job = best.take();
                tail.follow(tail, job, instance.lots.units[job]);
                schedule.append(instance.lots.first[job], tail.machine);
                free.add(tail);
            }
        }
    }

    private double priorityIndex(int job, MachineState tail, Weights weights) {
        int machine = tail.machine;
        long setup = instance.setups[machine].between(tail.product, instance.product[job]);
        long lost = Math.max(setup, instance.releaseWork.on(machine, job) - tail.work);
        double cheapest = pricing.prices.work(job);
        double waste = cheapest == 0
                ? 0
                : pricing.prices.reducedCost(pricing.workload.familyOf[job], machine)
                        * pricing.workload.size[job]
                        / cheapest;
        return Math.min(instance.due[job], lastDue) / window
                + weights.lostTime() * lost / meanDuration
                + weights.waste() * waste;
    }

    /** The unplanned jobs of one kind. */
    private final class Pool {

        private final int[] byRelease;
        private final PriorityQueue<Integer> released = new PriorityQueue<>(
                Comparator.<Integer>comparingLong(job -> instance.due[job]).thenComparingInt(job -> job));
        private int admitted;

        Pool(int[] byRelease) {
            this.byRelease = byRelease;
        }

        /** The most urgent job that is released by now, or else the next to be released, or else -1. */
        int next(long now) {
            while (admitted < byRelease.length && instance.release[byRelease[admitted]] <= now) {
                released.add(byRelease[admitted++]);
            }
            if (released.isEmpty()) {
                return admitted < byRelease.length ? byRelease[admitted] : -1;
            }
            return released.element();
        }

        int take() {
            return released.isEmpty() ? byRelease[admitted++] : released.remove();
        }
    }
}
