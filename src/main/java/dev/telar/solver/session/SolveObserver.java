package dev.telar.solver.session;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;

/** Looks inside one solve, to measure it or to check it. */
public interface SolveObserver {

    SolveObserver NONE = new SolveObserver() {};

    default void began(SolverModel<?> model, SolveContext run) {}

    /** Builds each solver of the solve: first that of the search phases, then one for each closing phase. */
    default <S> Solver<S> solver(SolverConfig config) {
        return SolverFactory.<S>create(config).buildSolver();
    }

    /** Is told the cost of the best complete plan, whenever it or the bound improves. */
    default void improved(long cost) {}
}
