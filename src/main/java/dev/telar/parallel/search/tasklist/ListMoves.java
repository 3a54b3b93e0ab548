package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Lots;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.search.FastRandom;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Draws the random moves of the list annealer. The shares and reaches were fitted on generated molding and routed
 * plants, and on job shops.
 */
final class ListMoves {
    /** The shares of moves that only shift a lot in the list, where the others are filtered and where they are not. */
    private static final double SHIFT = 0.015;

    private static final double SHIFT_UNFILTERED = 0.3;

    /** The share of a split job's moves that pass quantity between its lots. */
    private static final double SPLIT = 0.1;

    /**
     * Of the moves between queues, the shares that go beside a lot of the same kind, and of the rest, that stay on
     * their machine.
     */
    private static final double TO_ALIKE = 0.3;

    private static final double OWN_MACHINE = 0.35;

    /**
     * The shares that swap two blocks, that take a run of one kind as the block, and that land between two such runs.
     */
    private static final double SWAP = 0.35;

    private static final double WHOLE_BATCH = 0.4;
    private static final double BETWEEN_BATCHES = 0.6;

    /** A block lands within so many places of its time, and in this share of moves six times as far. */
    private static final int REACH = 3;

    private static final double FAR = 0.1;

    /** Moves that promise no gain abound, and are costly to time. This share of them is tried. */
    private static final double WITHOUT_GAIN = 0.1;

    /** A gain counts from this share of the tolerated loss. */
    private static final double LEAST_GAIN = 0.02;

    private static final int MAX_BLOCK = 12;

    /** So many lots are drawn in the hope of one that holds up the objective. */
    private static final int DRAWS_FOR_CRITICAL = 2;

    /** A window of up to so many lots is timed about as quickly as a move is estimated, and more truly. */
    private static final int MAX_UNFILTERED = 40;

    private final Window window;
    private final TimedList list;
    private final CoupledLots lots;
    private final SerialGenerator generator;
    private final QueueEdit edit;
    private final FastRandom random;

    /**
     * By lot: a number that it shares with the lots that it may well run next to, having their mold or their product
     * and step.
     */
    private final int[] kind;

    /**
     * By lot of the window: the lots of its kind that were before and after it when the window opened, or else itself.
     */
    private final int[] earlierAlike;

    private final int[] laterAlike;
    private final int[] lastOfKind;

    ListMoves(Window window, FastRandom random) {
        this.window = window;
        this.random = random;
        list = window.list;
        lots = list.lots;
        generator = list.generator;
        edit = new QueueEdit(window);
        Map<Long, Integer> kinds = new HashMap<>();
        kind = IntStream.range(0, lots.count)
                .map(lot -> kinds.computeIfAbsent(kindOf(lot), unseen -> kinds.size()))
                .toArray();
        earlierAlike = new int[lots.count];
        laterAlike = new int[lots.count];
        lastOfKind = new int[kinds.size()];
    }

    /** Catches up with a window that has just been opened. */
    void prepare() {
        for (int at = window.from; at < window.to; at++) {
            lastOfKind[kind[list.order[at]]] = -1;
        }
        for (int at = window.from; at < window.to; at++) {
            int lot = list.order[at];
            earlierAlike[lot] = lastOfKind[kind[lot]] < 0 ? lot : lastOfKind[kind[lot]];
            laterAlike[earlierAlike[lot]] = lot;
            laterAlike[lot] = lot;
            lastOfKind[kind[lot]] = lot;
        }
    }

    /** Starts a trial on the list, unless the move is impossible or is estimated to cost more than is tolerated. */
    void propose(double tolerated) {
        int lot = anyLot();
        for (int draw = 1; draw < DRAWS_FOR_CRITICAL && !window.prices.isCritical(lot); draw++) {
            lot = anyLot();
        }
        boolean filters = window.to - window.from > MAX_UNFILTERED && window.broken == 0;
        if (generator.quantity[lot] == 0) {
            return;
        }
        if (lots.instance.lots.splits(lots.jobOf(lot)) && random.chance(SPLIT)) {
            shiftQuantity(lot);
        } else if (random.chance(filters ? SHIFT : SHIFT_UNFILTERED)) {
            shiftInList(lot);
        } else if (linkBlockOf(lot)) {
            double estimate = filters ? edit.estimate() : Double.NEGATIVE_INFINITY;
            if (estimate <= tolerated && (estimate < -LEAST_GAIN * tolerated || random.chance(WITHOUT_GAIN))) {
                edit.apply(random);
            }
            edit.unlink();
        }
    }

    private long kindOf(int lot) {
        int mold = lots.claims(lot, 0).firstMounted();
        long firstMachine = lots.instance.problem.routeRule().hasRoute(lots.jobOf(lot)) ? lots.machines[lot][0] : 0;
        return firstMachine << Integer.SIZE | (mold >= 0 ? 2L * mold + 1 : 2L * lots.family[lot]);
    }

    private int anyLot() {
        return list.order[window.from + random.nextInt(window.to - window.from)];
    }

    /** Changes the lot's turn on its resources, or takes its whole job past others. */
    private void shiftInList(int lot) {
        int reach = 1 + random.nextInt(window.to - window.from);
        int target = list.position[lot] + random.offset(reach);
        list.shift(lot, Math.max(window.from, Math.min(window.to - 1, target)), false);
    }

    /** Splits the lot's job, evens two of its lots or merges them. */
    private void shiftQuantity(int giver) {
        Lots all = lots.instance.lots;
        int taker = all.firstSibling(giver) + random.nextInt(all.siblingCount(giver));
        boolean opens = generator.quantity[taker] == 0;
        int option = opens ? random.nextInt(lots.machines[taker].length) : list.option[taker];
        long least = opens ? all.minLot[lots.jobOf(giver)] : 1;
        long most = generator.quantity[giver] - all.minLot[lots.jobOf(giver)];
        if (taker == giver
                || !window.contains(taker)
                || (opens && (most < least || !edit.fits(taker, lots.machines[taker][option])))) {
            return;
        }
        boolean merges = !opens && (most < least || random.nextInt(4) == 0);
        long range = most - least + 1;
        long amount = merges
                ? generator.quantity[giver]
                : least + random.nextLong(opens ? range : 1 + random.nextLong(range));
        list.assign(giver, list.option[giver], generator.quantity[giver] - amount);
        list.assign(taker, option, generator.quantity[taker] + amount);
        if (opens) {
            int target = list.position[giver] + random.offset(lots.instance.machines);
            list.shift(taker, Math.max(window.from, Math.min(window.to - 1, target)), true);
        }
    }

    private boolean linkBlockOf(int lot) {
        int first = lot;
        int last = lot;
        if (lots.instance.hasSetups && random.chance(WHOLE_BATCH)) {
            int sides = random.nextInt(4);
            first = sides == 0 ? lot : batchEnd(lot, list.previous);
            last = sides == 1 ? lot : batchEnd(lot, list.next);
        } else if (random.nextInt(8) == 0) {
            last = walk(lot, 1 + random.nextInt(2));
        }
        int machine;
        int anchor;
        if (lots.instance.hasSetups && random.chance(TO_ALIKE)) {
            int alike = random.nextBoolean() ? alike(first, earlierAlike) : alike(last, laterAlike);
            if (generator.quantity[alike] == 0) {
                return false;
            }
            machine = generator.machine[alike];
            anchor = random.nextBoolean() ? alike : list.previous[alike];
        } else {
            machine = random.chance(OWN_MACHINE) ? generator.machine[lot] : quickMachine(lot);
            anchor = anchorNear(first, last, machine);
        }
        int swapped = list.next[anchor];
        boolean swaps = random.chance(SWAP) && window.contains(swapped);
        if (swaps && lots.instance.hasSetups && random.chance(WHOLE_BATCH)) {
            swapped = batchEnd(swapped, list.next);
        }
        return edit.link(first, last, anchor, machine, swaps ? swapped : -1);
    }

    /** The quicker of two machines that are drawn for the lot, or now and then just one. */
    private int quickMachine(int lot) {
        int one = random.nextInt(lots.machines[lot].length);
        int other = random.nextBoolean() ? one : random.nextInt(lots.machines[lot].length);
        long quantity = generator.quantity[lot];
        return lots.machines[lot][
                one == other || lots.duration(lot, one, quantity) <= lots.duration(lot, other, quantity) ? one : other];
    }

    private int alike(int lot, int[] links) {
        int alike = links[lot];
        while (random.nextInt(5) < 3) {
            alike = links[alike];
        }
        return alike;
    }

    /** A lot of the machine, or its head, that the block may go after, near the block's time. */
    private int anchorNear(int first, int last, int machine) {
        int reach = random.chance(FAR) ? 6 * REACH : REACH;
        int anchor;
        if (machine == generator.machine[first]) {
            int steps = 1 + random.nextInt(1 + random.nextInt(2 * reach));
            anchor = random.nextBoolean() ? walk(last, steps) : walk(first, -1 - steps);
        } else {
            int at = list.position[first];
            while (at >= window.from
                    && (generator.machine[list.order[at]] != machine || generator.quantity[list.order[at]] == 0)) {
                at--;
            }
            anchor = walk(at < window.from ? window.lastBefore(machine) : list.order[at], random.offset(reach));
        }
        if (lots.instance.hasSetups && window.contains(anchor) && random.chance(BETWEEN_BATCHES)) {
            anchor =
                    random.nextBoolean() ? batchEnd(anchor, list.next) : list.previous[batchEnd(anchor, list.previous)];
        }
        return anchor;
    }

    /**
     * The lot so many places on in the queue, as far as the window reaches; backwards, up to the last one before it.
     */
    private int walk(int from, int steps) {
        int lot = from;
        for (int i = 0; i < steps && window.contains(list.next[lot]); i++) {
            lot = list.next[lot];
        }
        for (int i = 0; i > steps && window.contains(lot); i--) {
            lot = list.previous[lot];
        }
        return lot;
    }

    /** The last lot of this one's kind that the links lead to without a break. */
    private int batchEnd(int from, int[] links) {
        int lot = from;
        for (int i = 1; i < MAX_BLOCK && window.contains(links[lot]) && kind[links[lot]] == kind[from]; i++) {
            lot = links[lot];
        }
        return lot;
    }
}
