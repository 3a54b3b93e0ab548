package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.core.WorkClock;
import dev.telar.search.FastRandom;
import java.util.Arrays;

/**
 * Sets the annealer's heat from the problem's own scales. A temperature is some ticks of needless work, times what a
 * tick costs in the plan at hand. The constants were fitted on the benchmark sets.
 */
final class TemperatureSchedule {

    /** The needless work that is tolerated at first and near the end, in mean setups and mean durations. */
    private static final double HOT_SETUPS = 0.13;

    private static final double HOT_DURATIONS = 0.1;
    private static final double COLD_SETUPS = 0.027;
    private static final double COLD_DURATIONS = 0.003;
    /** Tardy jobs trade machines only by losses as large as their own durations. */
    private static final double TARDINESS_BOOST = 4;

    private static final double SINGLE_MACHINE_TARDINESS_BOOST = 1.5;
    /** In the last part of a cooling the temperature falls by a further factor, to settle in the nearest optimum. */
    private static final double QUENCH_FROM = 0.92;

    private static final double QUENCH_FACTOR = 0.15;
    /**
     * Even in a plan with no late job, a delay is taken to make this share of a queue late at first, and so many at
     * last.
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
        // Long queues can balance finely, so they may stray further apart on the way, and must waste less.
        softnessPerTick = wallPerWork * (1 + jobsEach) / 2;
        workPenalty = parallel && objective.flowTime == 0 ? jobsEach * Math.sqrt(jobsEach) * busy * busy / 3 : 0;
    }

    /** The heat for a plan, at this share of the way from hot to cold. */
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
