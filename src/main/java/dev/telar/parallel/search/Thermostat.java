package dev.telar.parallel.search;

import java.util.Arrays;
/** Sets the annealer's heat from the problem's own scales, so that one schedule of cooling fits every objective. */
final class Thermostat {

    private final Instance instance;
    private final double hottest;
    private final double coldest;
    /** The ticks by which a typical move changes a machine's work. */
    private final double step;

    private final double meanDuration;

    Thermostat(Instance instance, double hottest, double coldest) {
        this.instance = instance;
        this.hottest = hottest;
        this.coldest = coldest;
        meanDuration = Math.max(1, Arrays.stream(instance.freeJobs).mapToDouble(instance.durations::shortest).average().orElse(1));
        double setup = meanSetup();
        step = Math.max(1, setup + Knob.of("durStep", 0.02) * meanDuration);
    }

    Heat at(double progress, Schedule plan) {
        Costs costs = instance.costs;
        double stretch = Arrays.stream(instance.clock).mapToDouble(WorkClock::stretch).average().orElseThrow();
        double ticks = step * hottest * StrictMath.pow(coldest / hottest, progress);
        double tickCost = stretch * ((double) (costs.makespan + costs.maxLateness) / instance.machines + delayCost(plan)) + (instance.hasSetups ? costs.setupTime : 0) + 1e-9;
        double temperature = ticks * tickCost;
        return new Heat(temperature, Math.max(1e-3, Knob.of("soft", 10) * ticks * stretch), Knob.of("work", 1) * temperature / (meanDuration + step));
    }

    /** What a tick of delay at a random position adds to the sums over jobs. */
    private double delayCost(Schedule plan) {
        Costs costs = instance.costs;
        double total = 0;
        int lots = 0;
        for (int machine = 0; costs.sumsOverJobs() && machine < instance.machines; machine++) {
            for (int position = 0; position < plan.size(machine); position++, lots++) {
                int lot = plan.lotAt(machine, position);
                total += (position + 1) * costs.slope(instance, plan.jobOf(lot), plan.endOf(lot));
            }
        }
        double meanWeight = Arrays.stream(instance.weight).average().orElse(1);
        return total / Math.max(1, lots) + meanWeight * (costs.lateJobs / step + Knob.of("tardyFloor", 0.05) * costs.tardiness);
    }

    /** Over a sample of changeovers between different products. */
    private double meanSetup() {
        FastRandom random = new FastRandom(0);
        int[] jobs = instance.freeJobs;
        double total = 0;
        int count = 0;
        for (int draw = 0; draw < 2_000 && jobs.length > 0; draw++) {
            int from = instance.product[jobs[random.nextInt(jobs.length)]];
            int to = instance.product[jobs[random.nextInt(jobs.length)]];
            if (from != to) {
                total += instance.setups[random.nextInt(instance.machines)].between(from, to);
                count++;
            }
        }
        return total / Math.max(1, count);
    }
}
