package dev.telar.parallel.search.core;

import java.util.Arrays;

/**
 * The order in which setups and runs are served on shared resources: by rising key. A lot's key is about when it would
 * begin if no resource were short:
 *
 * <p>run key = max(release, key + span of each lot that it waits for) + delay, and setup key = run key - lead,
 *
 * <p>where a span is a lot's setup and duration, and the delay and the lead are its {@link Turn}. Keys rise along every
 * queue and route, so no choice of turns can make a cycle. A lot's setup is operation 2 x lot, and its run is 2 x lot +
 * 1.
 */
final class TurnKeys {
    /** This is taken off the keys of frozen lots. */
    private static final long FROZEN = Long.MAX_VALUE / 16;

    /** By operation. */
    final long[] key;

    private final CoupledLots lots;

    /** By lot: its run key plus its span; far in the past if it is empty or in no queue. */
    private final long[] over;

    TurnKeys(CoupledLots lots) {
        this.lots = lots;
        key = new long[2 * lots.count];
        over = new long[lots.count];
        Arrays.fill(over, ObjectiveValues.NONE);
    }

    /** The least run key of a lot after this lot or head. The lots that it waits for must have their keys. */
    long leastRunKey(int lot, int previous) {
        long least = lots.pins.isFrozen(lot) ? lots.pins.frozenAt[lot] - FROZEN : lots.release[lot];
        for (int other : lots.before[lot]) {
            least = Math.max(least, over[other]);
        }
        return previous < lots.count ? Math.max(least, over[previous]) : least;
    }

    long leastSetupKey(int lot, int previous) {
        if (!lots.instance.problem.setupBeforeRelease() || lots.pins.isFrozen(lot)) {
            return leastRunKey(lot, previous);
        }
        return previous < lots.count ? Math.max(0, over[previous]) : 0;
    }

    void set(int lot, int machine, int previous, long duration, Turn turn) {
        long run = leastRunKey(lot, previous) + turn.delay();
        key[2 * lot] = Math.max(run - turn.lead(), leastSetupKey(lot, previous));
        key[2 * lot + 1] = run;
        long work = duration + lots.instance.setups[machine].between(lots.family[previous], lots.family[lot]);
        // Frozen lots keep their earlier order, which spans could upset.
        over[lot] = run + 1 + (lots.pins.isFrozen(lot) ? 0 : (long) (work * lots.plantPerWorkTick(machine)));
    }

    void clear(int lot) {
        over[lot] = ObjectiveValues.NONE;
    }

    boolean precedes(int operation, int other) {
        return key[operation] < key[other] || (key[operation] == key[other] && operation < other);
    }
}
