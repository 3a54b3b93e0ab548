package dev.telar.molds.search;

import dev.telar.search.IndexSet;
import java.util.function.BooleanSupplier;

/**
 * Solves the generalised flow problem of fixed mounts by successive shortest paths (after Onaga 1966). A machine with
 * too much work raises its price, and one with too little lowers it, until some piece can move; machines that share a
 * piece follow by the same factor. Dijkstra's method finds that factor. The flow's bound falls with each path, so a
 * change that cannot reach a wanted value is given up early.
 */
final class Balancer {

    private static final int NONE = Plant.NONE;
    private static final double UNREACHED = Double.POSITIVE_INFINITY;

    private final BooleanSupplier stop;
    private final Flow flow;
    private final Plant plant;
    private final IndexSet reached;
    private final IndexSet settled;
    /** By machine: the factor on the source's price at which it starts to follow. */
    private final double[] factor;
    /** By machine: the pair on it through which it was reached, and the same piece's pair on the machine before. */
    private final int[] entry;

    private final int[] exit;
    private double sinkFactor;
    private int sinkMachine;
    /** The pair that makes more or less at the end of the path; none if the last machine's own balance takes it up. */
    private int sinkPair;

    /** The pairs and machines that have been looked at. */
    private long work;

    Balancer(Flow flow, BooleanSupplier stop) {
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

    /** Whether the mounts are worth at least so much; false after a stop. If they are, the flow is then their best. */
    boolean reaches(double wanted) {
        // Rounding could make paths go round for ever.
        for (int path = 1; path < 1_000 + 20 * plant.pairs && (path % 64 != 0 || !stop.getAsBoolean()); path++) {
            work += plant.machines;
            double bound = flow.value();
            double worst = 0;
            int source = NONE;
            for (int machine = 0; machine < plant.machines; machine++) {
                double money = flow.price[machine] * flow.excess[machine];
                bound -= money;
                if (Math.abs(money) > worst && isUneven(machine)) {
                    worst = Math.abs(money);
                    source = machine;
                }
            }
            if (bound < wanted || source == NONE) {
                return bound >= wanted;
            }
            boolean shedding = flow.excess[source] > 0;
            if (!search(source, shedding)) {
                return false;
            }
            reprice(shedding);
            augment(source, shedding);
        }
        return false;
    }

    private boolean isUneven(int machine) {
        return hasExcess(machine, true) || (hasExcess(machine, false) && flow.price[machine] > 1.001 * flow.idlePrice);
    }

    private boolean hasExcess(int machine, boolean ofWork) {
        return (ofWork ? flow.excess[machine] : -flow.excess[machine]) > 1e-9 * plant.available[machine];
    }

    /** False if the machine's setups alone do not fit. */
    private boolean search(int source, boolean shedding) {
        reached.clear();
        settled.clear();
        reached.add(source);
        factor[source] = 1;
        sinkFactor = UNREACHED;
        for (int machine = source; machine != NONE; machine = nearest()) {
            settled.add(machine);
            if (hasExcess(machine, !shedding)) {
                offerSink(factor[machine], machine, NONE);
            } else if (shedding) {
                scanOutlets(machine);
            } else {
                scanInlets(machine);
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

    private void scanOutlets(int machine) {
        for (int mold = flow.mounts.first[machine]; mold != NONE; mold = flow.mounts.next[mold]) {
            work += flow.pairs.ofMold()[mold].length;
            for (int pair : flow.pairs.ofMold()[mold]) {
                if (flow.quantity[pair] > 0) {
                    int piece = plant.pieceOf[pair];
                    double scale = factor[machine] / flow.cost(pair);
                    offerSink(scale * plant.weight[piece], machine, pair);
                    for (int other : flow.pairs.ofPiece()[piece]) {
                        if (flow.site[other] != NONE) {
                            offer(scale * flow.cost(other), pair, other);
                        }
                    }
                }
            }
        }
    }

    private void scanInlets(int machine) {
        offerSink(factor[machine] * flow.price[machine] / flow.idlePrice, machine, NONE);
        for (int mold = flow.mounts.first[machine]; mold != NONE; mold = flow.mounts.next[mold]) {
            work += flow.pairs.ofMold()[mold].length;
            for (int pair : flow.pairs.ofMold()[mold]) {
                if (flow.site[pair] != NONE) {
                    int piece = plant.pieceOf[pair];
                    double scale = factor[machine] * flow.cost(pair);
                    if (flow.unmet[piece] > Flow.CRUMB) {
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
        int machine = flow.site[to];
        if (at < sinkFactor && !settled.contains(machine) && (reached.add(machine) || at < factor[machine])) {
            factor[machine] = at;
            exit[machine] = from;
            entry[machine] = to;
        }
    }

    private void reprice(boolean shedding) {
        for (int i = 0; i < settled.size(); i++) {
            int machine = settled.get(i);
            double change = sinkFactor / factor[machine];
            if (change > 1) {
                flow.journal.set(
                        flow.price, machine, shedding ? flow.price[machine] * change : flow.price[machine] / change);
            }
        }
    }

    /**
     * Along the path each piece costs the same on both its machines, so the same money's worth of time moves on each.
     */
    private void augment(int source, boolean shedding) {
        double money = Math.abs(flow.excess[source]) * flow.price[source];
        if (sinkPair != NONE) {
            double pieces = shedding ? flow.quantity[sinkPair] : flow.unmet[plant.pieceOf[sinkPair]];
            money = Math.min(money, pieces * flow.cost(sinkPair));
        } else if (hasExcess(sinkMachine, !shedding)) {
            money = Math.min(money, Math.abs(flow.excess[sinkMachine]) * flow.price[sinkMachine]);
        }
        for (int machine = sinkMachine; machine != source; machine = flow.site[exit[machine]]) {
            int giver = shedding ? exit[machine] : entry[machine];
            money = Math.min(money, flow.quantity[giver] * flow.cost(giver));
        }
        if (sinkPair != NONE) {
            flow.make(sinkPair, (shedding ? -money : money) / flow.cost(sinkPair));
        }
        for (int machine = sinkMachine; machine != source; machine = flow.site[exit[machine]]) {
            int giver = shedding ? exit[machine] : entry[machine];
            double pieces = money / flow.cost(giver);
            flow.make(giver, -pieces);
            flow.make(shedding ? entry[machine] : exit[machine], pieces);
        }
    }
}
