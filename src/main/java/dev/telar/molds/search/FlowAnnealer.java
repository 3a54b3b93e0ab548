package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Simulated annealing over mounts, where each set of mounts is valued by its best fractional quantities. */
final class FlowAnnealer {

    private final Flow flow;
    private final Balancer balancer;
    private final Remounter remounter;
    private final FastRandom random;
    private Flow.Snapshot best;

    FlowAnnealer(Allocation start, Shortlist pairs, FastRandom random) {
        this.random = random;
        flow = new Flow(start.plant, pairs);
        balancer = new Balancer(flow);
        remounter = new Remounter(flow, random);
        for (int mold = 0; mold < start.plant.molds; mold++) {
            if (start.isRunning(mold)) {
                flow.mount(mold, start.machineOf(mold));
                for (int pair : pairs.ofMold[mold]) {
                    if (start.quantity(pair) > 0) {
                        flow.open(pair);
                    }
                }
                settle(Double.NEGATIVE_INFINITY);
            }
        }
        best = flow.snapshot();
    }

    Flow.Snapshot best() {
        return best;
    }

    Flow.Snapshot current() {
        return flow.snapshot();
    }

    /** The temperature is a share of what a mounted mold earns on average. Says whether the best has improved. */
    boolean anneal(int moves, double share, BooleanSupplier stop) {
        long mounted = Arrays.stream(flow.mounts.machineOf)
                .filter(machine -> machine != Plant.NONE)
                .count();
        double temperature = share * flow.value() / (double) Math.max(1, mounted);
        double before = best.value();
        for (int move = 0; move < moves && (move % 64 != 0 || !stop.getAsBoolean()); move++) {
            double wanted = flow.value() - temperature * random.nextExponential();
            if (!remounter.change()) {
                flow.journal.rollBack();
            } else if (settle(wanted) && flow.value() > best.value() * (1 + 1e-9)) {
                best = flow.snapshot();
            }
        }
        return best.value() > before;
    }

    private boolean settle(double wanted) {
        boolean kept = balancer.reaches(wanted);
        if (kept) {
            flow.journal.commit();
        }
        flow.journal.rollBack();
        return kept;
    }
}
