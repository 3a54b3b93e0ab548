package dev.telar.parallel.solver;

import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.papers.Improver;
import dev.telar.search.FastRandom;
import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import java.util.random.RandomGenerator;

/** Runs one of the papers' methods as a local search phase, on one thread, from the plan that the phase starts with. */
abstract class ImprovingSearch extends ParallelSearch {

    abstract Improver begin(ParallelSolution solution, RandomGenerator random);

    @Override
    protected final ResumableSearch<Queues> start(ParallelSolution solution, RandomGenerator random, Threads threads) {
        solution.admitPapersMethod();
        Improver search = begin(solution, new FastRandom(random.nextLong()));
        return new ResumableSearch<>() {
            @Override
            public long runBatch(double progress) {
                search.run(solution.run()::mustStop);
                return 0;
            }

            @Override
            public Queues best() {
                return search.best();
            }

            @Override
            public long bestCost() {
                return search.bestCost();
            }

            @Override
            public boolean isDone() {
                return search.isDone();
            }
        };
    }
}
