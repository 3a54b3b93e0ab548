package dev.telar.molds.search;

import java.util.Arrays;

/**
 * Enumerates every combination of mounts and piece setups of a small problem, and solves the flow of each. The best of
 * these fractional values is an upper bound on the value of every plan.
 */
final class MountEnumeration {

    private static final double MAX_SETS = 50_000;

    private final Plant plant;
    private final Flow flow;
    private final GeneralisedFlowSolver flowSolver;
    private final IntegerRoundingSearch rounding;
    private long bound;

    private MountEnumeration(Plant plant, IntegerRoundingSearch rounding) {
        this.plant = plant;
        this.rounding = rounding;
        flow = new Flow(plant, CandidatePairs.all(plant));
        flowSolver = new GeneralisedFlowSolver(flow, () -> false);
        bound = rounding.best().value();
    }

    /**
     * Whether enumeration is affordable. The number of combinations is the product over the molds of 1 + (machines that
     * it fits) x 2^(its pairs with a setup time).
     */
    static boolean isSmall(Plant plant) {
        double sets = 1;
        for (int mold = 0; mold < plant.molds; mold++) {
            long setups = Arrays.stream(plant.pairsOfMold[mold])
                    .filter(pair -> plant.pairSetup[pair] > 0)
                    .count();
            double placements = plant.machinesOf[mold].length * Math.pow(2, (double) setups);
            sets *= plant.pairsOfMold[mold].length == 0 ? 1 : 1 + placements;
        }
        return sets <= MAX_SETS
                && sets * ((double) plant.pairs * plant.pairs + plant.molds + plant.machines) <= 1_000 * MAX_SETS;
    }

    /**
     * Returns the upper bound. Each flow that raises it is also passed to {@code rounding}, which keeps the best plan.
     */
    static long run(Plant plant, IntegerRoundingSearch rounding) {
        MountEnumeration enumeration = new MountEnumeration(plant, rounding);
        enumeration.mountFrom(0);
        return enumeration.bound;
    }

    private void mountFrom(int first) {
        int mold = first;
        while (mold < plant.molds && plant.pairsOfMold[mold].length == 0) {
            mold++;
        }
        if (mold == plant.molds) {
            evaluate();
            return;
        }
        mountFrom(mold + 1);
        for (int machine : plant.machinesOf[mold]) {
            flow.mount(mold, machine);
            openFrom(mold, 0);
        }
        flow.mount(mold, Plant.NONE);
    }

    private void openFrom(int mold, int first) {
        mountFrom(mold + 1);
        int[] pairs = plant.pairsOfMold[mold];
        for (int i = first; i < pairs.length; i++) {
            if (plant.pairSetup[pairs[i]] > 0) {
                flow.open(pairs[i]);
                openFrom(mold, i + 1);
                flow.close(pairs[i]);
            }
        }
    }

    private void evaluate() {
        // The margin covers the flow's tolerances.
        double margin = 1 + 1e-8;
        double wanted = (double) (bound + 1) / margin;
        boolean solved = flowSolver.reaches(wanted);
        if (flow.bound() >= wanted && flow.setupsFit()) {
            bound = Math.max(bound, (long) (flow.bound() * margin));
        }
        if (solved) {
            rounding.startFrom(flow.snapshot());
        }
        flow.undoLog.commit();
    }
}
