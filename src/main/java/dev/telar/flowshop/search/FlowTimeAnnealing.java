package dev.telar.flowshop.search;

import dev.telar.search.FastRandom;
import java.util.function.BooleanSupplier;

/**
 * Simulated annealing for objectives with flow time. Best insertion costs O(n^2 m) there, while good sequences differ
 * mostly in jobs that are a few places apart; so it shifts and swaps those, and times them only as far as needed.
 */
final class FlowTimeAnnealing implements Walker {

    /** Temperatures, in mean times that some share of the jobs is delayed by. */
    private static final double HOT = 0.15;

    private static final double WARM = 0.012;
    private static final double COLD = 0.005;
    /** A longer sequence, once melted, would not come back to the beam's level in the time there is. */
    static final int MAX_MELTED = 80;

    private static final int REACH = 20;
    private static final int STRIDE = 64;

    private final FlowTimeSequence sequence;
    private final FastRandom random;
    private final int[] window;
    private final double scale;
    private int[] best = {};
    private long bestCost;

    FlowTimeAnnealing(Shop shop, long seed) {
        sequence = new FlowTimeSequence(shop);
        random = new FastRandom(seed);
        window = new int[shop.jobs];
        scale = shop.meanTime() * (shop.makespanWeight + shop.flowWeight * Math.min(shop.jobs, 100) / 2.0);
    }

    @Override
    public void restartFrom(int[] order) {
        sequence.load(order);
        best = order;
        bestCost = sequence.cost();
    }

    @Override
    public void walk(long work, double progress, BooleanSupplier stop) {
        double first = sequence.size <= MAX_MELTED ? HOT : WARM;
        double temperature = scale * first * StrictMath.pow(COLD / first, progress);
        for (long end = sequence.work + work; sequence.work < end && !stop.getAsBoolean(); ) {
            for (int move = 0; move < STRIDE; move++) {
                tryMove((long) (temperature * random.nextExponential()));
            }
            sequence.work += STRIDE;
        }
    }

    @Override
    public long tried() {
        return sequence.tried;
    }

    @Override
    public int[] best() {
        return best;
    }

    private void tryMove(long tolerated) {
        int from = random.nextInt(sequence.size);
        int count = Math.min(sequence.size - from, 2 + Math.abs(random.offset(REACH)));
        if (count < 2) {
            return;
        }
        int[] order = sequence.order;
        int kind = random.nextInt(3);
        // The first job goes last, or the last goes first, or both.
        System.arraycopy(order, from + (kind == 0 ? 1 : 0), window, kind == 1 ? 1 : 0, kind == 2 ? count : count - 1);
        if (kind != 1) {
            window[count - 1] = order[from];
        }
        if (kind != 0) {
            window[0] = order[from + count - 1];
        }
        long limit = sequence.cost() + tolerated;
        long cost = sequence.costWith(from, from + count, window, count, limit);
        if (cost <= limit) {
            sequence.replace(from, window, count);
            if (cost < bestCost) {
                bestCost = cost;
                best = sequence.toArray();
            }
        }
    }
}
