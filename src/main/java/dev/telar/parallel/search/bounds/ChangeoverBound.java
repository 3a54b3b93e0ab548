package dev.telar.parallel.search.bounds;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.SetupTimes;
import dev.telar.parallel.search.core.WorkClock;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.parallel.search.pricing.EntrySetups;
import dev.telar.parallel.search.pricing.Prices;
import dev.telar.parallel.search.pricing.Workload;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A bound on tardiness and setup time together. Alone, each may be 0: machines could keep their products and run late,
 * or change product often and be on time. But either some job ends more than a margin after the last due date, or all
 * the work is done by then, and enough machines must change product for that.
 *
 * <p>The second case is bounded by Lagrangian relaxation of the demands. For any multipliers u_f &ge; 0, the total
 * setup time is at least
 *
 * <pre>
 * sum over f of u_f Q_f - sum over k of max(0, max over f of (u_f H_k / p_fk - s_fk)).
 * </pre>
 *
 * <p>Q_f is the amount of kind f to make, p_fk the time for a unit of it on machine k, s_fk the least setup to it
 * there, and H_k the machine's working time up to the deadline. Subgradient steps improve the multipliers.
 */
final class ChangeoverBound {

    private static final int MAX_PAIRS = 6_000;
    private static final int ROUNDS = 250;
    private static final int MARGINS = 5;

    private final Instance instance;
    private final Workload workload;
    /** One job of each kind, which is a product within a family, and the size of all such jobs. */
    private final int[] sample;

    private final double[] size;
    /** By machine and kind. */
    private final long[][] setup;

    private ChangeoverBound(Instance instance, int[][] kinds) {
        this.instance = instance;
        workload = DualPricing.of(instance).workload;
        EntrySetups entries = DualPricing.of(instance).entries;
        sample = Arrays.stream(kinds).mapToInt(jobs -> jobs[0]).toArray();
        size = Arrays.stream(kinds)
                .mapToDouble(jobs -> Arrays.stream(jobs)
                        .mapToDouble(job -> workload.size[job])
                        .sum())
                .toArray();
        setup = IntStream.range(0, instance.machines)
                .mapToObj(k -> Arrays.stream(sample)
                        .mapToLong(job -> entries.least(job, k))
                        .toArray())
                .toArray(long[][]::new);
    }

    /** What every plan costs beyond these bounds on its single terms. */
    static long beyond(ObjectiveValues least, Instance instance) {
        ObjectiveWeights objective = instance.objective;
        if (objective.tardiness == 0 || objective.setupTime == 0) {
            return 0;
        }
        Workload workload = DualPricing.of(instance).workload;
        int[] jobs = Arrays.stream(instance.freeJobs)
                .filter(job ->
                        instance.due[job] != Instance.NO_DUE && instance.weight[job] > 0 && workload.size[job] > 0)
                .toArray();
        int[][] kinds = workload.kinds(jobs);
        if (jobs.length == 0 || (long) kinds.length * instance.machines > MAX_PAIRS) {
            return 0;
        }
        ChangeoverBound bound = new ChangeoverBound(instance, kinds);
        long lastDue =
                Arrays.stream(jobs).mapToLong(job -> instance.due[job]).max().orElseThrow();
        double maxSetups =
                Arrays.stream(instance.setups).mapToDouble(SetupTimes::longest).sum();
        double best = 0;
        for (int halvings = 0; halvings < MARGINS; halvings++) {
            double lateCost = objective.setupTime * maxSetups / (1 << halvings);
            long margin =
                    least.get(Term.TARDINESS) + (long) Math.min(lateCost / objective.tardiness, Timeline.MAX_TICKS);
            if (lateCost > best && (!instance.hasCalendars || lastDue + margin <= WorkClock.EXACT_TICKS)) {
                long setups = instance.pinnedValues.get(Term.SETUP_TIME)
                        + bound.setupsToFinishBy(Math.max(0, lastDue + margin));
                double ifLate = (double) objective.tardiness * (margin - least.get(Term.TARDINESS));
                best = Math.max(
                        best, Math.min(ifLate, (double) objective.setupTime * (setups - least.get(Term.SETUP_TIME))));
            }
        }
        return (long) (best * (1 - 1e-10));
    }

    private long setupsToFinishBy(long tick) {
        double[] capacity = IntStream.range(0, instance.machines)
                .mapToDouble(k -> workload.capacity(k, tick) + 1)
                .toArray();
        // The multipliers u_f. They start where a machine's whole output just pays for one setup.
        double[] multiplier = new double[size.length];
        Arrays.fill(
                multiplier,
                Math.max(1, instance.setups[0].longest())
                        / Arrays.stream(capacity).average().orElseThrow());
        double best = 0;
        for (int round = 0; round < ROUNDS; round++) {
            double[] made = new double[size.length];
            double value = 0;
            for (int k = 0; k < capacity.length; k++) {
                value -= machineTerm(k, capacity[k], multiplier, made);
            }
            double step = 0.5 * StrictMath.pow(0.01, (double) round / ROUNDS);
            for (int kind = 0; kind < size.length; kind++) {
                value += Prices.lessRoundingError(multiplier[kind] * size[kind], 0);
                multiplier[kind] *= 1 + step * Math.max(-1, 1 - made[kind] / size[kind]);
            }
            best = Math.max(best, value);
        }
        return (long) Math.min(best, Timeline.MAX_TICKS);
    }

    /** One machine's term in the second sum. It also adds the output that gives this value to {@code made}. */
    private double machineTerm(int machine, double capacity, double[] multiplier, double[] made) {
        double most = 0;
        int chosen = -1;
        for (int kind = 0; kind < size.length; kind++) {
            double value = multiplier[kind] * output(machine, capacity, kind) - setup[machine][kind];
            if (value > most) {
                most = value;
                chosen = kind;
            }
        }
        if (chosen >= 0) {
            made[chosen] += output(machine, capacity, chosen);
        }
        return most;
    }

    private double output(int machine, double capacity, int kind) {
        return capacity / Math.max(1e-12, workload.time[workload.familyOf[sample[kind]]][machine]);
    }
}
