package dev.telar.benchmark;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import dev.telar.Types;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.solver.config.Config;
import dev.telar.solver.session.SolveObserver;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Checks your own moves and phases in a test. It runs their config under Timefold's strictest assertions: after each
 * move and each undo, the incremental score and the shadow variables must equal those worked out afresh. The plan must
 * then pass Telar's checker.
 *
 * <pre>{@code
 * MoveCheck.run(Telar.read(Path.of("small.json")), Path.of("my-move.xml"), 200);
 * }</pre>
 */
public final class MoveCheck {

    private MoveCheck() {}

    /**
     * Runs the given number of steps of each search phase. That is slow on more than a few dozen jobs.
     *
     * @throws AssertionError if an assertion fails, a move throws, or the search ends before it has tried a move
     */
    public static Result run(Problem problem, Path config, int steps) {
        Asserting probe = new Asserting();
        SolveOptions options = SolveOptions.defaults()
                .withConfig(config.toAbsolutePath().toString())
                .withSteps(steps)
                .withThreads(1);
        Config.load(Types.of(problem).domain(), options.config());
        Result result;
        try {
            result = Types.of(problem).solve(problem, options, probe);
        } catch (RuntimeException e) {
            throw new AssertionError(e.getMessage(), e);
        }
        if (probe.untriedSearch()) {
            throw new AssertionError(
                    config + ": no move was tried, since the first plan could not be improved. Use a harder problem.");
        }
        return result;
    }

    private static final class Asserting implements SolveObserver {

        private boolean hasSearch;
        private boolean searched;

        @Override
        public <S> Solver<S> solver(SolverConfig config) {
            hasSearch |= Stream.ofNullable(config.getPhaseConfigList())
                    .flatMap(List::stream)
                    .anyMatch(LocalSearchPhaseConfig.class::isInstance);
            DefaultSolver<S> solver = (DefaultSolver<S>)
                    SolveObserver.super.<S>solver(config.withEnvironmentMode(EnvironmentMode.TRACKED_FULL_ASSERT));
            solver.addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
                @Override
                public void stepEnded(AbstractStepScope<S> step) {
                    searched |= step instanceof LocalSearchStepScope;
                }
            });
            return solver;
        }

        boolean untriedSearch() {
            return hasSearch && !searched;
        }
    }
}
