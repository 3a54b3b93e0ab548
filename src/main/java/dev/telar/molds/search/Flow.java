package dev.telar.molds.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Fractional quantities for a set of mounts, with a price on each machine's hour. A pair is <em>open</em> when its mold
 * is mounted and its setup is paid. Every piece is always made only where it costs least at those prices, or not at all
 * if that costs more than it is worth; but a machine may have too much work or too little. So {@link #bound} is never
 * below the best value for these mounts, and equals it once {@link Balancer} has evened out the machines.
 */
final class Flow {

    private static final int NONE = Plant.NONE;
    /** Less than this much of a piece is nothing. */
    static final double CRUMB = 1e-7;

    final Plant plant;
    final CandidatePairs pairs;
    final Journal journal = new Journal();
    final Mounts mounts;
    /** By pair: its machine while it is open. */
    final int[] site;

    final double[] quantity;
    final double[] unmet;
    final double[] price;
    /** By machine: its work and setups, less its time. */
    final double[] excess;
    /** Idle time has a tiny price, so that prices can be scaled. */
    final double idlePrice;

    private final double[] value = new double[1];

    /** No mold is mounted. */
    Flow(Plant plant, CandidatePairs pairs) {
        this.plant = plant;
        this.pairs = pairs;
        mounts = new Mounts(plant, journal);
        site = new int[plant.pairs];
        Arrays.fill(site, NONE);
        quantity = new double[plant.pairs];
        unmet = Arrays.stream(plant.demand).asDoubleStream().toArray();
        excess = Arrays.stream(plant.available).map(time -> -time).toArray();
        idlePrice = plant.pairs == 0 ? 1 : 1e-9 * plant.density(plant.pairs - 1);
        price = new double[plant.machines];
        Arrays.fill(price, idlePrice);
    }

    /** The worth of the quantities, whether or not they fit. */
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
                spare[site[pair]] += quantity[pair] * plant.pace[pair];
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
            if (site[pair] != NONE || plant.pairSetup[pair] == 0) {
                place(pair, machine);
            }
        }
    }

    /** Pays the setup of a pair whose mold is mounted. */
    void open(int pair) {
        place(pair, mounts.machineOf[plant.moldOf[pair]]);
    }

    void close(int pair) {
        place(pair, NONE);
    }

    /** What one piece of an open pair costs. */
    double cost(int pair) {
        return price[site[pair]] * plant.pace[pair];
    }

    /** The least that one piece costs, where going without costs its weight. */
    double leastCost(int piece) {
        double least = (double) plant.weight[piece];
        for (int pair : pairs.ofPiece()[piece]) {
            least = site[pair] == NONE ? least : Math.min(least, cost(pair));
        }
        return least;
    }

    /** Makes more of an open pair out of unmet demand, or less. */
    void make(int pair, double amount) {
        double change = quantity[pair] + amount < CRUMB ? -quantity[pair] : amount;
        int piece = plant.pieceOf[pair];
        journal.add(quantity, pair, change);
        journal.add(unmet, piece, -change);
        journal.add(excess, site[pair], change * plant.pace[pair]);
        journal.add(value, 0, change * plant.weight[piece]);
    }

    private void charge(int machine, double time) {
        if (machine != NONE && time != 0) {
            journal.add(excess, machine, time);
        }
    }

    private void place(int pair, int machine) {
        if (quantity[pair] > 0) {
            make(pair, -quantity[pair]);
        }
        charge(site[pair], -plant.pairSetup[pair]);
        charge(machine, plant.pairSetup[pair]);
        journal.set(site, pair, machine);
        route(plant.pieceOf[pair]);
    }

    /** Restores the rule that a piece is made only where it costs least. */
    private void route(int piece) {
        double least = (double) plant.weight[piece];
        int cheapest = NONE;
        for (int pair : pairs.ofPiece()[piece]) {
            if (site[pair] != NONE && cost(pair) < least) {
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
        if (unmet[piece] > CRUMB && least * (1 + 1e-9) < plant.weight[piece]) {
            make(cheapest, unmet[piece]);
        }
    }

    /** The mounts and quantities of a flow at one moment. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Snapshot(int[] machineOf, double[] quantity, double value) {}
}
