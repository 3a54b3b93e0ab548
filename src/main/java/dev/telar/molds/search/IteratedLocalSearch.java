package dev.telar.molds.search;

import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The iterated local search <em>BLI</em> of Chacon, Ibarra, Rios and Saucedo (2012). It first unmounts the molds that
 * contribute least. Each iteration then perturbs the plan with random 3-exchanges, runs a first-improvement descent
 * over swaps of pieces and of molds, and keeps the result only if it is better.
 */
public final class IteratedLocalSearch {

    /**
     * The paper's parameters.
     *
     * @param removedShare <em>per</em>: the share of the mounted molds that is unmounted
     * @param strength <em>k</em>: the 3-exchanges in a perturbation
     * @param perturbsPieces whether those exchange pieces, and not molds
     */
    public record Tuning(double removedShare, int strength, boolean perturbsPieces, int iterations) {}

    private final Allocation plan;
    private final BooleanSupplier stop;

    private IteratedLocalSearch(Allocation plan, BooleanSupplier stop) {
        this.plan = plan;
        this.stop = stop;
    }

    /** Returns the best plan found. The starting plan is not changed. */
    public static Allocation run(Allocation start, Tuning tuning, RandomGenerator random, BooleanSupplier stop) {
        Allocation plan = new Allocation(start.plant);
        plan.load(start);
        IteratedLocalSearch search = new IteratedLocalSearch(plan, stop);
        removeWorstMolds(plan, tuning.removedShare());
        search.swapMolds();
        search.swapPieces();
        Allocation best = new Allocation(start.plant);
        best.load(plan);
        for (int iteration = 0; iteration < tuning.iterations() && !stop.getAsBoolean(); iteration++) {
            for (int i = 0; i < tuning.strength(); i++) {
                if (tuning.perturbsPieces()) {
                    Exchanges.rotateRandomPieces(plan, 3, random);
                } else {
                    Exchanges.rotateRandomMolds(plan, 3, random);
                }
            }
            search.swapPieces();
            search.swapMolds();
            if (plan.value() > best.value()) {
                best.load(plan);
            } else {
                plan.load(best);
            }
        }
        return best;
    }

    /** Unmounts the given share of the molds, the least valuable first. The other molds fill the freed time. */
    static void removeWorstMolds(Allocation plan, double share) {
        Plant plant = plan.plant;
        int[] molds = Sorted.by(
                Exchanges.mountedMolds(plan),
                mold -> Arrays.stream(plant.pairsOfMold[mold])
                        .mapToDouble(pair -> (double) plan.quantity(pair) * plant.weight[plant.pieceOf[pair]])
                        .sum());
        Arrays.stream(molds).limit((long) (share * molds.length + 1e-9)).forEach(mold -> plan.mount(mold, Plant.NONE));
        IntStream.range(0, plant.machines).forEach(plan::fill);
    }

    private void swapMolds() {
        descend(() -> Exchanges.mountedMolds(plan), (a, b) -> Exchanges.rotateMolds(plan, a, b));
    }

    private void swapPieces() {
        descend(
                () -> Exchanges.runs(plan),
                (a, b) -> plan.quantity(a) > 0 && plan.quantity(b) > 0 && Exchanges.rotatePieces(plan, a, b));
    }

    /** Swaps two molds or two pairs, and returns false if that is not feasible. */
    private interface Swap {
        boolean make(int a, int b);
    }

    private void descend(Supplier<int[]> candidates, Swap swap) {
        plan.undoLog.commit();
        long before;
        do {
            before = plan.value();
            int[] items = candidates.get();
            for (int i = 0; i < items.length && !stop.getAsBoolean(); i++) {
                for (int k = i + 1; k < items.length && !stop.getAsBoolean(); k++) {
                    long value = plan.value();
                    if (swap.make(items[i], items[k]) && plan.value() > value) {
                        plan.undoLog.commit();
                    }
                    plan.rollBack();
                }
            }
        } while (plan.value() > before);
    }
}
