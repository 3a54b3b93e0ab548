package dev.telar.molds.search;

import dev.telar.search.Sorted;
import java.util.Arrays;

/**
 * The Lagrangian relaxation of the demand and machine-time constraints. For any prices u and v that are not negative,
 * every mold chooses its machine and its pieces independently, and L(u, v) is an upper bound on the value of any plan:
 *
 * <pre>{@code
 * L(u, v) = sum over j of u[j] d[j] + sum over m of v[m] T[m]
 *         + sum over f of max(0, max over m of P[f,m])
 * P[f,m]  = -v[m] S[f] + max sum over j of (p[j,f] - v[m]) t[j]
 *           subject to 0 <= t[j] <= h[j,f] and sum of t[j] <= T[m] - S[f]
 * h[j,f]  = s[j,f] + q[j,f] / r[j,f]
 * p[j,f]  = (w[j] - u[j]) q[j,f] / h[j,f]
 * }</pre>
 *
 * <p>Here q[j,f] is the largest lot that demand and machine time allow, h[j,f] is its time with its setup, and p[j,f]
 * is its profit per hour. P[f,m] is a continuous knapsack over the times t[j], which is solved greedily.
 *
 * <p>L is minimised by deflected subgradient steps (Camerini, Fratta and Maffioli 1975), here with a constant
 * deflection. In round k of K, each price changes as follows:
 *
 * <pre>{@code
 * g         = min(MAX_EXCESS, used / supply - 1)
 * direction = DEFLECTION x direction + (1 - DEFLECTION) x g
 * price     = max(0, price + FIRST_STEP x LAST_STEP_SHARE^(k / K) x scale x direction)
 * }</pre>
 *
 * <p>The scale is w[j] for a piece. For a machine it is the starting price divided by the number of machines.
 */
public final class LagrangianPrices {

    private static final int MAX_ROUNDS = 1_500;
    private static final int MIN_ROUNDS = 30;
    private static final int FEW_PAIRS = 100;
    private static final int SORTING_WORK = 30;
    private static final long MAX_WORK = 40_000_000;
    private static final double DEFLECTION = 0.9;
    /** The first step size. It falls geometrically to {@code LAST_STEP_SHARE} times this. */
    private static final double FIRST_STEP = 0.04;

    private static final double LAST_STEP_SHARE = 0.002;
    private static final double MAX_EXCESS = 100;

    private final Plant plant;
    /** The prices u[j], followed by the prices v[m]. */
    private final double[] price;

    /** The prices that gave the lowest bound. */
    private final double[] best;
    /** How much of each piece's demand and each machine's time the relaxed solution uses. */
    private final double[] used;

    /** For each pair, the largest lot q[j,f]. */
    private final double[] lot;

    /** For each pair, the time h[j,f] of that lot. */
    private final double[] lotTime;

    private final double[] profitPerHour;
    /** For each mold, its pairs in decreasing order of p[j,f]. */
    private final int[][] ranked;

    private double bound;

    public LagrangianPrices(Plant plant) {
        this.plant = plant;
        price = new double[plant.pieces + plant.machines];
        used = new double[price.length];
        lot = new double[plant.pairs];
        lotTime = new double[plant.pairs];
        profitPerHour = new double[plant.pairs];
        ranked = new int[plant.molds][];
        for (int mold = 0; mold < plant.molds; mold++) {
            measureLots(mold);
        }
        for (int piece = 0; piece < plant.pieces; piece++) {
            bound += plant.pairsOfPiece[piece].length == 0 ? 0 : (double) plant.weight[piece] * plant.demand[piece];
            price[piece] = plant.pairsOfPiece[piece].length == 0 ? 0 : plant.weight[piece];
        }
        best = price.clone();
        descend();
    }

    /** An upper bound on the value of any plan. */
    public long bound() {
        return (long) bound;
    }

    /** The value (w[j] - u[j]) r[j,f] that a pair makes in an hour, after paying for the demand that it uses. */
    double netValuePerHour(int pair) {
        return (plant.weight[plant.pieceOf[pair]] - best[plant.pieceOf[pair]]) / plant.unitTime[pair];
    }

    double ofMachine(int machine) {
        return best[plant.pieces + machine];
    }

    /** The lowest v[m] among the machines that a mold fits. */
    double minMachinePrice(int mold) {
        return Arrays.stream(plant.machinesOf[mold])
                .mapToDouble(this::ofMachine)
                .min()
                .orElse(0);
    }

    private void measureLots(int mold) {
        int[] byTime = Sorted.by(plant.machinesOf[mold], machine -> -plant.available[machine]);
        for (int pair : plant.pairsOfMold[mold]) {
            int longest = byTime[0];
            double time = plant.available[longest] - plant.moldSetup[mold] - plant.pairSetup[pair];
            lot[pair] = (double) Math.min(plant.demand[plant.pieceOf[pair]], plant.piecesIn(time, pair, longest));
            lotTime[pair] = plant.pairSetup[pair] + lot[pair] * plant.unitTime[pair];
        }
        ranked[mold] = Arrays.stream(plant.pairsOfMold[mold])
                .filter(pair -> lot[pair] > 0)
                .toArray();
    }

    private void descend() {
        double hour = startingPrices();
        long work = 1L + price.length;
        for (int mold = 0; mold < plant.molds; mold++) {
            int pairs = ranked[mold].length;
            work += pairs > FEW_PAIRS
                    ? (long) pairs * (SORTING_WORK + plant.machinesOf[mold].length)
                    : pairs + 4L * plant.machinesOf[mold].length;
        }
        long rounds = Math.max(MIN_ROUNDS, Math.min(MAX_ROUNDS, MAX_WORK / work));
        double[] direction = new double[price.length];
        for (int round = 0; round < rounds; round++) {
            // The factor keeps the bound valid despite rounding errors.
            double value = relax() * (1 + 1e-12);
            if (value < bound) {
                bound = value;
                System.arraycopy(price, 0, best, 0, price.length);
            }
            double step = FIRST_STEP * StrictMath.pow(LAST_STEP_SHARE, (double) round / rounds);
            for (int i = 0; i < price.length; i++) {
                double supply = supply(i);
                double excess = supply == 0 ? 0 : Math.min(MAX_EXCESS, used[i] / supply - 1);
                direction[i] = DEFLECTION * direction[i] + (1 - DEFLECTION) * excess;
                double scale = i < plant.pieces ? plant.weight[i] : hour / plant.machines;
                price[i] = Math.max(0, price[i] + step * scale * direction[i]);
            }
        }
    }

    /**
     * Sets the first prices from a simpler problem, in which all machines are pooled and each piece uses its fastest
     * mold. Every v[m] becomes the value per hour of the piece that fills the pool, and that price is returned.
     */
    private double startingPrices() {
        double left = Arrays.stream(plant.available).sum();
        double hour = 0;
        for (int pair = 0; pair < plant.pairs && left > 0; pair++) {
            if (plant.pairsOfPiece[plant.pieceOf[pair]][0] == pair) {
                hour = plant.valuePerHour(pair);
                left -= plant.demand[plant.pieceOf[pair]] * plant.unitTime[pair] + plant.pairSetup[pair];
            }
        }
        Arrays.fill(price, plant.pieces, price.length, hour);
        for (int piece = 0; piece < plant.pieces; piece++) {
            int[] pairs = plant.pairsOfPiece[piece];
            price[piece] = pairs.length == 0 ? 0 : Math.max(0, plant.weight[piece] - hour * plant.unitTime[pairs[0]]);
        }
        return hour;
    }

    private double supply(int i) {
        return i < plant.pieces ? (double) plant.demand[i] : plant.available[i - plant.pieces];
    }

    /** Evaluates L at the current prices, and fills {@code used}. */
    private double relax() {
        Arrays.fill(used, 0);
        double total = 0;
        for (int i = 0; i < price.length; i++) {
            total += price[i] * supply(i);
        }
        for (int mold = 0; mold < plant.molds; mold++) {
            rank(ranked[mold]);
            double most = 0;
            int chosen = Plant.NONE;
            for (int machine : plant.machinesOf[mold]) {
                double profit = knapsack(mold, machine, false);
                if (profit > most) {
                    most = profit;
                    chosen = machine;
                }
            }
            total += chosen == Plant.NONE ? 0 : knapsack(mold, chosen, true);
        }
        return total;
    }

    /**
     * Sorts pairs by decreasing p[j,f]. A short list needs only an insertion sort, since its order changes little
     * between rounds.
     */
    private void rank(int[] pairs) {
        for (int pair : pairs) {
            int piece = plant.pieceOf[pair];
            profitPerHour[pair] = (plant.weight[piece] - price[piece]) * lot[pair] / lotTime[pair];
        }
        if (pairs.length > FEW_PAIRS) {
            System.arraycopy(Sorted.by(pairs, pair -> -profitPerHour[pair]), 0, pairs, 0, pairs.length);
        }
        for (int i = 0; i < pairs.length; i++) {
            int pair = pairs[i];
            int at = i;
            for (; at > 0 && profitPerHour[pairs[at - 1]] < profitPerHour[pair]; at--) {
                pairs[at] = pairs[at - 1];
            }
            pairs[at] = pair;
        }
    }

    /** Computes P[f,m]. If the mold has {@code taken} this machine, its demand and time are added to {@code used}. */
    private double knapsack(int mold, int machine, boolean taken) {
        double hour = price[plant.pieces + machine];
        double left = plant.available[machine] - plant.moldSetup[mold];
        double profit = -hour * plant.moldSetup[mold];
        for (int pair : ranked[mold]) {
            if (left <= 0 || profitPerHour[pair] <= hour) {
                break;
            }
            double time = Math.min(left, lotTime[pair]);
            left -= time;
            profit += (profitPerHour[pair] - hour) * time;
            if (taken) {
                used[plant.pieceOf[pair]] += lot[pair] * time / lotTime[pair];
            }
        }
        if (taken) {
            used[plant.pieces + machine] += plant.available[machine] - left;
        }
        return profit;
    }
}
