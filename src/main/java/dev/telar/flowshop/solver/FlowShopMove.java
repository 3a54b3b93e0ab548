package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.Move;
import dev.telar.flowshop.model.SequenceEditor;
import dev.telar.flowshop.search.Sequence;
import dev.telar.solver.RandomMoves;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * A kind of random move for Timefold's local search, written as edits to the sequence. Extend it, and name the class in
 * a {@code <moveIteratorFactory>}; its public setters are its custom properties.
 */
public abstract class FlowShopMove extends RandomMoves<FlowShopSolution> {

    private @Nullable Sequence sequence;

    /** Makes one random move by editing the sequence. */
    protected abstract void edit(SequenceEditor jobs, RandomGenerator random);

    @Override
    public final void phaseStarted(ScoreDirector<FlowShopSolution> director) {
        sequence = Sequence.of(director.getWorkingSolution().shop());
    }

    @Override
    protected final Move<FlowShopSolution> draw(ScoreDirector<FlowShopSolution> director, RandomGenerator random) {
        Sequence jobs = Objects.requireNonNull(sequence);
        jobs.load(director.getWorkingSolution().chain().order());
        edit(jobs, random);
        return director.getWorkingSolution()
                .chain()
                .moveTo(jobs.toArray(), getClass().getSimpleName());
    }
}
