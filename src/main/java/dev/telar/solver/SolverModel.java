package dev.telar.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.model.Plan;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import java.math.BigDecimal;

/**
 * One problem in the form that Timefold solves. Its score is a {@code HardSoftLongScore}: broken rules are hard, and
 * the soft level is minus the cost, a whole number that is lower for a better plan.
 *
 * @param <S> the planning solution
 */
public interface SolverModel<S> {

    /** The solution to start from, whose phases and moves can reach the run. */
    S unplanned(SolveContext run);

    int entityCount();

    /** The work of timing and checking a plan, where that of a job on parallel machines is 1. */
    default int planSize() {
        return entityCount();
    }

    /** A cost that no plan can beat. */
    long lowerBound();

    /** Whether every job is planned, and where it may be. */
    boolean isComplete(S solution);

    /** A phase that quickly plans whatever a solution lacks. */
    PhaseCommand<S> completion();

    /** The timed plan of a complete solution. */
    Plan plan(S solution);

    /** A cost as the objective that users see. */
    BigDecimal objective(long cost);

    /** Whether a plan's objective is that of this cost, as far as costs can tell. */
    default boolean meets(BigDecimal objective, long cost) {
        return objective(cost).compareTo(objective) == 0;
    }

    /** Checks a plan that no search has proven anything of, and holds it against a cost that no plan can beat. */
    default Result judge(Plan plan, long bound, Result.Origin origin) {
        Verdict verdict = plan.check();
        boolean optimal = verdict.valid() && meets(verdict.objective(), bound);
        return new Result(plan, verdict, optimal ? verdict.objective() : objective(bound), optimal, origin);
    }

    /** Whether {@link #unplanned} is an earlier plan, which no construction should replace. */
    default boolean isWarm() {
        return false;
    }
}
