package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;

/** A phase that works out a whole sequence and writes it. */
abstract class SequencePhase implements PhaseCommand<FlowShopSolution> {

    /** A construction gets this long even if the time is up, so that a short budget still gives the method's plan. */
    private static final long GRACE_NANOS = 500_000_000;

    /** Once {@code stop} says true, the method must put the remaining jobs anywhere and return. */
    abstract int[] sequence(FlowShopSolution solution, BooleanSupplier stop);

    @Override
    public final void changeWorkingSolution(ScoreDirector<FlowShopSolution> director, BooleanSupplier isOver) {
        FlowShopSolution solution = director.getWorkingSolution();
        String name = getClass().getSimpleName();
        long began = System.nanoTime();
        AtomicBoolean cut = new AtomicBoolean();
        int[] order = sequence(solution, () -> {
            cut.compareAndSet(false, solution.run().mustStop() && System.nanoTime() - began > GRACE_NANOS);
            return cut.get();
        });
        if (cut.get()) {
            solution.run().warn(name + " was stopped before it had placed every job, so the rest were put at the end.");
        }
        Resequence.to(order, solution, name).doMoveOnly(director);
    }
}
