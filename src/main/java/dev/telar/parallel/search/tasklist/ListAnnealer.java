package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.LotList;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.search.FastRandom;
import java.util.function.BooleanSupplier;

/**
 * One thread's simulated annealing of a {@link LotList}. A short list is annealed whole. A long one is annealed in
 * windows that overlap by half, from the start of a stretch to its end. Frozen lots at the head of the list stay as
 * they are.
 */
public final class ListAnnealer {
    /** A list with its broken rules, its cost and the values behind that. */
    public record Scored(LotList list, long broken, long cost, ObjectiveValues values) {
        public boolean isBetterThan(Scored other) {
            return broken < other.broken || (broken == other.broken && cost < other.cost);
        }
    }

    /** The positions of a list from one up to another, and the size of the windows that go through them. */
    public record Stretch(int from, int to, int windowSize) {}

    /** Moves are tried in short calls, which the JIT compiles better than one long loop. */
    private static final int STRIDE = 100;

    /** Timing so many lots counts as one more move. */
    private static final int LOTS_PER_MOVE = 16;

    /**
     * While a forbidden changeover is left, the temperature is so many times higher, so that the cost hardly binds the
     * search.
     */
    private static final double HEAT_WHILE_BROKEN = 100;

    private final CoupledLots lots;
    private final Window window;
    private final ListMoves moves;
    private final FastRandom random;
    private final BooleanSupplier stop;

    /** The span of plant time over which the {@link BorderPrices} are smoothed. */
    private final double smoothing;

    /** The best list that {@link #annealWhole} has met, and the least that its window has cost in this call. */
    private Scored best;

    private double leastCost;
    private boolean keepsBest;

    public ListAnnealer(LotList start, long seed, double smoothing, BooleanSupplier stop) {
        this.smoothing = smoothing;
        this.stop = stop;
        lots = start.lots();
        random = new FastRandom(seed);
        window = new Window(lots, new JobCosts(lots, lots.instance.pinnedValues, 0, false));
        moves = new ListMoves(window, random);
        best = score(start);
    }

    public Scored best() {
        return best;
    }

    private Scored score(LotList list) {
        long broken = window.load(list);
        ObjectiveValues values = window.values();
        return new Scored(list, broken, lots.instance.objective.of(values), values);
    }

    /** The same queues with the lots in the order of their times, unless that costs more than is tolerated. */
    public Scored sortedByTime(LotList list, double tolerated) {
        Scored given = score(list);
        Scored sorted = score(LotList.of(lots, list.machineQueues(), lot -> window.list.begin[lot]));
        return (double) (sorted.cost() - given.cost()) <= tolerated ? sorted : given;
    }

    /** Tries about so many moves on the whole list, and returns it as they leave it. */
    public LotList annealWhole(LotList list, JobCosts costs, double temperature, int count) {
        int first = begin(list, costs, 0);
        keepsBest = true;
        leastCost = Double.POSITIVE_INFINITY;
        anneal(first, lots.count, temperature, count);
        return window.list.copy();
    }

    /**
     * Tries about so many moves on the positions of a stretch. It writes them into the result, with the machines and
     * the quantities of their lots; other threads may write other stretches.
     */
    public void annealStretch(
            LotList list, Stretch stretch, JobCosts costs, double temperature, int count, LotList result) {
        int first = begin(list, costs, stretch.from());
        window.border.renew(first, stretch.to(), costs, smoothing);
        int end = stretch.to();
        keepsBest = false;
        int half = stretch.windowSize() / 2;
        double movesPerLot = count / (2.0 * Math.max(1, end - first));
        for (int from = first - half - random.nextInt(half); from < end; from += half) {
            int to = Math.min(end, from + stretch.windowSize());
            anneal(Math.max(first, from), to, temperature, (int) (movesPerLot * (to - Math.max(first, from))));
        }
        for (int at = first; at < end; at++) {
            int lot = window.list.order[at];
            result.order()[at] = lot;
            result.option()[lot] = window.list.option[lot];
            result.quantity()[lot] = window.list.generator.quantity[lot];
        }
    }

    /** Loads and prices the list, and returns the first position from this one on that is not frozen. */
    private int begin(LotList list, JobCosts costs, int from) {
        window.costs = costs;
        window.load(list);
        window.prices.renew(from, lots.count, costs);
        int first = from;
        while (first < lots.count && lots.pins.isFrozen(list.order()[first])) {
            first++;
        }
        return first;
    }

    private void anneal(int from, int to, double temperature, int count) {
        if (from < to && !stop.getAsBoolean()) {
            window.open(from, to);
            moves.prepare();
            long worked = window.work;
            for (int done = 0;
                    done + (window.work - worked) / LOTS_PER_MOVE < count && !stop.getAsBoolean();
                    done += STRIDE) {
                tryMoves(temperature);
            }
        }
    }

    private void tryMoves(double temperature) {
        for (int move = 0; move < STRIDE; move++) {
            double tolerated = temperature * random.nextExponential() * (window.broken > 0 ? HEAT_WHILE_BROKEN : 1);
            moves.propose(tolerated);
            if (window.list.isChanged() && window.tryChange(tolerated) && keepsBest) {
                keepIfBest();
            }
        }
    }

    private void keepIfBest() {
        if (window.cost < leastCost || window.costs.hasMaximum || window.broken < best.broken()) {
            leastCost = window.broken > best.broken() ? leastCost : window.cost;
            ObjectiveValues values = window.values();
            long cost = lots.instance.objective.of(values);
            if (window.broken < best.broken() || (window.broken == best.broken() && cost < best.cost())) {
                best = new Scored(window.list.copy(), window.broken, cost, values);
            }
        }
    }
}
