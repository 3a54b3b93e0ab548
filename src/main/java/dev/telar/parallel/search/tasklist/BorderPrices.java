package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.parallel.search.pricing.Exponential;
import java.util.Arrays;

/**
 * What the lots after a window pay if the window hands them a machine, a job or a mold at another time. Exact slopes
 * would not do: a window would move hours of work from the machine with the steepest to its neighbour, and back in the
 * next round. So these are the slopes of a smoothed plan, and the price of a delay x is convex:
 *
 * <p>price(x) = g s exp(x / s).
 *
 * <p>Here s is the smoothing, a span of time, and g the slope along one link from a lot to a later one. A lot's own
 * slope is that of its job plus those of its links to later lots. It is shared among its links to earlier ones in
 * proportion to exp(r / s), where r is the time at which each lets it start.
 */
final class BorderPrices {
    /** The ways in which a lot waits. */
    static final int MACHINE = 0;

    static final int JOB = 1;
    static final int MOLD = 2;
    private static final int LINKS = 3;

    /**
     * A price rises at most so many times as steeply as if every later job were late, so that it cannot drown the other
     * costs.
     */
    private static final double MAX_RISE = 4;

    /**
     * Another thread's lots may have used up their room to spare, so a delay to one also costs this share of a late
     * job.
     */
    private static final double SHARED_RISK = 0.5;

    /**
     * By lot: the last lot before it that mounts its mold, unless that is its predecessor on the machine; otherwise -1.
     */
    final int[] moldFrom;

    private final TimedList list;

    /** By lot and link: when the link let the lot start, and its slope. */
    private final long[] ready;

    private final double[] slopes;
    private final double[] ownSlope;
    private final int[] lastUser;
    private double smoothing;
    private double maxSlope;

    /** The position from which lots belong to other threads, and the slope of their risk. */
    private int shared;

    private double riskSlope;

    BorderPrices(TimedList list) {
        this.list = list;
        moldFrom = new int[list.lots.count];
        ready = new long[LINKS * list.lots.count];
        slopes = new double[ready.length];
        ownSlope = new double[list.lots.count];
        lastUser = new int[list.lots.resources.count()];
    }

    double price(int lot, int link, long time) {
        double slope = slopes[LINKS * lot + link];
        double delay = (time - ready[LINKS * lot + link]) / smoothing;
        double price = slope * Exponential.of(delay);
        double risk = delay > 0 && list.position[lot] >= shared ? riskSlope * delay * (1 + delay) : 0;
        return smoothing
                * (risk + (price <= maxSlope ? price : maxSlope * (1 + delay - StrictMath.log(maxSlope / slope))));
    }

    /**
     * Prices the lots of a list that has just been loaded, from a position on. Other threads work from the second
     * position on.
     */
    void renew(int from, int othersFrom, JobCosts costs, double span) {
        shared = othersFrom;
        smoothing = span;
        CoupledLots lots = list.lots;
        findMoldUsers();
        Arrays.fill(ownSlope, 0);
        maxSlope = 0;
        int jobs = 0;
        for (int at = lots.count - 1; at >= from; at--) {
            int lot = list.order[at];
            Arrays.fill(slopes, LINKS * lot, LINKS * (lot + 1), 0);
            if (list.end[lot] != SerialGenerator.UNTIMED) {
                if (lots.endsJob(lot)) {
                    int job = lots.jobOf(lot);
                    jobs++;
                    maxSlope += costs.steepestSlope(job);
                    ownSlope[lot] += costs.smoothSlope(job, list.end[lot], smoothing);
                }
                share(lot);
            }
        }
        riskSlope = SHARED_RISK * maxSlope / Math.max(1, jobs);
        maxSlope *= MAX_RISE;
    }

    private void findMoldUsers() {
        Arrays.fill(lastUser, -1);
        for (int lot : list.order) {
            int mold = list.end[lot] == SerialGenerator.UNTIMED
                    ? -1
                    : list.lots.claims(lot, list.option[lot]).firstMounted();
            moldFrom[lot] = mold < 0 || lastUser[mold] == list.previous[lot] ? -1 : lastUser[mold];
            if (mold >= 0) {
                lastUser[mold] = lot;
            }
        }
    }

    private void share(int lot) {
        SerialGenerator generator = list.generator;
        int at = LINKS * lot;
        ready[at + MACHINE] = generator.finishOn(generator.machine[lot], list.end[list.previous[lot]], list.setup[lot]);
        ready[at + JOB] = generator.arrival(lot);
        ready[at + MOLD] = moldFrom[lot] < 0 ? SerialGenerator.UNTIMED : list.end[moldFrom[lot]] + list.setup[lot];
        long latest = Math.max(ready[at + MACHINE], Math.max(ready[at + JOB], ready[at + MOLD]));
        double total = 0;
        for (int link = at; link < at + LINKS; link++) {
            slopes[link] = Exponential.of((ready[link] - latest) / smoothing);
            total += slopes[link];
        }
        for (int link = at; link < at + LINKS; link++) {
            slopes[link] *= ownSlope[lot] / total;
        }
        if (list.previous[lot] < ownSlope.length) {
            ownSlope[list.previous[lot]] += slopes[at + MACHINE];
        }
        if (moldFrom[lot] >= 0) {
            ownSlope[moldFrom[lot]] += slopes[at + MOLD];
        }
        for (int earlier : list.lots.before[lot]) {
            long gap = generator.afterWaiting(lot, 0, list.end[earlier]) - ready[at + JOB];
            ownSlope[earlier] += slopes[at + JOB] * Exponential.of(Math.min(0, gap) / smoothing);
        }
    }
}
