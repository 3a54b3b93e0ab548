package dev.telar.flowshop.search;

import dev.telar.sheet.layout.Context;
import org.jspecify.annotations.Nullable;

/**
 * The search behind {@code default}. No method wins everywhere, so they take turns on one incumbent. Up to 100 jobs, a
 * little local search gives a first upper bound, and a small problem then gets branch and bound, on one thread. All
 * threads run beam search for a share of the budget that depends on the shape, and local search for the rest.
 */
public final class Portfolio implements Batches {

    private static final int MAX_FOR_HEAD_START = 100;
    private static final int MAX_ENUMERATED = 30;
    private static final int MAX_ENUMERATED_FOR_FLOW = 16;
    private static final double ENUMERATION_SHARE = 0.3;

    private final Context context;
    private final Walkers local;
    private final IterativeBeam beam;
    private final @Nullable BranchAndBound branchAndBound;
    private final double beamShare;
    private boolean begun;
    /** The progress at which the beam and the last local search began; negative until they do. */
    private double beamBegan = -1;

    private double localBegan = -1;

    /** A negative share for the beam lets the problem's shape decide. */
    public Portfolio(Context context, double beamShare, long beamBytes) {
        Shop shop = context.shop();
        this.context = context;
        // On thousands of jobs a beam may not finish, and under flow time this rule is then the better start.
        context.incumbent().offer(ClassicRules.spt(shop));
        this.beamShare = beamShare >= 0 ? beamShare : usualBeamShare(shop);
        local = shop.isMakespanOnly() ? Walkers.greedy(context, 2, 0.7) : Walkers.annealing(context);
        beam = new IterativeBeam(context, new IterativeBeam.Tuning(IterativeBeam.usualIdleWeights(shop), 4, beamBytes));
        boolean small = shop.jobs <= (shop.isMakespanOnly() ? MAX_ENUMERATED : MAX_ENUMERATED_FOR_FLOW);
        branchAndBound = small ? new BranchAndBound(context) : null;
    }

    @Override
    public void run(double progress) {
        if (!begun && context.shop().jobs <= MAX_FOR_HEAD_START) {
            local.run(0);
        } else if (branchAndBound != null && progress < ENUMERATION_SHARE) {
            branchAndBound.run(progress);
        } else if (progress < beamShare && !beam.isDone()) {
            beamBegan = beamBegan < 0 ? progress : beamBegan;
            beam.run((progress - beamBegan) / (beamShare - beamBegan));
        } else {
            localBegan = localBegan < 0 ? Math.min(progress, 0.999) : localBegan;
            local.run((progress - localBegan) / (1 - localBegan));
        }
        begun = true;
    }

    @Override
    public long tried() {
        return local.tried() + beam.tried();
    }

    private static double usualBeamShare(Shop shop) {
        if (!shop.isMakespanOnly()) {
            return shop.jobs <= FlowTimeAnnealing.MAX_MELTED ? 0.5 : 0.92;
        }
        return shop.jobs >= 200 ? 0.88 : shop.jobs >= 4 * shop.machines ? 0.75 : 0.5;
    }
}
