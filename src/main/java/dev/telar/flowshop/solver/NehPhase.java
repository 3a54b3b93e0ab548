package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.Neh;
import java.util.function.BooleanSupplier;

/** Builds a sequence by best insertion, or completes a partial one. See {@link Neh}. */
public final class NehPhase extends SequencePhase {

    @Override
    int[] sequence(FlowShopSolution solution, BooleanSupplier stop) {
        return Neh.complete(solution.shop(), solution.chain().order(), stop);
    }
}
