package dev.telar.solver;

import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The seed, thread count, deadline, progress and lower bound of one solve. Timefold passes none of these to a phase or
 * a move, so each planning solution carries this object.
 */
public final class SolveContext {

    private static final long NO_DEADLINE = Long.MAX_VALUE;

    private final long seed;
    private final int threads;
    private final BooleanSupplier stop;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private final long began = System.nanoTime();
    private volatile long deadline = NO_DEADLINE;
    private volatile long bound;
    private volatile boolean infeasible;
    private long phaseBegan;
    private double progress;
    private boolean countingAnchors;
    private boolean warm;
    private long batchedMoves;

    public SolveContext(long seed, int threads, long bound, BooleanSupplier stop, Consumer<String> warnings) {
        this.warnings = warnings;
        this.seed = seed;
        this.threads = threads;
        this.bound = bound;
        this.stop = stop;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    /**
     * The share of the current phase's time or steps that is used, from 0 to 1. Under a time limit it also advances
     * during a step.
     */
    public double progress() {
        long now = System.nanoTime() - began;
        double byClock = deadline == NO_DEADLINE ? 0 : (double) (now - phaseBegan) / Math.max(1, deadline - phaseBegan);
        return Math.min(1, Math.max(progress, byClock));
    }

    /** Whether the time is up or the user has asked to stop. Under a budget of steps alone, time is never up. */
    public boolean mustStop() {
        return System.nanoTime() - began >= deadline || stop.getAsBoolean();
    }

    /** Warns the user, but only once for each text. */
    public void warn(String text) {
        if (warned.add(text)) {
            warnings.accept(text);
        }
    }

    /** The best lower bound on the cost of a valid plan. The solve ends when such a plan reaches it. */
    public long bound() {
        return bound;
    }

    /** Records a proven lower bound on the cost. */
    public void raiseBound(long cost) {
        bound = Math.max(bound, cost);
    }

    /** Records a proof that no plan keeps every rule. The search may go on, for the plan that breaks the fewest. */
    public void proveInfeasible() {
        infeasible = true;
    }

    public boolean isProvenInfeasible() {
        return infeasible;
    }

    /** Counts the moves of a batch, which Timefold sees as a single move. A batch that was stopped is not counted. */
    public void countMoves(long tried) {
        batchedMoves += mustStop() ? 0 : tried;
    }

    public long batchedMoves() {
        return batchedMoves;
    }

    /** Whether the solve starts from an earlier plan. */
    public boolean isWarm() {
        return warm;
    }

    public void setWarm(boolean fromEarlierPlan) {
        warm = fromEarlierPlan;
    }

    boolean isCountingAnchors() {
        return countingAnchors;
    }

    /** Runs Timefold's count of the anchors, during which each {@link ChainRange} lists only its anchors. */
    public void countAnchors(Runnable count) {
        countingAnchors = true;
        count.run();
        countingAnchors = false;
    }

    public void beginPhase() {
        phaseBegan = System.nanoTime() - began;
        progress = 0;
    }

    public void setProgress(double share) {
        progress = share;
    }

    public void stopAfter(Duration time) {
        deadline = System.nanoTime() - began + time.toNanos();
    }
}
