package dev.telar.benchmark.store;

import ai.timefold.solver.benchmark.config.ranking.SolverRankingType;
import java.util.List;
import java.util.function.Function;

/**
 * All the runs that a benchmark should have, and what its reports need besides their outcomes. Every shard and the
 * merge read the same list. The components are the keys of {@code benchmark.json}.
 */
public record RunList(
        String name, List<String> statistics, SolverRankingType ranking, List<Trial> runs, List<ConfigText> configs) {

    /** A config's XML for one type of problem. */
    public record ConfigText(String name, String type, String xml) {}

    /** The distinct values of one property of the runs, in order of first appearance. */
    public List<String> distinct(Function<Trial, String> property) {
        return runs.stream().map(property).distinct().toList();
    }
}
