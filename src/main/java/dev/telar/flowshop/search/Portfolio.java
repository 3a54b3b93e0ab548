package dev.telar.flowshop.search;

import org.jspecify.annotations.Nullable;

/**
 * The search of the {@code default} config. No single method is best for every shape of problem, so several take turns
 * on one incumbent:
 *
 * <ol>
 *   <li>Up to 100 jobs, one batch of local search gives a first upper bound.
 *   <li>A small problem gets {@link BranchAndBound} on one thread.
 *   <li>{@link IterativeBeam} runs on all threads, for a share of the budget that depends on the shape.
 *   <li>Local search takes the rest: {@link IteratedGreedy} for the makespan, and otherwise {@link FlowTimeAnnealing}.
 * </ol>
 *
 * <p>The thresholds and shares are empirical. The search was tuned on the files of docs/performance.md, which for the
 * makespan are the Taillard and VRF sets.
 */
public final class Portfolio extends IncumbentSearch {

    private static final int MAX_JOBS_FOR_INITIAL_SEARCH = 100;
    private static final int MAX_EXACT_JOBS = 30;
    private static final int MAX_EXACT_JOBS_FOR_FLOW_TIME = 16;
    /** The share of the budget after which branch and bound gives up. */
    private static final double EXACT_SHARE = 0.3;

    private final LocalSearchPool local;
    private final IterativeBeam beam;
    private final @Nullable BranchAndBound branchAndBound;
    private final double beamShare;
    private boolean needsUpperBound;
    /** The progress at which the beam search and the final local search began, or -1 until they do. */
    private double beamBegan = -1;

    private double localBegan = -1;

    /** If {@code beamShare} is negative, it is chosen from the problem's shape. */
    public Portfolio(Context context, double beamShare, long beamBytes) {
        super(context);
        // With thousands of jobs no beam run may finish. For flow time, SPT is then the better sequence to start from.
        incumbent.offer(ClassicRules.spt(shop));
        this.beamShare = beamShare >= 0 ? beamShare : defaultBeamShare();
        local = shop.isMakespanOnly()
                ? LocalSearchPool.iteratedGreedy(context, 2, 0.7)
                : new LocalSearchPool(context, seed -> new FlowTimeAnnealing(shop, seed));
        beam = new IterativeBeam(context, IterativeBeam.defaultIdleWeights(shop), 4, beamBytes);
        boolean small = shop.jobs <= (shop.isMakespanOnly() ? MAX_EXACT_JOBS : MAX_EXACT_JOBS_FOR_FLOW_TIME);
        branchAndBound = small ? new BranchAndBound(context) : null;
        needsUpperBound = shop.jobs <= MAX_JOBS_FOR_INITIAL_SEARCH;
    }

    @Override
    public long runBatch(double progress) {
        if (needsUpperBound) {
            needsUpperBound = false;
            return local.runBatch(0);
        }
        if (branchAndBound != null && progress < EXACT_SHARE) {
            return branchAndBound.runBatch(progress);
        }
        if (progress < beamShare && !beam.isDone()) {
            beamBegan = beamBegan < 0 ? progress : beamBegan;
            return beam.runBatch((progress - beamBegan) / (beamShare - beamBegan));
        }
        localBegan = localBegan < 0 ? Math.min(progress, 0.999) : localBegan;
        return local.runBatch((progress - localBegan) / (1 - localBegan));
    }

    private double defaultBeamShare() {
        if (!shop.isMakespanOnly()) {
            return shop.jobs <= FlowTimeAnnealing.MAX_JOBS_FOR_HOT_START ? 0.5 : 0.92;
        }
        return shop.jobs >= 200 ? 0.88 : shop.jobs >= 4 * shop.machines ? 0.75 : 0.5;
    }
}
