package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.parallel.search.BranchAndBound;
import dev.telar.parallel.search.PricedDispatch;
import dev.telar.parallel.search.Queues;
import dev.telar.solver.Settings;
import java.util.function.BooleanSupplier;

/** On a tiny problem, finds the optimum and proves it, which ends the solve. See {@link BranchAndBound}. */
public final class ProofPhase implements PhaseCommand<ParallelSolution> {

    private int nodes = 2_000_000;

    /** How many partial plans to try before giving up. */
    public void setNodes(int count) {
        nodes = Settings.inRange(count, 0, Integer.MAX_VALUE);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<ParallelSolution> director, BooleanSupplier isOver) {
        ParallelSolution solution = director.getWorkingSolution();
        if (BranchAndBound.isWorthTrying(solution.instance())) {
            Queues start = PricedDispatch.complete(solution.instance(), solution.queues(), 1, isOver);
            BranchAndBound search = new BranchAndBound(solution.instance(), start, isOver);
            if (search.solve(nodes)) {
                solution.run().raiseBound(search.bestCost());
            }
            Relink.write(search.best(), director);
        }
    }
}
