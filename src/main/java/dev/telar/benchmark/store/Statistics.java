package dev.telar.benchmark.store;

import ai.timefold.solver.benchmark.config.statistic.ProblemStatisticType;
import ai.timefold.solver.benchmark.config.statistic.SingleStatisticType;
import ai.timefold.solver.benchmark.impl.result.ProblemBenchmarkResult;
import ai.timefold.solver.benchmark.impl.result.SubSingleBenchmarkResult;
import ai.timefold.solver.benchmark.impl.statistic.StatisticType;
import ai.timefold.solver.benchmark.impl.statistic.SubSingleStatistic;
import ai.timefold.solver.core.config.solver.monitoring.SolverMetric;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.solver.Domain;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The statistics of Timefold's benchmarker, by name. */
public final class Statistics {

    public static final String BEST_SCORE = ProblemStatisticType.BEST_SCORE.name();

    /** The constraint-match statistics are left out, since Telar's calculators do not split a score by constraint. */
    private static final Map<String, StatisticType> KNOWN = Stream.<StatisticType>concat(
                    Stream.of(ProblemStatisticType.values()), Stream.of(SingleStatisticType.values()))
            .filter(type -> !type.name().startsWith("CONSTRAINT_MATCH"))
            .collect(Collectors.toMap(StatisticType::name, type -> type, (first, second) -> first, TreeMap::new));

    private Statistics() {}

    public static boolean isKnown(String name) {
        return KNOWN.containsKey(name);
    }

    public static String refusal(String name) {
        return Names.quote(name) + " is not a statistic that Telar can chart. " + Names.suggest(name, KNOWN.keySet());
    }

    public static StatisticType named(String name) {
        return Optional.ofNullable(KNOWN.get(name)).orElseThrow(() -> new BadInputException(refusal(name)));
    }

    public static void requireSupported(List<String> names, Domain domain) {
        String mutation = ProblemStatisticType.BEST_SOLUTION_MUTATION.name();
        if (names.contains(mutation) && !domain.chained()) {
            throw new BadInputException(
                    "Timefold cannot count " + mutation + " where variables may be unassigned, as in a " + domain.type()
                            + " problem. Leave that statistic out.");
        }
    }

    /** The metric that the solver must record for a statistic. */
    public static SolverMetric metric(String name) {
        return SolverMetric.valueOf(name.replace("_SPEED", "_COUNT"));
    }

    /** Creates a statistic that collects the points of one run, without being part of a report. */
    @SuppressWarnings("unchecked") // Timefold builds its statistics as raw types.
    public static <S> SubSingleStatistic<S, ?> standalone(String name) {
        SubSingleBenchmarkResult run = new SubSingleBenchmarkResult(null, 0);
        StatisticType type = named(name);
        return type instanceof ProblemStatisticType ofProblem
                ? ofProblem
                        .buildProblemStatistic(new ProblemBenchmarkResult<>(null))
                        .createSubSingleStatistic(run)
                : ((SingleStatisticType) type).buildPureSubSingleStatistic(run);
    }
}
