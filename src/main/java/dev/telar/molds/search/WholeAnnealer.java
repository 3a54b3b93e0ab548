package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Rounds a flow down to whole quantities, and wins back what that loses by a short annealing over pushes. */
final class WholeAnnealer {

    private static final long MAX_WORK = 3_000_000;

    private final Plant plant;
    private final FastRandom random;
    private final Allocation plan;
    private final Allocation best;
    private final double meanWeight;

    WholeAnnealer(Allocation start, FastRandom random) {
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
        plan.journal.commit();
        keepIfBest();
    }

    /** Cools to nothing from a random temperature near the worth of one piece. */
    void anneal(int mostMoves, BooleanSupplier stop) {
        // A push reads every pair of a machine.
        int moves = (int) Math.min(mostMoves, 1 + MAX_WORK * plant.machines / (1 + plant.pairs));
        double hot = meanWeight * StrictMath.pow(10, random.nextDouble(-1, 1));
        for (int left = moves; left > 0 && !stop.getAsBoolean(); left--) {
            double wanted = (double) plan.value() - hot * left / moves * random.nextExponential();
            Push.random(plan, random);
            if (random.chance(0.2)) {
                Push.random(plan, random);
            }
            if (plan.value() >= wanted) {
                plan.journal.commit();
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
