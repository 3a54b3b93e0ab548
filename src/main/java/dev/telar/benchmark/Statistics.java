package dev.telar.benchmark;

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
final class Statistics {

    static final String BEST_SCORE = ProblemStatisticType.BEST_SCORE.name();

    /** Our calculators do not break a score down by constraint. */
    private static final Map<String, StatisticType> KNOWN = Stream.<StatisticType>concat(
                    Stream.of(ProblemStatisticType.values()), Stream.of(SingleStatisticType.values()))
            .filter(type -> !type.name().startsWith("CONSTRAINT_MATCH"))
            .collect(Collectors.toMap(StatisticType::name, type -> type, (first, second) -> first, TreeMap::new));

    private Statistics() {}

    static boolean isKnown(String name) {
        return KNOWN.containsKey(name);
    }

    static String refusal(String name) {
        return Names.quote(name) + " is not a statistic that Telar can chart. " + Names.suggest(name, KNOWN.keySet());
    }

    static StatisticType named(String name) {
        return Optional.ofNullable(KNOWN.get(name)).orElseThrow(() -> new BadInputException(refusal(name)));
    }

    static void requireFit(List<String> names, Domain domain) {
        String mutation = ProblemStatisticType.BEST_SOLUTION_MUTATION.name();
        if (names.contains(mutation) && !domain.chained()) {
            throw new BadInputException(
                    "Timefold cannot count " + mutation + " where variables may be unassigned, as in a " + domain.type()
                            + " problem. Leave that statistic out.");
        }
    }

    /** What a solver must measure for a statistic. */
    static SolverMetric metric(String name) {
        return SolverMetric.valueOf(name.replace("_SPEED", "_COUNT"));
    }

    /** A statistic of one run that belongs to no report yet. */
    @SuppressWarnings("unchecked") // Timefold builds its statistics as raw types.
    static <S> SubSingleStatistic<S, ?> loose(String name) {
        SubSingleBenchmarkResult run = new SubSingleBenchmarkResult(null, 0);
        StatisticType type = named(name);
        return type instanceof ProblemStatisticType ofProblem
                ? ofProblem
                        .buildProblemStatistic(new ProblemBenchmarkResult<>(null))
                        .createSubSingleStatistic(run)
                : ((SingleStatisticType) type).buildPureSubSingleStatistic(run);
    }
}
