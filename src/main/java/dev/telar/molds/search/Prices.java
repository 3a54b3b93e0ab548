package dev.telar.molds.search;

import dev.telar.search.Sorted;
import java.util.Arrays;

/**
 * The Lagrangian relaxation of demand and machine time. With a price on each piece and on each machine's hour, every
 * mold picks its machine and its pieces alone, as a continuous knapsack. The sum of their profits and of what the
 * prices charge is an upper bound, which deflected subgradient steps lower (Camerini, Fratta and Maffioli 1975).
 */
public final class Prices {

    private static final int MAX_ROUNDS = 1_500;
    private static final int MIN_ROUNDS = 30;
    private static final int FEW_PAIRS = 100;
    private static final int SORTING_WORK = 30;
    private static final long MAX_WORK = 40_000_000;
    private static final double DEFLECTION = 0.9;
    /** A step moves a price by this share of its scale, times the excess as a share of the supply. */
    private static final double FIRST_STEP = 0.04;

    private static final double LAST_STEP_SHARE = 0.002;
    private static final double MAX_EXCESS = 100;

    private final Plant plant;
    /** The prices of pieces, and then of machines' hours. */
    private final double[] price;

    private final double[] best;
    /** What is used of each piece's demand and of each machine's time. */
    private final double[] used;

    /** The most that one run can make, and the time that this takes with its setup. */
    private final double[] lot;

    private final double[] lotTime;
    private final double[] profitPerHour;
    private final int[][] ranked;
    private double bound;

    public Prices(Plant plant) {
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

    /** No plan has a higher value. */
    public long bound() {
        return (long) bound;
    }

    /** What an hour of a pair earns after paying for its demand. */
    double netDensity(int pair) {
        return (plant.weight[plant.pieceOf[pair]] - best[plant.pieceOf[pair]]) / plant.pace[pair];
    }

    double ofHour(int machine) {
        return best[plant.pieces + machine];
    }

    /** The least price of an hour among the machines that take a mold. */
    double leastHourPrice(int mold) {
        return Arrays.stream(plant.machinesOf[mold])
                .mapToDouble(this::ofHour)
                .min()
                .orElse(0);
    }

    private void measureLots(int mold) {
        int[] byTime = Sorted.by(plant.machinesOf[mold], machine -> -plant.available[machine]);
        for (int pair : plant.pairsOfMold[mold]) {
            int longest = byTime[0];
            double time = plant.available[longest] - plant.moldSetup[mold] - plant.pairSetup[pair];
            lot[pair] = (double) Math.min(plant.demand[plant.pieceOf[pair]], plant.piecesIn(time, pair, longest));
            lotTime[pair] = plant.pairSetup[pair] + lot[pair] * plant.pace[pair];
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
            // Sums of doubles may fall a little short.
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

    /** Pools all machines, makes each piece in its fastest mold, and prices an hour at the last piece that fits. */
    private double startingPrices() {
        double left = Arrays.stream(plant.available).sum();
        double hour = 0;
        for (int pair = 0; pair < plant.pairs && left > 0; pair++) {
            if (plant.pairsOfPiece[plant.pieceOf[pair]][0] == pair) {
                hour = plant.density(pair);
                left -= plant.demand[plant.pieceOf[pair]] * plant.pace[pair] + plant.pairSetup[pair];
            }
        }
        Arrays.fill(price, plant.pieces, price.length, hour);
        for (int piece = 0; piece < plant.pieces; piece++) {
            int[] pairs = plant.pairsOfPiece[piece];
            price[piece] = pairs.length == 0 ? 0 : Math.max(0, plant.weight[piece] - hour * plant.pace[pairs[0]]);
        }
        return hour;
    }

    private double supply(int i) {
        return i < plant.pieces ? (double) plant.demand[i] : plant.available[i - plant.pieces];
    }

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

    /** A short list gets an insertion sort, since its order changes little from round to round. */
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
