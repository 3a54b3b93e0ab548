package dev.telar.flowshop.search;

import java.util.List;

/**
 * Iterative beam search (Libralesso and others, 2022) repeats a {@link BeamSearch} with geometrically growing width.
 *
 * <p>A run that is cut short gives no sequence, so the widths are planned. The last run shows how much of the budget a
 * unit of width takes. When there is no longer room to keep growing, the rest of the budget is divided among the
 * <em>final runs</em>, one for each idle weight.
 */
public final class IterativeBeam extends IncumbentSearch {

    /** The share of the remaining budget that runs are planned to use. */
    private static final double SAFETY_FACTOR = 0.93;

    private final List<Double> idleWeights;
    private final double growth;
    private final BeamSearch beam;
    private final long batchWork;
    private final long workPerWidth;
    private final int maxWidth;
    private int width;
    /** The number of final runs that have begun. */
    private int finalRuns;

    private boolean done;
    /** The progress at the start of the current run. */
    private double runBegan;

    /** The share of the budget that each unit of width took in the last long run, or 0 if none has ended. */
    private double budgetPerWidth;

    /**
     * Prepares the search.
     *
     * @param idleWeights the weight of idle time in a node's rank, for each final run; earlier runs use the first
     * @param growth the factor by which the width grows from run to run
     * @param maxBytes the most memory that the beam may take
     */
    public IterativeBeam(Context context, List<Double> idleWeights, double growth, long maxBytes) {
        super(context);
        this.idleWeights = idleWeights;
        this.growth = growth;
        beam = new BeamSearch(context);
        batchWork = BATCH_WORK * context.threadCount();
        workPerWidth = BeamSearch.workPerWidth(shop);
        maxWidth = BeamSearch.maxWidth(shop, context.threadCount(), maxBytes);
    }

    /**
     * Returns the idle weights for a problem's shape. The bound ranks nodes well when jobs far outnumber machines, and
     * idle time does when both are many. In between, the best weight differs from problem to problem, so several are
     * tried. The weights for the makespan were tuned on the Taillard and VRF sets.
     */
    public static List<Double> defaultIdleWeights(Shop shop) {
        if (!shop.isMakespanOnly()) {
            return List.of(0.4, 1.5);
        }
        if (shop.jobs >= 10 * shop.machines && shop.machines < 30) {
            return List.of(0.0);
        }
        return shop.jobs >= 200 ? List.of(0.3) : List.of(0.015, 0.05, 0.0);
    }

    @Override
    public long runBatch(double progress) {
        beam.evaluated = 0;
        for (long work = 0; work < batchWork && !isDone() && !context.stop().getAsBoolean(); ) {
            if (beam.isRunning()) {
                work += beam.step();
            } else if (work > 0 && tookSeveralBatches()) {
                // Progress is only updated between batches, and the next width depends on what this run used.
                break;
            } else {
                beginRun(progress);
            }
        }
        return beam.evaluated;
    }

    @Override
    public boolean isDone() {
        return done || super.isDone();
    }

    private boolean tookSeveralBatches() {
        return width * workPerWidth > batchWork;
    }

    private void beginRun(double progress) {
        if (tookSeveralBatches()) {
            budgetPerWidth = (progress - runBegan) / width;
        }
        int weightsLeft = idleWeights.size() - finalRuns;
        double affordable =
                budgetPerWidth > 0 ? SAFETY_FACTOR * (1 - progress) / budgetPerWidth : Double.POSITIVE_INFINITY;
        double wider = Math.max(width + 1, width * growth);
        boolean isFinal = finalRuns > 0 || wider >= maxWidth || affordable < wider * (1 + growth * weightsLeft);
        int next = (int) Math.min(maxWidth, isFinal ? affordable / Math.max(1, weightsLeft) : wider);
        // After the final runs, the first weight is tried again if the search has sped up enough for a wider beam.
        done = next < 1 || (weightsLeft <= 0 && next <= width);
        if (!done) {
            beam.begin(next, idleWeights.get(weightsLeft > 0 ? finalRuns : 0));
            width = next;
            runBegan = progress;
            finalRuns += isFinal ? 1 : 0;
        }
    }
}
