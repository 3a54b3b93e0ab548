package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.Planifier;
import dev.telar.solver.CustomProperty;
import java.util.function.BooleanSupplier;

/** Builds a sequence by the heuristic of Salamanca, Ortiz and López (2009). See {@link Planifier}. */
public final class PlanifierPhase extends SequencePhase {

    private int pivotRounds = 2;

    /** The rounds of pivoting. With 0 the construction stands alone, and the paper's 2 give 21 sequences. */
    public void setPivotRounds(int rounds) {
        pivotRounds = CustomProperty.inRange(rounds, 0, 6);
    }

    @Override
    int[] sequence(FlowShopSolution solution, BooleanSupplier stop) {
        return new Planifier(solution.shop(), solution.chain().run().seed(), stop).solve(pivotRounds);
    }
}
