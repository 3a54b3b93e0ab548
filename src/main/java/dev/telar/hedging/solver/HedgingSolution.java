package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.hedging.search.Parts;
import dev.telar.solver.ChainRange;
import dev.telar.solver.SingleChain;
import dev.telar.solver.SolveContext;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planning solution: one chain of parts, highest priority first. */
@PlanningSolution(solutionCloner = HedgingSolution.Cloner.class)
public final class HedgingSolution {

    private static final SingleChain.Variable<Link, ChainedPart> PREVIOUS =
            new SingleChain.Variable<>(ChainedPart.PREVIOUS, "part", ChainedPart::previous, ChainedPart::setPrevious);

    private final Parts parts;
    /** A lower bound on the cost of the orders that keep the precedence rule. All clones share it. */
    private final AtomicLong boundUnderRule;

    private final SingleChain<Link, ChainedPart> chain;

    @ProblemFactProperty
    private final Link.Top top;

    @PlanningEntityCollectionProperty
    private final List<ChainedPart> chained;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    /** Links the parts of {@code order}, and leaves the others unassigned. */
    HedgingSolution(Parts parts, SolveContext run, Link.Top top, AtomicLong boundUnderRule, int[] order) {
        this.parts = parts;
        this.top = top;
        this.boundUnderRule = boundUnderRule;
        chained = IntStream.range(0, parts.count())
                .mapToObj(part -> new ChainedPart(part, parts.problem().parts().get(part)))
                .toList();
        chain = new SingleChain<>(top, chained, PREVIOUS, order, run);
    }

    @ValueRangeProvider(id = ChainedPart.PREVIOUS)
    public ChainRange<Link> getLinks() {
        return chain.range();
    }

    Parts parts() {
        return parts;
    }

    SingleChain<Link, ChainedPart> chain() {
        return chain;
    }

    AtomicLong boundUnderRule() {
        return boundUnderRule;
    }

    long cost() {
        return parts.cost(chain.order());
    }

    /** Copies the chain and shares the rest. */
    public static final class Cloner implements SolutionCloner<HedgingSolution> {

        @Override
        public HedgingSolution cloneSolution(HedgingSolution original) {
            HedgingSolution clone = new HedgingSolution(
                    original.parts,
                    original.chain.run(),
                    original.top,
                    original.boundUnderRule,
                    original.chain.order());
            clone.score = original.score;
            return clone;
        }
    }
}
