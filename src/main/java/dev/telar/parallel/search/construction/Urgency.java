package dev.telar.parallel.search.construction;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.WorkClock;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How urgent a lot is on a machine, after the apparent tardiness cost with setups of Lee, Bhaskaran and Pinedo (1997):
 *
 * <p>index = log(R / w) + max(0, L - t) / (k1 P) + X / (k2 P), and the least index goes first.
 *
 * <p>R is the work left from the lot to its job's end, w the job's weight, L the latest start that meets the due dates,
 * t the time, P the mean duration, and X the time that the lot wastes on this machine. If only the last or the latest
 * job counts, the index is (L - t) / (k1 P) + X / (k2 P), and without due dates L is -R: the most work remaining goes
 * first.
 */
final class Urgency {
    /** The k1 and the k2 of the index. */
    record Scales(double slack, double waste) {}

    final CoupledLots lots;

    /** By lot: its least working ticks. */
    final long[] shortest;

    private final double[] logRatio;
    private final long[] latestStart;
    private final double meanDuration;
    private final boolean sums;
    private final boolean dated;

    Urgency(CoupledLots lots) {
        this.lots = lots;
        Instance instance = lots.instance;
        sums = instance.objective.sumsOverJobs();
        dated = instance.objective.usesDueDates();
        shortest = IntStream.range(0, lots.count).mapToLong(lots::shortest).toArray();
        meanDuration = Math.max(1, Arrays.stream(shortest).average().orElse(1));
        logRatio = new double[lots.count];
        latestStart = new long[lots.count];
        long[] remaining = new long[lots.count];
        int[] jobs = instance.problem.routeRule().inPrecedenceOrder();
        for (int i = jobs.length - 1; i >= 0; i--) {
            int job = jobs[i];
            long due = dated ? lots.plantTime(Math.min(instance.due[job], WorkClock.EXACT_TICKS)) : 0;
            for (int lot = instance.lots.first[job + 1] - 1; lot >= instance.lots.first[job]; lot--) {
                long latestEnd = due;
                for (int later : lots.after[lot]) {
                    latestEnd = Math.min(latestEnd, latestStart[later]);
                }
                latestStart[lot] = latestEnd - (long) (shortest[lot] * lots.plantPerWorkTick(lots.machines[lot][0]));
                remaining[lot] = shortest[lot] + (lots.endsJob(lot) ? 0 : remaining[lot + 1]);
                logRatio[lot] = StrictMath.log((remaining[lot] + 1) / (instance.weight[job] + 1e-6));
            }
        }
    }

    /** A rough order that does not change with time, for finding the few lots that are worth an index. */
    long rank(int lot) {
        return sums && !dated ? (long) (1e6 * logRatio[lot]) : latestStart[lot];
    }

    double index(int lot, long time, long waste, Scales scales) {
        long slack = latestStart[lot] - time;
        double timeCost =
                ((sums ? Math.max(0, slack) : slack) / scales.slack() + waste / scales.waste()) / meanDuration;
        return sums ? logRatio[lot] + timeCost : timeCost;
    }
}
