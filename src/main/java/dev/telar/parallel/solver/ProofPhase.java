package dev.telar.parallel.solver;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.exact.BranchAndBound;
import dev.telar.parallel.search.exact.CoupledBranchAndBound;
import dev.telar.parallel.search.exact.SubsetProgram;
import dev.telar.solver.CustomProperty;
import dev.telar.solver.Heap;
import dev.telar.solver.SolveContext;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * On a small problem, finds the optimum and proves it, which ends the solve: by the {@link SubsetProgram}, or by
 * {@link BranchAndBound} where jobs may be split, or by {@link CoupledBranchAndBound} where machines depend on each
 * other.
 */
public final class ProofPhase implements PhaseCommand<ParallelSolution> {

    private int nodes = 2_000_000;
    private int maxJobs = 15;
    private int memoryMb = 512;
    private double timeShare = 0.5;
    private boolean required;

    /** How many partial plans branch and bound tries before giving up. At 0 the phase does nothing. */
    public void setNodes(int count) {
        nodes = CustomProperty.inRange(count, 0, Integer.MAX_VALUE);
    }

    /** The most jobs for the dynamic program, on a few machines. With many machines it takes fewer. */
    public void setMaxJobs(int jobs) {
        maxJobs = CustomProperty.inRange(jobs, 0, SubsetProgram.MAX_JOBS);
    }

    /** The most memory that the dynamic program may take. */
    public void setMemoryMb(int megabytes) {
        memoryMb = CustomProperty.inRange(megabytes, 1, 1_000_000);
    }

    /** The share of the time left after which it gives up. */
    public void setTimeShare(double share) {
        timeShare = CustomProperty.inRange(share, 0, 1);
    }

    /** Whether to warn if there is no proof. */
    public void setRequired(boolean warns) {
        required = warns;
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<ParallelSolution> director, BooleanSupplier isOver) {
        ParallelSolution solution = director.getWorkingSolution();
        Instance instance = solution.instance();
        SolveContext run = solution.run();
        if (instance.isCoupled && CoupledBranchAndBound.SUPPORT.covers(instance.features)) {
            proveCoupled(director, isOver);
            return;
        }
        if (!BranchAndBound.SUPPORT.covers(instance.features)) {
            warn(
                    run,
                    "no exact method knows " + String.join(", ", BranchAndBound.SUPPORT.unknown(instance.features))
                            + ".");
            return;
        }
        boolean bySubsets = SubsetProgram.suits(instance, maxJobs);
        if (nodes == 0 || !(bySubsets || BranchAndBound.isWorthTrying(instance))) {
            warn(
                    run,
                    "the problem is too large for a proof: the limits are " + maxJobs + " jobs on a few machines, and "
                            + BranchAndBound.MAX_JOBS + " if any may be split.");
            return;
        }
        BooleanSupplier stop = () -> isOver.getAsBoolean() || run.progress() > timeShare;
        Queues best = PricedDispatch.complete(instance, solution.queues(), 1, isOver);
        boolean proven;
        if (bySubsets) {
            Optional<Queues> optimum = SubsetProgram.optimum(instance, best, Heap.allowance(memoryMb), stop);
            proven = optimum.isPresent();
            best = optimum.orElse(best);
        } else {
            BranchAndBound search = new BranchAndBound(instance, best, stop);
            proven = search.solve(nodes);
            best = search.best();
        }
        if (proven) {
            run.raiseBound(new Schedule(instance, best).cost());
        } else {
            warn(run, "the proof ran out of time, memory or nodes.");
        }
        Relink.write(best, director);
    }

    private void proveCoupled(ScoreDirector<ParallelSolution> director, BooleanSupplier isOver) {
        ParallelSolution solution = director.getWorkingSolution();
        Instance instance = solution.instance();
        SolveContext run = solution.run();
        if (nodes == 0 || !CoupledBranchAndBound.isWorthTrying(instance)) {
            warn(
                    run,
                    "the problem is too large for a proof: where machines depend on each other," + " the limit is "
                            + CoupledBranchAndBound.MAX_TASKS + " tasks, none of them frozen.");
            return;
        }
        CoupledBranchAndBound search = new CoupledBranchAndBound(
                instance,
                PricedDispatch.complete(instance, solution.queues(), 1, isOver),
                () -> isOver.getAsBoolean() || run.progress() > timeShare);
        boolean finished = search.solve(nodes);
        Schedule best = new Schedule(instance, search.best());
        if (!finished) {
            warn(run, "the proof ran out of time, memory or nodes.");
        } else if (best.brokenRules() > 0) {
            run.proveInfeasible();
        } else if (search.provesCost()) {
            run.raiseBound(best.cost());
        } else {
            warn(
                    run,
                    "there is no proof where a resource can be mounted on two machines at once,"
                            + " or is also used unmounted, or where a task takes no time.");
        }
        Relink.write(search.best(), director);
    }

    private void warn(SolveContext run, String reason) {
        if (required) {
            run.warn(reason + " The plan is the best that was found.");
        }
    }
}
