package dev.telar.parallel.solver;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.papers.Genetic;
import dev.telar.parallel.search.papers.Improver;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.Heap;
import java.util.random.RandomGenerator;

/** Balin's genetic algorithm, until the phase's time or steps are used. See {@link Genetic}. */
public final class GeneticSearch extends ImprovingSearch {

    /** What a chromosome's fitness falls with. */
    public enum Fitness {
        MAKESPAN,
        OBJECTIVE
    }

    private static final int SMALLEST_POPULATION = 4;
    private static final int MEGABYTES = 1_024;

    private Amount population = Amount.parse("10%");
    private double selectedShare = 0.1;
    private double decay = 0.01;
    private Fitness fitness = Fitness.MAKESPAN;

    /** A count, or a share of the jobs such as 10%. It is at least 4. */
    public void setPopulation(String amount) {
        population = Amount.parse(amount);
    }

    /** The share of a generation that become parents; two at least. */
    public void setSelectedShare(double share) {
        selectedShare = CustomProperty.inRange(share, 0, 1);
    }

    /** The thesis's beta: fitness is in proportion to exp(-decay x makespan). */
    public void setDecay(double perUnit) {
        decay = CustomProperty.inRange(perUnit, 0, 1e9);
    }

    public void setFitness(Fitness chosen) {
        fitness = chosen;
    }

    @Override
    Improver begin(ParallelSolution solution, RandomGenerator random) {
        Instance instance = solution.instance();
        long fitting = Heap.allowance(MEGABYTES) / (2L * Character.BYTES * instance.freeJobCount() + 100);
        if (population.of(instance) > fitting) {
            solution.run()
                    .warn("a population of " + population.of(instance) + " does not fit in memory, so it is " + fitting
                            + ".");
        }
        int size = (int) Math.max(SMALLEST_POPULATION, Math.min(fitting, population.of(instance)));
        return new Genetic(
                instance,
                solution.queues(),
                new Genetic.Tuning(size, selectedShare, decay, fitness == Fitness.OBJECTIVE),
                random);
    }
}
