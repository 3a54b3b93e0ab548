package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Rounds a flow down to integer quantities, and recovers the lost value by a short simulated annealing with
 * {@link Push} moves. It keeps the best integer plan that it has seen.
 */
final class IntegerRoundingSearch {

    private static final long MAX_WORK = 3_000_000;

    private final Plant plant;
    private final FastRandom random;
    private final Allocation plan;
    private final Allocation best;
    private final double meanWeight;

    IntegerRoundingSearch(Allocation start, FastRandom random) {
        this.random = random;
        plant = start.plant;
        plan = new Allocation(plant);
        best = new Allocation(plant);
        best.load(start);
        meanWeight = Arrays.stream(plant.weight).average().orElse(1);
    }

    Allocation best() {
        return best;
    }

    void startFrom(Allocation start) {
        plan.load(start);
        keepIfBest();
    }

    void startFrom(Flow.Snapshot flow) {
        plan.load(flow.machineOf(), flow.quantity());
        IntStream.range(0, plant.machines).forEach(plan::fill);
        plan.undoLog.commit();
        keepIfBest();
    }

    /**
     * Cools linearly to zero. The first temperature is the mean weight of a piece times 10^U, with U uniform on [-1,
     * 1].
     */
    void anneal(int maxMoves, BooleanSupplier stop) {
        // A push scans all the pairs of one machine, so large plants get fewer moves.
        int moves = (int) Math.min(maxMoves, 1 + MAX_WORK * plant.machines / (1 + plant.pairs));
        double startTemperature = meanWeight * StrictMath.pow(10, random.nextDouble(-1, 1));
        for (int left = moves; left > 0 && !stop.getAsBoolean(); left--) {
            double wanted = (double) plan.value() - startTemperature * left / moves * random.nextExponential();
            Push.random(plan, random);
            if (random.chance(0.2)) {
                Push.random(plan, random);
            }
            if (plan.value() >= wanted) {
                plan.undoLog.commit();
                keepIfBest();
            }
            plan.rollBack();
        }
    }

    private void keepIfBest() {
        if (plan.value() > best.value()) {
            best.load(plan);
        }
    }
}
