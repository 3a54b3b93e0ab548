package dev.telar.flowshop.search;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Iterative beam search (Libralesso and others, 2022): run after run, each wider than the last. A run that is cut short
 * gives nothing, so the last runs, one for each guide, are made as wide as the budget that is left allows.
 */
public final class IterativeBeam implements Batches {

    /**
     * How the beam searches.
     *
     * @param idleWeights a guide for each of the last runs: the weight of idle time, or 0 to rank by the bound first
     * @param growth the factor on the width from run to run
     * @param bytes the most memory that the beam may take
     */
    public record Tuning(List<Double> idleWeights, double growth, long bytes) {}

    private static final double SAFETY = 0.93;

    private final Incumbent incumbent;
    private final Tuning tuning;
    private final BeamSearch beam;
    private final BooleanSupplier stop;
    private final long batch;
    private final long workPerWidth;
    private final int widest;
    private int width;
    /** How many of the last runs have begun. */
    private int lastRuns;

    private boolean done;
    /** The progress at the start of the present run, and the share of the budget that each unit of width took. */
    private double runBegan;

    private double costPerWidth;

    public IterativeBeam(Context context, Tuning tuning) {
        this.tuning = tuning;
        incumbent = context.incumbent();
        stop = context.stop();
        beam = new BeamSearch(context);
        batch = WORK * context.threadCount();
        workPerWidth = BeamSearch.workPerWidth(context.shop());
        widest = BeamSearch.widest(context.shop(), context.threadCount(), tuning.bytes());
    }

    /**
     * The guides that suit a problem's shape. The bound is a good guide when jobs far outnumber machines, and idle time
     * when both are many. In between, which is best differs from problem to problem.
     */
    public static List<Double> usualIdleWeights(Shop shop) {
        if (!shop.isMakespanOnly()) {
            return List.of(0.4, 1.5);
        }
        if (shop.jobs >= 10 * shop.machines && shop.machines < 30) {
            return List.of(0.0);
        }
        return shop.jobs >= 200 ? List.of(0.3) : List.of(0.015, 0.05, 0.0);
    }

    @Override
    public void run(double progress) {
        for (long work = 0; work < batch && !isDone() && !stop.getAsBoolean(); ) {
            if (beam.isRunning()) {
                work += beam.step();
            } else if (work > 0 && tookSeveralBatches()) {
                // The next batch knows how much of the budget this run took.
                return;
            } else {
                beginRun(progress);
            }
        }
    }

    @Override
    public boolean isDone() {
        return done || incumbent.isOptimal();
    }

    @Override
    public long tried() {
        return beam.children;
    }

    private boolean tookSeveralBatches() {
        return width * workPerWidth > batch;
    }

    private void beginRun(double progress) {
        if (tookSeveralBatches()) {
            costPerWidth = (progress - runBegan) / width;
        }
        int guidesLeft = tuning.idleWeights().size() - lastRuns;
        double affordable = costPerWidth > 0 ? SAFETY * (1 - progress) / costPerWidth : Double.POSITIVE_INFINITY;
        double wider = Math.max(width + 1, width * tuning.growth());
        boolean isLast = lastRuns > 0 || wider >= widest || affordable < wider * (1 + tuning.growth() * guidesLeft);
        int next = (int) Math.min(widest, isLast ? affordable / Math.max(1, guidesLeft) : wider);
        // With no guide left, the first gets one more run if the JIT or a better incumbent has made room for one.
        done = next < 1 || (guidesLeft <= 0 && next <= width);
        if (!done) {
            beam.begin(next, tuning.idleWeights().get(guidesLeft > 0 ? lastRuns : 0));
            width = next;
            runBegan = progress;
            lastRuns += isLast ? 1 : 0;
        }
    }
}
