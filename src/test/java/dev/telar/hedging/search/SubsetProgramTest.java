package dev.telar.hedging.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.telar.hedging.Machines;
import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Part;
import dev.telar.hedging.model.Priority;
import dev.telar.search.ChainOrder;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The search's arithmetic and its dynamic program, against the paper's formulas and against each other. */
class SubsetProgramTest {

    @Property(tries = 200, seed = "1")
    void theStableFormulaAgreesWithThePapersInLongDecimals(@ForAll long seed) {
        HedgingProblem problem = Machines.varied(seed, 12);
        Parts parts = new Parts(problem);
        List<Priority> exact = HedgingPlan.of(
                        problem, problem.parts().stream().map(Part::id).toList())
                .priorities();
        long before = 0;
        for (int part = 0; part < parts.count(); part++) {
            assertThat(parts.realCost(part, before))
                    .isCloseTo(exact.get(part).cost().doubleValue(), withinPercentage(1e-9));
            before += parts.load(part);
        }
    }

    /** The rule is not proven, so this test is what stands for it. */
    @Property(tries = 1_000, seed = "2")
    void thePrecedenceRuleLosesNoOptimumAndTheBoundPassesNone(@ForAll long seed) {
        Parts parts = new Parts(Machines.varied(seed, 11));
        long optimum = parts.cost(solve(parts, false, 1_000).order());

        assertThat(parts.cost(solve(parts, true, 1_000).order())).isCloseTo(optimum, within((long) parts.count()));
        assertThat(FluidBound.of(parts)).isLessThanOrEqualTo(optimum);
    }

    @Property(tries = 50, seed = "3")
    void aNarrowBeamGivesAWholeOrderAndClaimsNothing(@ForAll long seed) {
        Parts parts = new Parts(Machines.varied(seed, 70));

        SubsetProgram beam = solve(parts, false, 2);

        assertThat(beam.isExact()).isFalse();
        assertThat(ChainOrder.isPermutation(beam.order(), 70)).isTrue();
    }

    private static SubsetProgram solve(Parts parts, boolean restricted, int width) {
        SubsetProgram program = new SubsetProgram(parts, restricted, width, Heuristics.h3(parts));
        program.advance(Long.MAX_VALUE);
        return program;
    }
}
