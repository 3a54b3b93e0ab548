package dev.telar.hedging.solver;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.hedging.search.Parts;
import dev.telar.search.ChainOrder;
import dev.telar.solver.ChainRange;
import dev.telar.solver.Rewrite;
import dev.telar.solver.Run;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planning solution: one chain of parts, highest priority first. */
@PlanningSolution(solutionCloner = HedgingSolution.Cloner.class)
public final class HedgingSolution {

    private static final BiConsumer<ChainedPart, Link> PREVIOUS = ChainedPart::setPrevious;

    private final Parts parts;
    private final Run run;
    /** No order that keeps the precedence rule costs less. All clones share it. */
    private final AtomicLong boundUnderRule;

    private final ChainRange<Link> links;

    @ProblemFactProperty
    private final Link.Top top;

    @PlanningEntityCollectionProperty
    private final List<ChainedPart> chained;

    @PlanningScore
    private @Nullable HardSoftLongScore score;

    /** These parts in this order, and the others in no chain. */
    HedgingSolution(Parts parts, Run run, Link.Top top, AtomicLong boundUnderRule, int[] order) {
        this.parts = parts;
        this.run = run;
        this.top = top;
        this.boundUnderRule = boundUnderRule;
        chained = IntStream.range(0, parts.count())
                .mapToObj(part -> new ChainedPart(part, parts.problem().parts().get(part)))
                .toList();
        links = new ChainRange<>(List.of(top), chained, run);
        for (int position = 0; position < order.length; position++) {
            chained.get(order[position]).setPrevious(before(order, position));
        }
    }

    @ValueRangeProvider(id = ChainedPart.PREVIOUS)
    public ChainRange<Link> getLinks() {
        return links;
    }

    Parts parts() {
        return parts;
    }

    Run run() {
        return run;
    }

    AtomicLong boundUnderRule() {
        return boundUnderRule;
    }

    int previousOf(int part) {
        return chained.get(part).previous();
    }

    /** The parts that are in the chain, in its order. */
    int[] order() {
        return ChainOrder.of(chained.size(), this::previousOf);
    }

    /** The move that writes an order of all parts. */
    Rewrite<HedgingSolution> moveTo(int[] order, String kind) {
        if (!ChainOrder.isPermutation(order, chained.size())) {
            throw new IllegalStateException(kind + " left a part out. Insert every part that it removes, once.");
        }
        Rewrite<HedgingSolution> move = new Rewrite<>(kind);
        for (int position = 0; position < order.length; position++) {
            Link previous = before(order, position);
            if (previous.number() != previousOf(order[position])) {
                move.set(chained.get(order[position]), ChainedPart.PREVIOUS, PREVIOUS, previous);
            }
        }
        return move;
    }

    private Link before(int[] order, int position) {
        return position == 0 ? top : chained.get(order[position - 1]);
    }

    /** Copies the chain and shares the rest. */
    public static final class Cloner implements SolutionCloner<HedgingSolution> {

        @Override
        public HedgingSolution cloneSolution(HedgingSolution original) {
            HedgingSolution clone = new HedgingSolution(
                    original.parts, original.run, original.top, original.boundUnderRule, original.order());
            clone.score = original.score;
            return clone;
        }
    }
}
