package dev.telar.parallel.search.bounds;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.WorkClock;
import dev.telar.parallel.search.pricing.Bisection;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.parallel.search.pricing.DueDates;
import dev.telar.parallel.search.pricing.Exponential;
import dev.telar.parallel.search.pricing.Prices;
import dev.telar.parallel.search.pricing.Workload;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A bound on maximum lateness from all due dates at once. {@link Prices} test whether the work due by one date fits.
 * But the machines that suit an early order may have no room before its date, though they have by a later one.
 *
 * <p>So time is cut into stages at due dates D_1, D_2, ..., and machine k has a price y_sk in stage s that never rises
 * with s. No plan has a maximum lateness of L or less if
 *
 * <pre>
 * sum over j of (min over k of y_s(j)k p_jk) &gt; sum over s, k of y_sk (H_k(D_s + L) - H_k(D_s-1 + L)).
 * </pre>
 *
 * <p>Here s(j) is the stage in which job j is due, p_jk its duration, and H_k(t) the machine's working time up to t.
 * The prices climb the smoothed dual with momentum, and {@link Isotonic} regression puts them back in order.
 */
final class StagedPrices {

    /** The budget for the prices, counted in evaluations of one family on one machine. */
    private static final long WORK = 4_000_000;

    private static final int MAX_STAGES = 96;
    private static final int MIN_STAGES = 6;
    private static final int MIN_ROUNDS = 150;
    private static final int MAX_ROUNDS = 1_000;
    private static final int ROUNDS_BETWEEN_CHECKS = 10;
    private static final double FIRST_SOFTNESS = 0.004;
    private static final double LAST_SOFTNESS = 0.0003;
    private static final double STEP = 0.6;
    private static final double MOMENTUM = 0.92;
    /** In one step, a machine's overload in a stage counts as this many times its capacity at most. */
    private static final double MAX_OVERLOAD = 10;

    private final Workload workload;
    private final int jobs;
    private final int machines;
    /** By stage: the date that ends it, and the size of each family that is due in it. */
    private final long[] dates;

    private final double[][] sizes;
    /** By stage and machine. */
    private final double[][] logPrices;

    private final double[][] velocity;

    private StagedPrices(Instance instance, int[] byDueDate, int[] counts, Prices start) {
        workload = DualPricing.of(instance).workload;
        jobs = byDueDate.length;
        machines = instance.machines;
        dates = Arrays.stream(counts)
                .mapToLong(count -> instance.due[byDueDate[count - 1]])
                .toArray();
        sizes = new double[counts.length][];
        Arrays.setAll(sizes, stage -> {
            int from = stage == 0 ? 0 : counts[stage - 1];
            return workload.familySizes(Arrays.copyOfRange(byDueDate, from, counts[stage]), counts[stage] - from);
        });
        logPrices = new double[counts.length][];
        Arrays.setAll(
                logPrices,
                stage -> Arrays.stream(start.byMachine).map(StrictMath::log).toArray());
        velocity = new double[counts.length][machines];
    }

    /** A lateness that some job must reach, given the worst that single dates show. */
    static long lateness(Instance instance, int[] dated, DueDates.CriticalDueDate critical) {
        // A date in the far future means no due date, and using it would have the calendars worked out that far.
        int[] byDueDate = Arrays.stream(dated)
                .filter(job -> !instance.hasCalendars
                        || instance.due[job] + Math.max(0, critical.lateness()) <= WorkClock.EXACT_TICKS)
                .toArray();
        int jobs = byDueDate.length;
        for (int stages = MAX_STAGES; stages >= MIN_STAGES && instance.machines > 1 && jobs > 1; stages /= 2) {
            int[] counts = stageEnds(instance, byDueDate, Math.min(jobs, critical.jobs()), stages);
            long cells = Math.min(
                    jobs,
                    (long) counts.length * DualPricing.of(instance).workload.families());
            long affordable = WORK / cells / instance.machines;
            if (counts.length > 1 && affordable >= MIN_ROUNDS) {
                int rounds = (int) Math.min(Math.min(MAX_ROUNDS, 20L * jobs), affordable);
                return new StagedPrices(instance, byDueDate, counts, critical.prices())
                        .climb(rounds, critical.lateness());
            }
        }
        return critical.lateness();
    }

    /** How many jobs are due by the end of each stage. Stages are shortest around the count that is hardest to meet. */
    private static int[] stageEnds(Instance instance, int[] byDueDate, int hardest, int stages) {
        int jobs = byDueDate.length;
        int after = stages / 4;
        IntStream earlier =
                IntStream.range(0, stages).map(i -> hardest - (int) ((long) hardest * i * i / stages / stages));
        IntStream later = IntStream.rangeClosed(1, after)
                .map(i -> hardest + (int) ((long) (jobs - hardest) * i * i / after / after));
        return IntStream.concat(earlier, later)
                .map(count -> {
                    int end = count;
                    while (end < jobs && instance.due[byDueDate[end]] == instance.due[byDueDate[count - 1]]) {
                        end++;
                    }
                    return end;
                })
                .distinct()
                .sorted()
                .toArray();
    }

    private long climb(int rounds, long known) {
        long best = known;
        double[][] room = room(best);
        for (int round = 1; round <= rounds; round++) {
            double softness = FIRST_SOFTNESS * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, (double) round / rounds);
            step(room, softness);
            if (round % ROUNDS_BETWEEN_CHECKS == 0) {
                best = raised(best);
                room = room(best);
            }
        }
        return best;
    }

    /** By stage and machine: the working time that the stage adds, if every job may be this late. */
    private double[][] room(long lateness) {
        double[][] room = new double[dates.length][machines];
        for (int machine = 0; machine < machines; machine++) {
            double before = 0;
            for (int stage = 0; stage < dates.length; stage++) {
                double capacity = workload.capacity(machine, dates[stage] + lateness);
                room[stage][machine] = capacity - before;
                before = capacity;
            }
        }
        return room;
    }

    /** The least lateness, from a known one on, at which the priced work fits in the priced room. */
    private long raised(long known) {
        double highest = Arrays.stream(logPrices[0]).max().orElseThrow();
        double[][] prices = new double[dates.length][machines];
        double work = 0;
        for (int stage = 0; stage < dates.length; stage++) {
            for (int machine = 0; machine < machines; machine++) {
                prices[stage][machine] = Math.max(1e-30, Exponential.of(logPrices[stage][machine] - highest));
            }
            work += workload.pricedWork(sizes[stage], prices[stage]);
        }
        double needed = Prices.lessRoundingError(work, jobs);
        return known
                + Bisection.first(more -> {
                    double[][] room = room(known + more);
                    return IntStream.range(0, dates.length)
                                    .mapToDouble(stage -> dot(prices[stage], room[stage]))
                                    .sum()
                            >= needed;
                });
    }

    private void step(double[][] room, double softness) {
        double[][] loads = new double[dates.length][];
        Arrays.setAll(loads, stage -> workload.loads(sizes[stage], logPrices[stage], softness));
        double[] wanted = new double[dates.length];
        double[] weights = new double[dates.length];
        for (int machine = 0; machine < machines; machine++) {
            for (int stage = 0; stage < dates.length; stage++) {
                double load = loads[stage][machine];
                weights[stage] = Math.max(1, Math.max(room[stage][machine], load / MAX_OVERLOAD));
                wanted[stage] = logPrices[stage][machine]
                        + MOMENTUM * velocity[stage][machine]
                        + STEP * softness * (load - room[stage][machine]) / weights[stage];
            }
            Isotonic.makeFalling(wanted, weights);
            for (int stage = 0; stage < dates.length; stage++) {
                velocity[stage][machine] = wanted[stage] - logPrices[stage][machine];
                logPrices[stage][machine] = wanted[stage];
            }
        }
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
