package dev.telar.solver;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.Types;
import dev.telar.model.Problem;
import dev.telar.solver.session.SolveObserver;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Moves a second that each incremental calculator scores, under Timefold's own change moves and late acceptance. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class CalculatorBenchmark {

    private static final int MOVES = 100_000;

    @Param({"garment-plant", "print-shop", "injection-plant", "failing-machine"})
    public String example;

    private SolverConfig config;
    private Object start;
    private Solver<Object> solver;

    @Setup
    public void prepare() {
        Problem problem = Telar.read(Path.of("data", example + ".json"));
        Types.of(problem).solve(problem, Examples.steps(1), new SolveObserver() {
            @Override
            public <S> Solver<S> solver(SolverConfig made) {
                config = made;
                Solver<S> watched = SolveObserver.super.solver(made);
                watched.addEventListener(event -> start = event.getNewBestSolution());
                return watched;
            }
        });
        LocalSearchPhaseConfig search =
                new LocalSearchPhaseConfig().withMoveSelectorConfig(new ChangeMoveSelectorConfig());
        solver = SolverFactory.create(config.copyConfig()
                        .withPhases(search)
                        .withTerminationConfig(new TerminationConfig().withMoveCountLimit((long) MOVES)))
                .buildSolver();
    }

    @Benchmark
    @OperationsPerInvocation(MOVES)
    public Object changeMove() {
        return solver.solve(start);
    }
}
