package dev.telar.flowshop.search;

import java.util.function.BooleanSupplier;

/**
 * Simulated annealing for objectives that include flow time. Best insertion takes O(n^2 m) time for these, and good
 * sequences differ mostly in jobs that are a few positions apart. So a move shifts or swaps nearby jobs.
 *
 * <p>A move that raises the cost by D is accepted with probability exp(-D / T), where
 *
 * <pre>T = t x P x (wC + wF x min(n, 100) / 2)</pre>
 *
 * <p>P is the mean processing time, and wC and wF are the weights of makespan and flow time. The factor t falls
 * geometrically over the budget, from {@link #HOT_START} or {@link #WARM_START} to {@link #END_TEMPERATURE}. The
 * constants are empirical.
 */
final class FlowTimeAnnealing extends LocalSearch<FlowTimeSequence> {

    private static final double HOT_START = 0.15;

    private static final double WARM_START = 0.012;
    private static final double END_TEMPERATURE = 0.005;
    /** A hot start undoes the beam's sequence, and with more jobs than this the budget is too short to recover. */
    static final int MAX_JOBS_FOR_HOT_START = 80;

    /** A move spans from 2 to this many plus 2 positions, and short spans are the most likely. */
    private static final int MAX_OFFSET = 20;

    private static final int MOVES_BETWEEN_STOP_CHECKS = 64;

    private final int[] window;
    private final double scale;

    FlowTimeAnnealing(Shop shop, long seed) {
        super(new FlowTimeSequence(shop), seed);
        window = new int[shop.jobs];
        scale = shop.meanTime() * (shop.makespanWeight + shop.flowWeight * Math.min(shop.jobs, 100) / 2.0);
    }

    @Override
    void search(long work, double progress, BooleanSupplier stop) {
        double first = sequence.size() <= MAX_JOBS_FOR_HOT_START ? HOT_START : WARM_START;
        double temperature = scale * first * StrictMath.pow(END_TEMPERATURE / first, progress);
        for (long end = sequence.work + work; sequence.work < end && !stop.getAsBoolean(); ) {
            for (int move = 0; move < MOVES_BETWEEN_STOP_CHECKS; move++) {
                tryMove((long) (temperature * random.nextExponential()));
            }
            sequence.work += MOVES_BETWEEN_STOP_CHECKS;
        }
    }

    private void tryMove(long acceptedLoss) {
        int from = random.nextInt(sequence.size());
        int count = Math.min(sequence.size() - from, 2 + Math.abs(random.offset(MAX_OFFSET)));
        if (count < 2) {
            return;
        }
        sequence.copyTo(window, from, count);
        int first = window[0];
        int last = window[count - 1];
        switch (random.nextInt(3)) {
            case 0 -> { // Shift the first job of the window to its end.
                System.arraycopy(window, 1, window, 0, count - 1);
                window[count - 1] = first;
            }
            case 1 -> { // Shift the last job to its start.
                System.arraycopy(window, 0, window, 1, count - 1);
                window[0] = last;
            }
            default -> { // Swap the two.
                window[0] = last;
                window[count - 1] = first;
            }
        }
        long limit = sequence.cost() + acceptedLoss;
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
