package dev.telar.parallel.search.pricing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A price for each machine's time, from the linear relaxation of the assignment of jobs to machines. Let p_jk be the
 * duration of job j on machine k, and H_k(T) the working time of machine k up to time T. Jobs that may be divided
 * freely can all end by T if some x_jk &ge; 0 satisfy
 *
 * <pre>
 * sum over k of x_jk = 1 for each job,   sum over j of p_jk x_jk &le; H_k(T) for each machine.
 * </pre>
 *
 * <p>By duality they cannot if some prices y_k &ge; 0 have
 *
 * <pre>
 * sum over j of (min over k of y_k p_jk) &gt; sum over k of y_k H_k(T).
 * </pre>
 *
 * <p>The left side is the priced work, and the right the priced capacity. Any prices give a valid lower bound on T, and
 * the optimal dual ones the best. A job belongs on the machine where y_k p_jk is least.
 *
 * <p>The prices are found by a smoothed dual ascent. Each family spreads over its machines by a softmin, and each log
 * price moves by the log of its machine's overload, as in Sinkhorn's scaling. Unlike the simplex method, this takes
 * time in proportion to the number of families, and may stop after any round.
 */
public final class Prices {

    private static final double FIRST_SOFTNESS = 0.1;
    private static final double MOMENTUM = 0.85;
    private static final double LARGEST_STEP = 1.5;
    private static final double LOWEST_LOG_PRICE = -30;
    private static final int ROUNDS_BETWEEN_CHECKS = 10;

    /** By machine. They are above 0, and the largest is 1. */
    public final double[] byMachine;
    /** By family: what a unit of it costs at least. */
    private final double[] cheapest;

    private final Workload workload;

    private Prices(Workload workload, double[] logPrices) {
        this.workload = workload;
        double highest = Arrays.stream(logPrices).max().orElseThrow();
        byMachine = Arrays.stream(logPrices)
                .map(logPrice -> StrictMath.exp(Math.max(logPrice - highest, LOWEST_LOG_PRICE)))
                .toArray();
        cheapest = workload.cheapest(byMachine);
    }

    /** A first guess: each price is the inverse of the machine's mean time. */
    static Prices bySpeed(Workload workload, int machines) {
        return new Prices(
                workload,
                IntStream.range(0, machines)
                        .mapToDouble(machine -> -StrictMath.log(Arrays.stream(workload.time)
                                .mapToDouble(times -> times[machine])
                                .filter(time -> time > 0 && Double.isFinite(time))
                                .average()
                                .orElse(1e9)))
                        .toArray());
    }

    /** The job's priced work: the least price x duration over all machines. */
    public double work(int job) {
        return workload.size[job] * cheapest[workload.familyOf[job]];
    }

    /** The reduced cost: how much more a unit of the family costs on this machine than on its cheapest. */
    public double reducedCost(int family, int machine) {
        return byMachine[machine] * workload.time[family][machine] - cheapest[family];
    }

    /** The priced working time of all machines up to a tick. */
    public double capacity(long until) {
        double total = 0;
        for (int machine = 0; machine < byMachine.length; machine++) {
            total += byMachine[machine] * workload.capacity(machine, until);
        }
        return total;
    }

    /** The first tick by which the machines can have done this much priced work. */
    public long timeFor(double work) {
        return Bisection.first(tick -> capacity(tick) >= work);
    }

    /** The best prices that so many rounds find from these, for families of these sizes. */
    Prices improved(double[] sizes, int rounds, double lastSoftness) {
        double[] logPrices = Arrays.stream(byMachine).map(StrictMath::log).toArray();
        double[] velocity = new double[byMachine.length];
        double[] capacities = new double[byMachine.length];
        Prices best = this;
        long bestTime = -1;
        for (int round = 0; round <= rounds; round++) {
            if (round % ROUNDS_BETWEEN_CHECKS == 0 || round == rounds) {
                Prices current = new Prices(workload, logPrices);
                long time = current.timeFor(current.work(sizes));
                if (time >= bestTime) {
                    best = current;
                    bestTime = time;
                }
                long horizon = bestTime;
                Arrays.setAll(capacities, machine -> Math.max(1e-3, workload.capacity(machine, horizon)));
            }
            double softness = FIRST_SOFTNESS * StrictMath.pow(lastSoftness / FIRST_SOFTNESS, (double) round / rounds);
            step(logPrices, velocity, workload.loads(sizes, logPrices, softness), capacities, softness);
        }
        return best;
    }

    private double work(double[] sizes) {
        return IntStream.range(0, sizes.length)
                .mapToDouble(f -> sizes[f] * cheapest[f])
                .sum();
    }

    private static void step(
            double[] logPrices, double[] velocity, double[] loads, double[] capacities, double softness) {
        double highest = Arrays.stream(logPrices).max().orElseThrow();
        double work = Double.MIN_NORMAL;
        double capacity = 0;
        for (int k = 0; k < loads.length; k++) {
            double price = Exponential.of(logPrices[k] - highest);
            work += price * loads[k];
            capacity += price * capacities[k];
        }
        for (int k = 0; k < loads.length; k++) {
            double overload = StrictMath.log(loads[k] / capacities[k] * capacity / work);
            double push = softness * Math.max(-LARGEST_STEP, Math.min(LARGEST_STEP, overload));
            // Momentum carries a price across a flat region, and is dropped once the overload changes sign.
            velocity[k] = (velocity[k] * push < 0 ? 0 : MOMENTUM * velocity[k]) + push / 2;
            logPrices[k] += velocity[k];
        }
    }

    /** Priced work of so many jobs, less what rounding in doubles and to ticks could have added to it. */
    public static double lessRoundingError(double work, int jobs) {
        return work * (1 - 1e-10) - jobs * 1e-4;
    }
}
