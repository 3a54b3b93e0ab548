package dev.telar.molds.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The swaps and 3-exchanges of Chacon, Ibarra, Rios and Saucedo (2012), which rotate molds among machines or pieces
 * among molds. The paper does not say how the quantities change. Here each affected machine is emptied, makes its
 * assigned pairs again by the rule of {@link GreedyConstruction}, and fills any time left with other unmet demand.
 */
public final class Exchanges {

    private static final int NONE = Plant.NONE;
    private static final int DRAWS = 100;

    private Exchanges() {}

    /** Rotates {@code count} random molds among their machines. Does nothing if no draw gives a feasible rotation. */
    public static void rotateRandomMolds(Allocation plan, int count, RandomGenerator random) {
        int[] molds = mountedMolds(plan);
        int[] chosen = new int[count];
        for (int draw = 0; draw < DRAWS && molds.length >= count; draw++) {
            Arrays.setAll(chosen, i -> molds[random.nextInt(molds.length)]);
            if (rotateMolds(plan, chosen)) {
                return;
            }
        }
    }

    /** Rotates {@code count} random pieces among their molds. Does nothing if no draw gives a feasible rotation. */
    public static void rotateRandomPieces(Allocation plan, int count, RandomGenerator random) {
        Plant plant = plan.plant;
        int[] runs = runs(plan);
        int[] chosen = new int[count];
        for (int draw = 0; draw < DRAWS && runs.length >= count; draw++) {
            chosen[0] = runs[random.nextInt(runs.length)];
            for (int i = 1; i < count; i++) {
                int[] pairs = plant.pairsOfPiece[plant.pieceOf[chosen[i - 1]]];
                int[] next = runsOf(plan, plant.moldOf[pairs[random.nextInt(pairs.length)]]);
                chosen[i] = next.length == 0 ? chosen[0] : next[random.nextInt(next.length)];
            }
            if (rotatePieces(plan, chosen)) {
                return;
            }
        }
    }

    /**
     * Moves each mold to the machine of the next one. Returns false and changes nothing if two of the molds share a
     * machine, or if one does not fit its new machine.
     */
    static boolean rotateMolds(Allocation plan, int... molds) {
        int[] machines = new int[molds.length];
        Arrays.setAll(machines, i -> plan.machineOf(molds[(i + 1) % molds.length]));
        for (int i = 0; i < molds.length; i++) {
            if (!plan.fits(molds[i], machines[i]) || occursBefore(machines, i)) {
                return false;
            }
        }
        int[] assigned = runsOn(plan, machines);
        for (int i = 0; i < molds.length; i++) {
            plan.mount(molds[i], machines[i]);
        }
        remake(plan, machines, assigned);
        return true;
    }

    /**
     * Moves each pair's piece to the mold of the next pair. Returns false and changes nothing if a piece or a mold
     * occurs twice, or if a mold cannot make its new piece.
     */
    static boolean rotatePieces(Allocation plan, int... pairs) {
        Plant plant = plan.plant;
        int[] molds = new int[pairs.length];
        int[] pieces = new int[pairs.length];
        for (int i = 0; i < pairs.length; i++) {
            molds[i] = plant.moldOf[pairs[(i + 1) % pairs.length]];
            pieces[i] = plant.pieceOf[pairs[i]];
            if (occursBefore(molds, i) || occursBefore(pieces, i) || !plan.makes(molds[i], pieces[i])) {
                return false;
            }
        }
        int[] machines = Arrays.stream(molds).map(plan::machineOf).distinct().toArray();
        int[] assigned = runsOn(plan, machines);
        for (int i = 0; i < pairs.length; i++) {
            for (int at = 0; at < assigned.length; at++) {
                assigned[at] = assigned[at] == pairs[i] ? plant.pair(molds[i], pieces[i]) : assigned[at];
            }
        }
        remake(plan, machines, assigned);
        return true;
    }

    static int[] mountedMolds(Allocation plan) {
        return IntStream.range(0, plan.plant.molds)
                .filter(mold -> plan.machineOf(mold) != NONE)
                .toArray();
    }

    /** The pairs with a positive quantity. */
    static int[] runs(Allocation plan) {
        return IntStream.range(0, plan.plant.pairs)
                .filter(pair -> plan.quantity(pair) > 0)
                .toArray();
    }

    /** A mold's pairs that have a positive quantity. */
    private static int[] runsOf(Allocation plan, int mold) {
        return Arrays.stream(plan.plant.pairsOfMold[mold])
                .filter(pair -> plan.quantity(pair) > 0)
                .toArray();
    }

    private static int[] runsOn(Allocation plan, int[] machines) {
        return Arrays.stream(machines)
                .flatMap(machine -> Arrays.stream(plan.runsOn(machine)))
                .toArray();
    }

    private static void remake(Allocation plan, int[] machines, int[] assigned) {
        Arrays.stream(machines).forEach(plan::empty);
        Arrays.sort(assigned);
        for (int pair : assigned) {
            plan.set(pair, Long.MAX_VALUE);
        }
        Arrays.stream(machines).forEach(plan::fill);
    }

    private static boolean occursBefore(int[] values, int index) {
        for (int i = 0; i < index; i++) {
            if (values[i] == values[index]) {
                return true;
            }
        }
        return false;
    }
}
