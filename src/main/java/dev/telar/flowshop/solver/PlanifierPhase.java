package dev.telar.flowshop.solver;

import dev.telar.flowshop.search.Planifier;
import dev.telar.solver.CustomProperty;
import java.util.function.BooleanSupplier;

/** The paper's heuristic. See {@link Planifier}. */
public final class PlanifierPhase extends SequencePhase {

    private int pivotRounds = 2;

    /** How often the alternatives are pivoted: 0 gives the construction alone, and the paper's 2 give 21 sequences. */
    public void setPivotRounds(int rounds) {
        pivotRounds = CustomProperty.inRange(rounds, 0, 6);
    }

    @Override
    int[] sequence(FlowShopSolution solution, BooleanSupplier stop) {
        return new Planifier(solution.shop(), solution.chain().run().seed(), stop).solve(pivotRounds);
    }
}
