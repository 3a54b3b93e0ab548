package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.core.WorkClock;
import dev.telar.search.FastRandom;
import java.util.Arrays;

/**
 * Sets the temperature from the problem's own scales, so that no config needs to. At progress x from 0 to 1,
 *
 * <pre>
 * T = D0 (D1 / D0)^x K,   D0 = 0.13 S + 0.1 P,   D1 = 0.027 S + 0.003 P.
 * </pre>
 *
 * <p>S is the mean setup and P the mean shortest duration, so D0 and D1 are the ticks of delay that are tolerated at
 * first and at last. K is what one tick of delay costs in the present plan.
 *
 * <p>Every constant here was fitted, not derived: on garment plants of 321 to 8,000 orders with and without setups, and
 * on the problems of Vallada and Ruiz (2011) and of Cicirello (2003).
 */
final class TemperatureSchedule {

    /** The coefficients of S and P in D0 and D1. */
    private static final double HOT_SETUPS = 0.13;

    private static final double HOT_DURATIONS = 0.1;
    private static final double COLD_SETUPS = 0.027;
    private static final double COLD_DURATIONS = 0.003;
    /**
     * Factors on D0 and D1 under tardiness, where a late job changes machine only through a loss of its own duration.
     */
    private static final double TARDINESS_BOOST = 4;

    private static final double SINGLE_MACHINE_TARDINESS_BOOST = 1.5;
    /** In the last part of a cooling the temperature falls by a further factor, to settle in the nearest optimum. */
    private static final double QUENCH_FROM = 0.92;

    private static final double QUENCH_FACTOR = 0.15;
    /**
     * K would be 0 in a plan with no late job. So a delay is assumed to make this share of a queue late at first, and
     * this number of jobs at last.
     */
    private static final double HOT_TARDY_SHARE = 0.5;

    private static final double COLD_TARDY_JOBS = 0.15;
    /** Small losses add up along a queue, so beyond this many jobs the temperature falls in proportion. */
    private static final double LONG_QUEUE = 150;

    private static final int SETUP_SAMPLES = 2_000;

    private final Instance instance;
    private final ObjectiveWeights objective;
    private final double meanTask;
    private final double meanWeight;
    private final double wallPerWork;
    private final double hottest;
    private final double coldest;
    private final double softnessPerTick;
    private final double workPenalty;
    private final double hotTardyJobs;

    /** The two factors scale the first and the last temperature. */
    TemperatureSchedule(Instance instance, double startHeat, double endHeat) {
        this.instance = instance;
        objective = instance.objective;
        double duration = Math.max(
                1,
                Arrays.stream(instance.freeJobs)
                        .mapToDouble(instance.durations::shortest)
                        .average()
                        .orElse(1));
        double setup = meanSetup(instance);
        double jobsEach = Math.max(1, (double) instance.freeJobs.length / instance.machines);
        boolean parallel = instance.machines > 1;
        double boost = objective.tardiness > 0 && objective.flowTime == 0
                ? (parallel ? TARDINESS_BOOST : SINGLE_MACHINE_TARDINESS_BOOST)
                : 1;
        meanTask = setup + duration;
        hotTardyJobs = parallel ? HOT_TARDY_SHARE * jobsEach : 0;
        meanWeight = Arrays.stream(instance.weight).average().orElse(1);
        wallPerWork = Arrays.stream(instance.clock)
                .mapToDouble(WorkClock::wallPerWork)
                .average()
                .orElseThrow();
        double longQueueFactor = parallel && !objective.sumsOverJobs() ? Math.min(1, LONG_QUEUE / jobsEach) : 1;
        hottest = startHeat
                * boost
                * longQueueFactor
                * (HOT_SETUPS * setup + HOT_DURATIONS * duration / (parallel ? 1 : 5));
        coldest = endHeat * boost * longQueueFactor * (COLD_SETUPS * setup + COLD_DURATIONS * duration);
        double busy = duration / meanTask;
        // With q jobs for each machine and u = P / (S + P), the softness is (1 + q) / 2 times the tolerated delay, and
        // the work penalty q^1.5 u^2 / 3 temperatures for each mean job. Both forms are fitted. Long queues are easy
        // to balance, so their ends may differ more on the way, and wasted work matters more.
        softnessPerTick = wallPerWork * (1 + jobsEach) / 2;
        workPenalty = parallel && objective.flowTime == 0 ? jobsEach * Math.sqrt(jobsEach) * busy * busy / 3 : 0;
    }

    /** The parameters for a plan at this progress of the cooling. */
    AnnealingParameters at(double progress, Schedule plan) {
        double quench = Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM);
        double ticks = hottest * StrictMath.pow(coldest / hottest, progress) * StrictMath.pow(QUENCH_FACTOR, quench);
        double tickCost = wallPerWork
                        * ((double) (objective.makespan + objective.maxLateness) / instance.machines
                                + delayCost(plan, progress))
                + (instance.hasSetups ? objective.setupTime : 0);
        double temperature = ticks * tickCost;
        return new AnnealingParameters(temperature, softnessPerTick * ticks, workPenalty * temperature / meanTask);
    }

    /** What a tick of delay at a random position adds to the sums over jobs. */
    private double delayCost(Schedule plan, double progress) {
        double total = 0;
        for (int machine = 0; objective.sumsOverJobs() && machine < instance.machines; machine++) {
            for (int position = 0; position < plan.size(machine); position++) {
                int lot = plan.lotAt(machine, position);
                total += plan.quantity(lot) == 0
                        ? 0
                        : (position + 1) * objective.slope(instance, plan.jobOf(lot), plan.endOf(lot));
            }
        }
        double tardyJobs = COLD_TARDY_JOBS * StrictMath.pow(Math.max(1, hotTardyJobs / COLD_TARDY_JOBS), 1 - progress);
        return total / Math.max(1, instance.freeJobs.length)
                + meanWeight * (objective.lateJobs / meanTask + tardyJobs * objective.tardiness);
    }

    /** Over a sample of changeovers between different products. */
    private static double meanSetup(Instance instance) {
        FastRandom random = new FastRandom(0);
        int[] jobs = instance.freeJobs;
        double total = 0;
        int count = 0;
        for (int draw = 0; draw < SETUP_SAMPLES && jobs.length > 0; draw++) {
            int from = instance.product[jobs[random.nextInt(jobs.length)]];
            int to = instance.product[jobs[random.nextInt(jobs.length)]];
            if (from != to) {
                total += (double) instance.setups[random.nextInt(instance.machines)].between(from, to);
                count++;
            }
        }
        return total / Math.max(1, count);
    }
}
