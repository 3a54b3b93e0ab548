package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.SerialGenerator;

/**
 * An estimate of what the rest of the plan pays if a lot is ready to start at another time r:
 *
 * <p>price(r) = a r + b max(0, r - L).
 *
 * <p>The slope a is that of all the jobs that the lot now holds up, L is the latest time that holds up no further job,
 * and b is what that job would add to the slope. They come from a pass backwards along queues and routes, as latest
 * starts do in the critical path method. A wait for a resource counts as a fixed lag.
 */
final class DelayPrices {

    /** By lot, at the last pass: when its machine was set up for it, and when its job had arrived. */
    private final long[] machineReady;

    private final long[] arrival;

    private final TimedList list;
    private final double[] slope;
    private final double[] rise;
    private final long[] latest;

    /** The figures of the lot that the pass is at: how long it may be delayed, and the rise of the slope after that. */
    private long room;

    private double roomRise;

    DelayPrices(TimedList list) {
        this.list = list;
        machineReady = new long[list.lots.count];
        arrival = new long[list.lots.count];
        slope = new double[list.lots.count];
        rise = new double[list.lots.count];
        latest = new long[list.lots.count];
    }

    /** Whether the objective would gain if the lot were earlier. */
    boolean isCritical(int lot) {
        return slope[lot] > 0;
    }

    /** The price if the lot's machine is set up for it at this time. */
    double ofMachineReady(int lot, long time) {
        return price(lot, Math.max(time, arrival[lot]));
    }

    /** The price if a lot that this one waits for ends at this time. */
    double ofArrival(int lot, long ended) {
        return price(lot, Math.max(machineReady[lot], list.generator.afterWaiting(lot, 0, ended)));
    }

    /** Prices the lots at these positions. Those after them must have been priced. */
    void renew(int from, int to, JobCosts costs) {
        CoupledLots lots = list.lots;
        for (int at = to - 1; at >= from; at--) {
            int lot = list.order[at];
            long end = list.end[lot];
            slope[lot] = 0;
            rise[lot] = 0;
            if (end == SerialGenerator.UNTIMED) {
                continue;
            }
            machineReady[lot] = machineReady(lot, list.previous[lot]);
            arrival[lot] = list.generator.arrival(lot);
            room = Instance.NO_DUE;
            roomRise = 0;
            if (lots.endsJob(lot)) {
                long next = costs.nextRise(lots.jobOf(lot), end);
                slope[lot] = costs.slope(lots.jobOf(lot), end);
                limit(next - end, costs.riseAt(lots.jobOf(lot), next, end, list.generator.duration[lot]));
            }
            int next = list.next[lot];
            if (next != list.tail) {
                inherit(lot, next, Math.max(0, arrival[next] - machineReady[next]));
            }
            for (int later : lots.after[lot]) {
                if (list.end[later] != SerialGenerator.UNTIMED) {
                    long ready = Math.max(machineReady[later] + 1, arrival[later]);
                    inherit(lot, later, Math.max(0, ready - list.generator.afterWaiting(later, 0, end)));
                }
            }
            latest[lot] = Math.max(machineReady[lot], arrival[lot]) + room;
            rise[lot] = roomRise;
        }
    }

    /** When the lot's setup, as last accepted, could end after this lot or head. */
    long machineReady(int lot, int previous) {
        return list.generator.finishOn(list.generator.machine[lot], list.end[previous], list.setup[lot]);
    }

    /** A later lot is held up once this one is delayed by the gap. */
    private void inherit(int lot, int later, long gap) {
        if (gap == 0) {
            slope[lot] += slope[later];
        } else {
            limit(gap, slope[later]);
        }
        limit(gap + latest[later] - Math.max(machineReady[later], arrival[later]), rise[later]);
    }

    private void limit(long delay, double slopeRise) {
        if (slopeRise > 0 && delay < room) {
            room = delay;
            roomRise = slopeRise;
        }
    }

    private double price(int lot, long ready) {
        return slope[lot] * ready + rise[lot] * Math.max(0, ready - latest[lot]);
    }
}
