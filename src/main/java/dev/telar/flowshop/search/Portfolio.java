package dev.telar.flowshop.search;

import org.jspecify.annotations.Nullable;

/**
 * The search behind {@code default}. No method wins everywhere, so they take turns on one incumbent. Up to 100 jobs, a
 * little local search gives a first upperBound bound, and a small problem then gets branch and bound, on one thread.
 * All threads run beam search for a share of the budget that depends on the shape, and local search for the rest.
 */
public final class Portfolio extends IncumbentSearch {

    private static final int MAX_JOBS_FOR_INITIAL_SEARCH = 100;
    private static final int MAX_EXACT_JOBS = 30;
    private static final int MAX_EXACT_JOBS_FOR_FLOW_TIME = 16;
    private static final double EXACT_SHARE = 0.3;

    private final LocalSearchPool local;
    private final IterativeBeam beam;
    private final @Nullable BranchAndBound branchAndBound;
    private final double beamShare;
    private boolean needsUpperBound;
    /** The progress at which the beam and the last local search began; negative until they do. */
    private double beamBegan = -1;

    private double localBegan = -1;

    /** A negative share for the beam lets the problem's shape decide. */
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
