package dev.telar.parallel.search.pricing;

import dev.telar.parallel.search.core.Instance;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Draws a machine for a job, with odds of exp(-R / (s W)). R is how much more the job's priced work is on that machine
 * than on its cheapest, and W is the mean priced work of a job. The spread s is 0.5 q^-0.9, with q jobs for each
 * machine: in short queues, how well a job fits counts for more than its price. The constants were fitted on garment
 * plants and on the problems of Vallada and Ruiz (2011).
 */
public final class MachineSampler {

    private static final int TABLE_SIZE = 128;
    /** The factor in s; and the least s where every job has setups of its own. */
    private static final double SPREAD = 0.5;

    private static final double SPREAD_WITH_SETUPS = 0.7;
    /** The share of draws that are uniform over the eligible machines, so that every plan stays reachable. */
    private static final double FLAT_SHARE = 0.03;

    private final Instance instance;
    private final int[] familyOf;
    private final char[][] table;

    MachineSampler(Instance instance, Workload workload, Prices prices) {
        this.instance = instance;
        familyOf = workload.familyOf;
        table = new char[workload.families()][];
        double jobsEach = Math.max(1, (double) instance.freeJobs.length / instance.machines);
        double meanWork = Arrays.stream(instance.freeJobs)
                .mapToDouble(prices::work)
                .average()
                .orElse(0);
        double[] sizes = workload.familySizes(instance.freeJobs, instance.freeJobs.length);
        int[] members = new int[sizes.length];
        Arrays.stream(instance.freeJobs).forEach(job -> members[familyOf[job]]++);
        double spread = SPREAD * StrictMath.pow(jobsEach, -0.9);
        if (instance.hasSetups && workload.families() == instance.freeJobs.length) {
            // Then the neighbours that a job finds on a machine matter as much as its price there.
            spread = Math.max(spread, SPREAD_WITH_SETUPS);
        }
        double width = Math.max(1e-9, spread * meanWork);
        Arrays.setAll(table, family -> table(prices, family, sizes[family] / members[family] / width));
    }

    public int draw(int job, RandomGenerator random) {
        int bits = random.nextInt();
        if ((bits >>> 16) < FLAT_SHARE * (1 << 16)) {
            int machine = random.nextInt(instance.machines);
            if (instance.durations.canRun(job, machine)) {
                return machine;
            }
        }
        return table[familyOf[job]][bits & (TABLE_SIZE - 1)];
    }

    private char[] table(Prices prices, int family, double sensitivity) {
        double[] odds = new double[instance.machines];
        for (int machine = 0; machine < odds.length; machine++) {
            double reducedCost = prices.reducedCost(family, machine);
            odds[machine] = reducedCost == 0
                    ? 1
                    : Double.isFinite(reducedCost) ? Exponential.of(-reducedCost * sensitivity) : 0;
        }
        double total = Arrays.stream(odds).sum();
        char[] drawn = new char[TABLE_SIZE];
        double passed = odds[0];
        for (int entry = 0, machine = 0; entry < TABLE_SIZE; entry++) {
            while (passed < total * (entry + 0.5) / TABLE_SIZE) {
                passed += odds[++machine];
            }
            drawn[entry] = (char) machine;
        }
        return drawn;
    }
}
