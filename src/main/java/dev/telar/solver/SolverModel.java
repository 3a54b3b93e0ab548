package dev.telar.solver;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import dev.telar.model.Plan;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;

/**
 * One problem in the form that Timefold solves. Its score is a {@code HardSoftLongScore}: broken rules are hard, and
 * the soft level is minus the cost, a whole number that is lower for a better plan.
 *
 * @param <S> the planning solution
 */
public interface SolverModel<S> {

    /** Returns the solution to start from. It carries the context for phases and moves. */
    S unplanned(SolveContext run);

    int entityCount();

    /** Estimates the work of timing and checking a plan, in units of one job on parallel machines. */
    default int planSize() {
        return entityCount();
    }

    /** A lower bound on the cost. */
    long lowerBound();

    /** Whether every job is planned, with no broken rule but those that it {@link #mayBreak}. */
    boolean isComplete(S solution);

    /** A phase that quickly plans whatever a solution lacks. */
    PhaseCommand<S> completion();

    /** The timed plan of a complete solution. */
    Plan plan(S solution);

    /** Converts a cost to the objective that users see. */
    BigDecimal objective(long cost);

    /** Whether an objective equals a cost, to the precision that costs have. */
    default boolean meets(BigDecimal objective, long cost) {
        return objective(cost).compareTo(objective) == 0;
    }

    /**
     * Whether a search may end on a plan with this violation, since a problem can leave it no choice. Such a plan is
     * published with its violations. Any other violation is a fault of the search.
     */
    default boolean mayBreak(Violation violation) {
        return false;
    }

    /** Checks a plan, and marks it optimal if it is valid and meets the given lower bound. */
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
