package dev.telar.solver.session;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.score.director.InnerScore;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import dev.telar.solver.SolveContext;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.LongConsumer;

/**
 * Follows a solver step by step. It passes progress to the context, and ends the solver on a proof, a stall or a stop.
 */
final class SolverWatchdog<S> extends PhaseLifecycleListenerAdapter<S> {

    private static final long POLL_MILLIS = 20;
    /** A step that has drawn this many random moves will accept none, and without a time limit it would never end. */
    private static final long STALLED_MOVES = 1_000_000;

    private static final long NOT_SEARCHING = Long.MAX_VALUE;

    private final DefaultSolver<S> solver;
    private final SolveContext run;
    private final LongConsumer costs;
    private volatile long movesBeforeStep = NOT_SEARCHING;
    private volatile int phaseIndex;
    private volatile boolean stalled;
    private double firstGradient;
    private long bestCost = Long.MAX_VALUE;
    private long reportedBound = Long.MIN_VALUE;

    /** {@code costs} is told the cost of the best complete and valid plan whenever it or the bound improves. */
    SolverWatchdog(DefaultSolver<S> solver, SolveContext run, LongConsumer costs) {
        this.solver = solver;
        this.run = run;
        this.costs = costs;
    }

    /** The best solution that the solver finds from this one. {@code mayStall} names the phases to watch, by index. */
    S solve(S start, BooleanSupplier stop, IntPredicate mayStall) {
        solver.addPhaseLifecycleListener(this);
        ScheduledExecutorService watch = Executors.newSingleThreadScheduledExecutor();
        Runnable poll = () -> {
            if (mayStall.test(phaseIndex) && solver.getMoveEvaluationCount() - STALLED_MOVES > movesBeforeStep) {
                stalled = true;
            }
            if (stalled || stop.getAsBoolean()) {
                solver.terminateEarly();
            }
        };
        Future<?> polling = watch.scheduleWithFixedDelay(poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
        try {
            return solver.solve(start);
        } finally {
            polling.cancel(false);
            watch.shutdown();
        }
    }

    boolean hasStalled() {
        return stalled;
    }

    /** The index of the phase that is running, or that ran last. */
    int phaseIndex() {
        return phaseIndex;
    }

    @Override
    public void solvingStarted(SolverScope<S> scope) {
        // Timefold is about to ask for these statistics, and keeps them once they are made.
        run.countAnchors(scope.getScoreDirector().getValueRangeManager()::getProblemSizeStatistics);
    }

    @Override
    public void phaseStarted(AbstractPhaseScope<S> phase) {
        phaseIndex = phase.getPhaseIndex();
        run.beginPhase();
    }

    @Override
    public void stepStarted(AbstractStepScope<S> step) {
        if (step instanceof LocalSearchStepScope<S> search) {
            // Timefold's gradient counts from the solver's start, and a phase's progress from its own.
            if (search.getStepIndex() == 0) {
                firstGradient = Math.min(Math.max(0, search.getTimeGradient()), 0.999);
            }
            run.setProgress(Math.max(0, (search.getTimeGradient() - firstGradient) / (1 - firstGradient)));
            movesBeforeStep = solver.getMoveEvaluationCount();
        }
    }

    @Override
    public void stepEnded(AbstractStepScope<S> step) {
        InnerScore<?> best = step.getPhaseScope().getSolverScope().getBestScore();
        if (best.isFullyAssigned() && best.raw() instanceof HardSoftLongScore score && score.isFeasible()) {
            if (-score.softScore() < bestCost || run.bound() > reportedBound) {
                bestCost = -score.softScore();
                reportedBound = run.bound();
                costs.accept(bestCost);
            }
            if (bestCost <= run.bound()) {
                solver.terminateEarly();
            }
        }
    }

    @Override
    public void phaseEnded(AbstractPhaseScope<S> phase) {
        movesBeforeStep = NOT_SEARCHING;
    }
}
