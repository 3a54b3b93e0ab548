package dev.telar.benchmark.run;

import ai.timefold.solver.benchmark.impl.statistic.StatisticPoint;
import ai.timefold.solver.benchmark.impl.statistic.StatisticRegistry;
import ai.timefold.solver.benchmark.impl.statistic.SubSingleStatistic;
import ai.timefold.solver.benchmark.impl.statistic.bestscore.BestScoreStatisticPoint;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.ProblemSizeStatistics;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.impl.score.buildin.HardSoftLongScoreDefinition;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import dev.telar.benchmark.store.Outcome;
import dev.telar.benchmark.store.Statistics;
import dev.telar.model.Result;
import dev.telar.report.Words;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;
import dev.telar.solver.session.SolveObserver;
import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Tags;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.LongSupplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Measures one solve with the statistics of Timefold's benchmarker. The benchmarker's own runner is not used, since it
 * would skip the closing phases and the checker, and cannot be resumed.
 */
final class Recorder implements SolveObserver, AutoCloseable {

    /**
     * A new best score gets its own point only if its time exceeds the last point's by this factor. Otherwise it
     * replaces that point, which keeps the curve of a long run short.
     */
    private static final double POINT_SPACING = 1.01;

    /** Silenced, since Micrometer prints a warning whenever a later phase counts the same move type. */
    private static final Logger METRICS_LOG = Logger.getLogger("io.micrometer");

    private final Map<String, SubSingleStatistic<?, ?>> statistics = new TreeMap<>();
    private final List<String> wanted;
    private final List<String> bestScores = new ArrayList<>();
    private final Tags tags = Tags.of("run", UUID.randomUUID().toString());
    private final long memory =
            Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    private final long began = System.nanoTime();
    private LongSupplier batchedMoves = () -> 0;
    private Runnable detach = () -> {};
    private @Nullable SolverScope<?> search;
    private boolean maximises;
    private long cost;
    private long lastPoint;

    Recorder(List<String> names) {
        // The best score is recorded by improved(), not by Timefold's statistic. That covers the closing phases too,
        // and does not slow the search.
        wanted = names.stream()
                .filter(name -> !name.equals(Statistics.BEST_SCORE))
                .toList();
    }

    @Override
    public void began(SolverModel<?> model, SolveContext run) {
        batchedMoves = run::batchedMoves;
        maximises = model.objective(Integer.MAX_VALUE).compareTo(model.objective(0)) < 0;
    }

    @Override
    public <S> Solver<S> solver(SolverConfig config) {
        if (search != null) {
            return SolveObserver.super.solver(config);
        }
        if (!wanted.isEmpty()) {
            config.setMonitoringConfig(new MonitoringConfig()
                    .withSolverMetricList(
                            wanted.stream().map(Statistics::metric).toList()));
        }
        DefaultSolver<S> solver = (DefaultSolver<S>) SolveObserver.super.<S>solver(config);
        search = solver.getSolverScope();
        if (!wanted.isEmpty()) {
            attach(solver);
        }
        return solver;
    }

    @Override
    public void improved(long better) {
        long millis = Duration.ofNanos(System.nanoTime() - began).toMillis();
        if (bestScores.size() > 1 && millis <= POINT_SPACING * lastPoint) {
            bestScores.remove(bestScores.size() - 1);
        } else {
            lastPoint = millis;
        }
        cost = better;
        bestScores.add(new BestScoreStatisticPoint(millis, HardSoftLongScore.ofSoft(-cost), true).toCsvLine());
    }

    Outcome outcome(Result result) {
        Map<String, List<String>> lines = new TreeMap<>(Map.of(Statistics.BEST_SCORE, bestScores));
        statistics.forEach((name, statistic) -> lines.put(
                name,
                statistic.getPointList().stream().map(StatisticPoint::toCsvLine).toList()));
        long batched = batchedMoves.getAsLong();
        ProblemSizeStatistics size = Optional.ofNullable(search)
                .map(SolverScope::getProblemSizeStatistics)
                .orElse(new ProblemSizeStatistics(0, 0, 0, 0));
        return new Outcome(
                result.objective(),
                result.bound(),
                maximises,
                result.optimal(),
                cost,
                result.origin().elapsed().toMillis(),
                result.origin().threads(),
                batched + (search == null ? 0 : search.getMoveEvaluationCount()),
                batched + (search == null ? 0 : search.getScoreCalculationCount()),
                memory,
                Words.count(Runtime.getRuntime().availableProcessors(), "core") + ", " + System.getProperty("os.name")
                        + " " + System.getProperty("os.arch") + ", Java " + System.getProperty("java.version"),
                new Outcome.Size(
                        size.entityCount(),
                        size.approximateProblemSizeLog(),
                        size.approximateValueCount(),
                        size.variableCount()),
                lines);
    }

    @Override
    public void close() {
        detach.run();
    }

    private <S> void attach(DefaultSolver<S> solver) {
        StatisticRegistry<S> registry = new StatisticRegistry<>(new HardSoftLongScoreDefinition());
        METRICS_LOG.setLevel(Level.OFF);
        Metrics.addRegistry(registry);
        detach = () -> {
            Metrics.removeRegistry(registry);
            Metrics.globalRegistry.clear();
        };
        for (String name : wanted) {
            SubSingleStatistic<S, ?> statistic = Statistics.standalone(name);
            statistic.open(registry, tags);
            statistic.initPointList();
            statistics.put(name, statistic);
        }
        solver.getSolverScope().setMonitoringTags(tags);
        solver.addPhaseLifecycleListener(registry);
    }
}
