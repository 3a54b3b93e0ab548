package dev.telar.molds.search;

import dev.telar.search.IndexSet;
import java.util.function.BooleanSupplier;

/**
 * Finds the best fractional quantities for fixed mounts and piece setups. With x[j,f] the quantity of an open pair, and
 * T'[m] the time that machine m has left after its setups, the problem is a generalised network flow:
 *
 * <pre>{@code
 * maximise    sum of w[j] x[j,f]
 * subject to  sum over f of x[j,f] <= d[j]                        for each piece j
 *             sum over pairs on m of x[j,f] / r[j,f] <= T'[m]     for each machine m
 * }</pre>
 *
 * <p>It is solved by successive shortest paths (after Onaga 1966), starting from the prices of the previous solution.
 * Each iteration takes the machine whose excess or idle time is worth most as the source. An overloaded source raises
 * its price, and an underloaded one lowers it, until it pays to move, drop or add some piece. Machines that share a
 * piece with the source change their prices with it, so that the piece keeps the same cost on both. Dijkstra's method
 * finds the smallest such price factor, with products in place of sums, and work is then moved along that path.
 *
 * <p>The dual bound {@link Flow#bound} falls with each path, so a target that is out of reach is detected early.
 */
final class GeneralisedFlowSolver {

    private static final int NONE = Plant.NONE;
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    private final BooleanSupplier stop;
    private final Flow flow;
    private final Plant plant;
    private final IndexSet reached;
    private final IndexSet settled;
    /** Dijkstra's label of each machine: the factor on the source's price at which its own price starts to change. */
    private final double[] factor;
    /** For each machine on a path, its pair that shares a piece with the previous machine. */
    private final int[] entry;

    /** For each machine on a path, the previous machine's pair of that same piece. */
    private final int[] exit;

    private double sinkFactor;
    private int sinkMachine;
    /** The pair whose quantity changes at the end of the path; none if the last machine absorbs the work itself. */
    private int sinkPair;

    /** The number of pairs and machines scanned so far: a measure of effort that does not depend on the clock. */
    private long work;

    GeneralisedFlowSolver(Flow flow, BooleanSupplier stop) {
        this.stop = stop;
        this.flow = flow;
        plant = flow.plant;
        reached = new IndexSet(plant.machines);
        settled = new IndexSet(plant.machines);
        factor = new double[plant.machines];
        entry = new int[plant.machines];
        exit = new int[plant.machines];
    }

    long work() {
        return work;
    }

    /**
     * Whether the optimal value for these mounts is at least {@code wanted}. If so, the flow is left optimal. The
     * answer is also false if the search is stopped.
     */
    boolean reaches(double wanted) {
        // The limit on paths guards against cycling, which rounding errors could cause.
        for (int path = 1; path < 1_000 + 20 * plant.pairs && (path % 64 != 0 || !stop.getAsBoolean()); path++) {
            work += plant.machines;
            double bound = flow.value();
            double worst = 0;
            int source = NONE;
            for (int machine = 0; machine < plant.machines; machine++) {
                double pricedTime = flow.price[machine] * flow.excess[machine];
                bound -= pricedTime;
                if (Math.abs(pricedTime) > worst && isUnbalanced(machine)) {
                    worst = Math.abs(pricedTime);
                    source = machine;
                }
            }
            if (bound < wanted || source == NONE) {
                return bound >= wanted;
            }
            boolean overloaded = flow.excess[source] > 0;
            if (!search(source, overloaded)) {
                return false;
            }
            reprice(overloaded);
            augment(source, overloaded);
        }
        return false;
    }

    /** Whether a machine is overloaded, or has idle time at a positive price. Either one rules out optimality. */
    private boolean isUnbalanced(int machine) {
        return hasExcess(machine, true) || (hasExcess(machine, false) && flow.price[machine] > 1.001 * flow.idlePrice);
    }

    /** Whether a machine has too much work or, if {@code ofWork} is false, too much time. */
    private boolean hasExcess(int machine, boolean ofWork) {
        return (ofWork ? flow.excess[machine] : -flow.excess[machine]) > 1e-9 * plant.available[machine];
    }

    /** Runs Dijkstra's method from the source. It finds no path only if a machine's setups alone exceed its time. */
    private boolean search(int source, boolean overloaded) {
        reached.clear();
        settled.clear();
        reached.add(source);
        factor[source] = 1;
        sinkFactor = UNREACHED;
        for (int machine = source; machine != NONE; machine = nearest()) {
            settled.add(machine);
            if (hasExcess(machine, !overloaded)) {
                offerSink(factor[machine], machine, NONE);
            } else if (overloaded) {
                scanOutflows(machine);
            } else {
                scanInflows(machine);
            }
        }
        return sinkFactor < UNREACHED;
    }

    private int nearest() {
        int nearest = NONE;
        double least = sinkFactor;
        for (int i = 0; i < reached.size(); i++) {
            int machine = reached.get(i);
            if (factor[machine] < least && !settled.contains(machine)) {
                least = factor[machine];
                nearest = machine;
            }
        }
        return nearest;
    }

    /** Scans the ways to take work off a machine: drop a piece that it makes, or move that piece to another machine. */
    private void scanOutflows(int machine) {
        for (int mold = flow.mounts.first[machine]; mold != NONE; mold = flow.mounts.next[mold]) {
            work += flow.pairs.ofMold()[mold].length;
            for (int pair : flow.pairs.ofMold()[mold]) {
                if (flow.quantity[pair] > 0) {
                    int piece = plant.pieceOf[pair];
                    double scale = factor[machine] / flow.cost(pair);
                    offerSink(scale * plant.weight[piece], machine, pair);
                    for (int other : flow.pairs.ofPiece()[piece]) {
                        if (flow.machineOfPair[other] != NONE) {
                            offer(scale * flow.cost(other), pair, other);
                        }
                    }
                }
            }
        }
    }

    /** Scans the ways to use idle time: leave it idle, make unmet demand, or take a piece from another machine. */
    private void scanInflows(int machine) {
        offerSink(factor[machine] * flow.price[machine] / flow.idlePrice, machine, NONE);
        for (int mold = flow.mounts.first[machine]; mold != NONE; mold = flow.mounts.next[mold]) {
            work += flow.pairs.ofMold()[mold].length;
            for (int pair : flow.pairs.ofMold()[mold]) {
                if (flow.machineOfPair[pair] != NONE) {
                    int piece = plant.pieceOf[pair];
                    double scale = factor[machine] * flow.cost(pair);
                    if (flow.unmet[piece] > Flow.EPSILON) {
                        offerSink(scale / plant.weight[piece], machine, pair);
                        continue;
                    }
                    for (int other : flow.pairs.ofPiece()[piece]) {
                        if (flow.quantity[other] > 0) {
                            offer(scale / flow.cost(other), pair, other);
                        }
                    }
                }
            }
        }
    }

    private void offerSink(double at, int machine, int pair) {
        if (at < sinkFactor) {
            sinkFactor = at;
            sinkMachine = machine;
            sinkPair = pair;
        }
    }

    private void offer(double at, int from, int to) {
        int machine = flow.machineOfPair[to];
        if (at < sinkFactor && !settled.contains(machine) && (reached.add(machine) || at < factor[machine])) {
            factor[machine] = at;
            exit[machine] = from;
            entry[machine] = to;
        }
    }

    private void reprice(boolean overloaded) {
        for (int i = 0; i < settled.size(); i++) {
            int machine = settled.get(i);
            double change = sinkFactor / factor[machine];
            if (change > 1) {
                flow.undoLog.set(
                        flow.price, machine, overloaded ? flow.price[machine] * change : flow.price[machine] / change);
            }
        }
    }

    /**
     * Moves as much work along the path as its bottleneck allows. After repricing, each piece on the path costs the
     * same on both of its machines, so the amount is the same on every arc when measured as price x time.
     */
    private void augment(int source, boolean overloaded) {
        double pricedTime = Math.abs(flow.excess[source]) * flow.price[source];
        if (sinkPair != NONE) {
            double pieces = overloaded ? flow.quantity[sinkPair] : flow.unmet[plant.pieceOf[sinkPair]];
            pricedTime = Math.min(pricedTime, pieces * flow.cost(sinkPair));
        } else if (hasExcess(sinkMachine, !overloaded)) {
            pricedTime = Math.min(pricedTime, Math.abs(flow.excess[sinkMachine]) * flow.price[sinkMachine]);
        }
        for (int machine = sinkMachine; machine != source; machine = flow.machineOfPair[exit[machine]]) {
            int donor = overloaded ? exit[machine] : entry[machine];
            pricedTime = Math.min(pricedTime, flow.quantity[donor] * flow.cost(donor));
        }
        if (sinkPair != NONE) {
            flow.make(sinkPair, (overloaded ? -pricedTime : pricedTime) / flow.cost(sinkPair));
        }
        for (int machine = sinkMachine; machine != source; machine = flow.machineOfPair[exit[machine]]) {
            int donor = overloaded ? exit[machine] : entry[machine];
            double pieces = pricedTime / flow.cost(donor);
            flow.make(donor, -pieces);
            flow.make(overloaded ? entry[machine] : exit[machine], pieces);
        }
    }
}
