package dev.telar.parallel.solver;

import dev.telar.parallel.search.papers.DecodedSequence;
import dev.telar.parallel.search.papers.Improver;
import dev.telar.parallel.search.papers.MachineNeighbourhood;
import dev.telar.parallel.search.papers.Ssa;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/** One of the two improvements of Ribas, Companys and Mateo. It ends at a local optimum. */
public final class DescentSearch extends ImprovingSearch {

    /** See {@link DecodedSequence} and {@link MachineNeighbourhood}. */
    public enum Neighbourhood {
        SSA,
        MACHINE
    }

    private Neighbourhood neighbourhood = Neighbourhood.MACHINE;
    private double tieProbability = 0.5;
    private int maxTies = 100;

    public void setNeighbourhood(Neighbourhood chosen) {
        neighbourhood = chosen;
    }

    /** The chance that SSA takes a swap that changes no cost. */
    public void setTieProbability(double probability) {
        tieProbability = CustomProperty.inRange(probability, 0, 1);
    }

    /** The most such swaps that it takes in a row. */
    public void setMaxTies(int count) {
        maxTies = CustomProperty.inRange(count, 0, Integer.MAX_VALUE);
    }

    @Override
    Improver begin(ParallelSolution solution, RandomGenerator random) {
        Ssa.Ties ties = new Ssa.Ties(tieProbability, maxTies);
        return neighbourhood == Neighbourhood.SSA
                ? DecodedSequence.of(solution.instance(), solution.queues(), solution.startSequence(), ties, random)
                : new MachineNeighbourhood(solution.instance(), solution.queues(), ties, random);
    }
}
