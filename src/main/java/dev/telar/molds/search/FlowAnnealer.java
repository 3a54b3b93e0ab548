package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Simulated annealing over mounts, where each set of mounts is valued by its best fractional quantities. */
final class FlowAnnealer {

    /** A batch ends early if its moves take more work than this on average. */
    private static final long WORK_PER_MOVE = 3_000;

    private final Flow flow;
    private final Balancer balancer;
    private final Remounter remounter;
    private final FastRandom random;
    private final BooleanSupplier stop;
    private Flow.Snapshot best;

    FlowAnnealer(Allocation start, Prices prices, CandidatePairs pairs, FastRandom random, BooleanSupplier stop) {
        this.random = random;
        this.stop = stop;
        flow = new Flow(start.plant, pairs);
        // From prices that are nearly right, few pieces have to move.
        Arrays.setAll(flow.price, machine -> Math.max(flow.idlePrice, prices.ofHour(machine)));
        balancer = new Balancer(flow, stop);
        remounter = new Remounter(flow, random);
        for (int mold = 0; mold < start.plant.molds; mold++) {
            if (start.isRunning(mold)) {
                flow.mount(mold, start.machineOf(mold));
                Arrays.stream(pairs.ofMold()[mold])
                        .filter(pair -> start.quantity(pair) > 0)
                        .forEach(flow::open);
            }
        }
        settle(Double.NEGATIVE_INFINITY);
        best = flow.snapshot();
    }

    Flow.Snapshot best() {
        return best;
    }

    Flow.Snapshot current() {
        return flow.snapshot();
    }

    /** The temperature is a share of what a mounted mold earns on average. Says whether the best has improved. */
    boolean anneal(int moves, double share) {
        long mounted = Arrays.stream(flow.mounts.machineOf)
                .filter(machine -> machine != Plant.NONE)
                .count();
        double temperature = share * flow.value() / (double) Math.max(1, mounted);
        double before = best.value();
        long until = balancer.work() + WORK_PER_MOVE * moves;
        for (int move = 0;
                move < moves && balancer.work() < until && (move % 64 != 0 || !stop.getAsBoolean());
                move++) {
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
        } else {
            flow.journal.rollBack();
        }
        return kept;
    }
}
