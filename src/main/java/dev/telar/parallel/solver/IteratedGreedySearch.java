package dev.telar.parallel.solver;

import dev.telar.parallel.search.Rebuilder;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.papers.Improver;
import dev.telar.parallel.search.papers.IteratedGreedy;
import java.util.random.RandomGenerator;

/** Sotelo's iterated greedy, until the phase's time or steps are used. See {@link Rebuilder}. */
public final class IteratedGreedySearch extends ImprovingSearch {

    private Rebuilder.Destruction destruction = Rebuilder.Destruction.RANDOM;
    private Amount alpha = Amount.parse("2%");

    public void setDestruction(Rebuilder.Destruction rule) {
        destruction = rule;
    }

    /** The jobs that an iteration removes: a count such as 5, or a share such as 2%. */
    public void setAlpha(String amount) {
        alpha = Amount.parse(amount);
    }

    @Override
    Improver begin(ParallelSolution solution, RandomGenerator random) {
        Instance instance = solution.instance();
        return new IteratedGreedy(
                instance, solution.queues(), new Rebuilder(instance, destruction, alpha.of(instance)), random);
    }
}
