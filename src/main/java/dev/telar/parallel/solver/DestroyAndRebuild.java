package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.Rebuilder;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Schedule;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** One iteration of Sotelo's iterated greedy as a move. See {@link Rebuilder}. */
public final class DestroyAndRebuild extends ParallelMove {

    private Rebuilder.Destruction destruction = Rebuilder.Destruction.RANDOM;
    private Amount alpha = Amount.parse("5");
    private @Nullable Rebuilder rebuilder;

    public void setDestruction(Rebuilder.Destruction rule) {
        destruction = rule;
    }

    /** The jobs to remove: a count such as 5, or a share such as 2%. */
    public void setAlpha(String amount) {
        alpha = Amount.parse(amount);
    }

    @Override
    public void phaseStarted(ScoreDirector<ParallelSolution> director) {
        Instance instance = director.getWorkingSolution().instance();
        rebuilder = instance.isCoupled ? null : new Rebuilder(instance, destruction, alpha.of(instance));
        if (instance.isCoupled) {
            director.getWorkingSolution()
                    .run()
                    .warn("the move DestroyAndRebuild is left out, since Sotelo's method knows only machines"
                            + " that do not wait for each other. RuinAndRecreate does the like under every rule.");
        }
    }

    @Override
    protected boolean applies(ScoreDirector<ParallelSolution> director) {
        return !director.getWorkingSolution().instance().isCoupled;
    }

    @Override
    protected void edit(PlanEditor plan, RandomGenerator random) {
        Objects.requireNonNull(rebuilder).rebuild((Schedule) plan, random);
    }
}
