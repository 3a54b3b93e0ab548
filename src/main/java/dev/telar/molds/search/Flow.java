package dev.telar.molds.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fractional quantities for a set of mounts, together with the machine prices v[m]. A pair is <em>open</em> when its
 * mold is mounted and its own setup time is charged to that machine. One unit of an open pair costs v[m] / r[j,f].
 *
 * <p>The invariant is complementary slackness for the pieces: a piece is made only in its cheapest open pairs, and not
 * at all if those cost more than w[j]. Machine time is relaxed, so the excess e[m] = work + setups - T[m] may have
 * either sign. By weak duality,
 *
 * <pre>{@code
 * bound = value - sum over m of v[m] e[m]
 * }</pre>
 *
 * <p>is at least the optimal value for these mounts. The two are equal once {@link GeneralisedFlowSolver} has removed
 * the excesses.
 */
final class Flow {

    private static final int NONE = Plant.NONE;
    /** A quantity below this is treated as zero. */
    static final double EPSILON = 1e-7;

    final Plant plant;
    final CandidatePairs pairs;
    final UndoLog undoLog = new UndoLog();
    final Mounts mounts;
    /** For each pair, its machine if it is open, and otherwise none. */
    final int[] machineOfPair;

    final double[] quantity;
    final double[] unmet;
    /** The price v[m] of each machine. */
    final double[] price;
    /** The excess e[m] of each machine. It is negative if the machine has idle time. */
    final double[] excess;
    /** The price of a machine with idle time. It is tiny but not zero, because prices change by multiplication. */
    final double idlePrice;

    private final double[] value = new double[1];

    /** Creates an empty flow, in which no mold is mounted. */
    Flow(Plant plant, CandidatePairs pairs) {
        this.plant = plant;
        this.pairs = pairs;
        mounts = new Mounts(plant, undoLog);
        machineOfPair = new int[plant.pairs];
        Arrays.fill(machineOfPair, NONE);
        quantity = new double[plant.pairs];
        unmet = Arrays.stream(plant.demand).asDoubleStream().toArray();
        excess = Arrays.stream(plant.available).map(time -> -time).toArray();
        idlePrice = plant.pairs == 0 ? 1 : 1e-9 * plant.valuePerHour(plant.pairs - 1);
        price = new double[plant.machines];
        Arrays.fill(price, idlePrice);
    }

    /** The sum of weight x quantity, even if some machine is overloaded. */
    double value() {
        return value[0];
    }

    double bound() {
        double bound = value[0];
        for (int machine = 0; machine < price.length; machine++) {
            bound -= price[machine] * excess[machine];
        }
        return bound;
    }

    /** Whether every machine has time for its setups alone. */
    boolean setupsFit() {
        double[] spare = Arrays.stream(excess).map(time -> -time).toArray();
        for (int pair = 0; pair < plant.pairs; pair++) {
            if (quantity[pair] > 0) {
                spare[machineOfPair[pair]] += quantity[pair] * plant.unitTime[pair];
            }
        }
        return IntStream.range(0, plant.machines)
                .allMatch(machine -> spare[machine] >= -1e-9 * plant.available[machine]);
    }

    Snapshot snapshot() {
        return new Snapshot(mounts.machineOf.clone(), quantity.clone(), value());
    }

    /** Moves a mold, with its open pairs, to a machine or to none. Pairs without a setup open with their mold. */
    void mount(int mold, int machine) {
        int from = mounts.machineOf[mold];
        mounts.put(mold, machine);
        charge(from, -plant.moldSetup[mold]);
        charge(machine, plant.moldSetup[mold]);
        for (int pair : pairs.ofMold()[mold]) {
            if (machineOfPair[pair] != NONE || plant.pairSetup[pair] == 0) {
                place(pair, machine);
            }
        }
    }

    /** Opens a pair whose mold is mounted, and charges its setup time. */
    void open(int pair) {
        place(pair, mounts.machineOf[plant.moldOf[pair]]);
    }

    void close(int pair) {
        place(pair, NONE);
    }

    /** The cost v[m] / r[j,f] of one unit of an open pair. */
    double cost(int pair) {
        return price[machineOfPair[pair]] * plant.unitTime[pair];
    }

    /** The lowest cost of one unit of a piece. Leaving the unit unmade costs its weight. */
    double leastCost(int piece) {
        double least = (double) plant.weight[piece];
        for (int pair : pairs.ofPiece()[piece]) {
            least = machineOfPair[pair] == NONE ? least : Math.min(least, cost(pair));
        }
        return least;
    }

    /** Adds {@code amount}, which may be negative, to an open pair's quantity, and takes it from the unmet demand. */
    void make(int pair, double amount) {
        double change = quantity[pair] + amount < EPSILON ? -quantity[pair] : amount;
        int piece = plant.pieceOf[pair];
        undoLog.add(quantity, pair, change);
        undoLog.add(unmet, piece, -change);
        undoLog.add(excess, machineOfPair[pair], change * plant.unitTime[pair]);
        undoLog.add(value, 0, change * plant.weight[piece]);
    }

    private void charge(int machine, double time) {
        if (machine != NONE && time != 0) {
            undoLog.add(excess, machine, time);
        }
    }

    private void place(int pair, int machine) {
        if (quantity[pair] > 0) {
            make(pair, -quantity[pair]);
        }
        charge(machineOfPair[pair], -plant.pairSetup[pair]);
        charge(machine, plant.pairSetup[pair]);
        undoLog.set(machineOfPair, pair, machine);
        route(plant.pieceOf[pair]);
    }

    /** Restores the invariant for one piece, by moving its quantity to its cheapest open pair. */
    private void route(int piece) {
        double least = (double) plant.weight[piece];
        int cheapest = NONE;
        for (int pair : pairs.ofPiece()[piece]) {
            if (machineOfPair[pair] != NONE && cost(pair) < least) {
                least = cost(pair);
                cheapest = pair;
            }
        }
        if (cheapest == NONE) {
            return;
        }
        for (int pair : pairs.ofPiece()[piece]) {
            if (quantity[pair] > 0 && cost(pair) > least * (1 + 1e-9)) {
                make(pair, -quantity[pair]);
            }
        }
        if (unmet[piece] > EPSILON && least * (1 + 1e-9) < plant.weight[piece]) {
            make(cheapest, unmet[piece]);
        }
    }

    /** A copy of the mounts, the quantities and the value of a flow. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Snapshot(int[] machineOf, double[] quantity, double value) {}
}
