package dev.telar.molds.search;

import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Simulated annealing over mounts and piece setups. A state is valued by its optimal fractional quantities.
 *
 * <p>A move is accepted if the new value is at least value - t E, where t is the temperature and E is drawn from the
 * exponential distribution with mean 1. This is the Metropolis rule with the threshold drawn first, which lets
 * {@link GeneralisedFlowSolver} abandon a move as soon as its bound falls below the threshold.
 */
final class MountAnnealer {

    /** A batch ends early once the flow solver's work exceeds this times the number of moves asked for. */
    private static final long WORK_PER_MOVE = 3_000;

    private final Flow flow;
    private final GeneralisedFlowSolver flowSolver;
    private final MountMoveSampler sampler;
    private final FastRandom random;
    private final BooleanSupplier stop;
    private Flow.Snapshot best;

    MountAnnealer(
            Allocation start, LagrangianPrices prices, CandidatePairs pairs, FastRandom random, BooleanSupplier stop) {
        this.random = random;
        this.stop = stop;
        flow = new Flow(start.plant, pairs);
        // The Lagrangian prices are a warm start: near the optimal prices, few paths are needed.
        Arrays.setAll(flow.price, machine -> Math.max(flow.idlePrice, prices.ofMachine(machine)));
        flowSolver = new GeneralisedFlowSolver(flow, stop);
        sampler = new MountMoveSampler(flow, random);
        for (int mold = 0; mold < start.plant.molds; mold++) {
            if (start.isRunning(mold)) {
                flow.mount(mold, start.machineOf(mold));
                Arrays.stream(pairs.ofMold()[mold])
                        .filter(pair -> start.quantity(pair) > 0)
                        .forEach(flow::open);
            }
        }
        acceptIfAtLeast(Double.NEGATIVE_INFINITY);
        best = flow.snapshot();
    }

    Flow.Snapshot best() {
        return best;
    }

    Flow.Snapshot current() {
        return flow.snapshot();
    }

    /**
     * Runs a batch of moves at the temperature t = share x value / (number of mounted molds), and returns whether the
     * best flow improved.
     */
    boolean anneal(int moves, double share) {
        long mounted = Arrays.stream(flow.mounts.machineOf)
                .filter(machine -> machine != Plant.NONE)
                .count();
        double temperature = share * flow.value() / (double) Math.max(1, mounted);
        double before = best.value();
        long until = flowSolver.work() + WORK_PER_MOVE * moves;
        for (int move = 0;
                move < moves && flowSolver.work() < until && (move % 64 != 0 || !stop.getAsBoolean());
                move++) {
            double wanted = flow.value() - temperature * random.nextExponential();
            if (!sampler.change()) {
                flow.undoLog.rollBack();
            } else if (acceptIfAtLeast(wanted) && flow.value() > best.value() * (1 + 1e-9)) {
                best = flow.snapshot();
            }
        }
        return best.value() > before;
    }

    /** Commits the pending move if its optimal value reaches the threshold, and undoes it otherwise. */
    private boolean acceptIfAtLeast(double wanted) {
        boolean kept = flowSolver.reaches(wanted);
        if (kept) {
            flow.undoLog.commit();
        } else {
            flow.undoLog.rollBack();
        }
        return kept;
    }
}
