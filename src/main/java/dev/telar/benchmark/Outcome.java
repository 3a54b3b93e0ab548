package dev.telar.benchmark;

import ai.timefold.solver.core.api.solver.ProblemSizeStatistics;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What one run gave.
 *
 * @param cost minus the soft score
 * @param machine the cores, system and Java that it ran on
 * @param statistics the CSV lines of each of Timefold's statistics
 */
record Outcome(
        BigDecimal objective,
        BigDecimal bound,
        boolean maximises,
        boolean optimal,
        long cost,
        Effort effort,
        ProblemSizeStatistics size,
        String machine,
        Map<String, List<String>> statistics) {

    /** What a run spent. */
    record Effort(long millis, int threads, long moves, long scores, long memory) {}

    static Outcome read(StoredJson json) {
        StoredJson size = json.inner("size");
        StoredJson statistics = json.inner("statistics");
        return new Outcome(
                json.parsed("objective", BigDecimal::new),
                json.parsed("bound", BigDecimal::new),
                json.parsed("maximises", Boolean::valueOf),
                json.parsed("optimal", Boolean::valueOf),
                json.whole("cost"),
                new Effort(
                        json.whole("millis"),
                        (int) json.whole("threads"),
                        json.whole("moves"),
                        json.whole("scores"),
                        json.whole("memory")),
                new ProblemSizeStatistics(
                        size.whole("entities"),
                        size.whole("variables"),
                        size.whole("values"),
                        size.parsed("scale", Double::valueOf)),
                json.text("machine"),
                statistics.object().entries().keySet().stream()
                        .collect(Collectors.toMap(name -> name, statistics::texts)));
    }

    Map<String, Object> document(Trial trial) {
        Map<String, Object> document = StoredJson.document();
        document.put("problem", trial.problem());
        document.put("config", trial.config());
        document.put("seed", trial.seed());
        document.put("objective", objective);
        document.put("bound", bound);
        document.put("maximises", maximises);
        document.put("optimal", optimal);
        document.put("cost", cost);
        document.put("millis", effort.millis());
        document.put("threads", effort.threads());
        document.put("moves", effort.moves());
        document.put("scores", effort.scores());
        document.put("memory", effort.memory());
        document.put("machine", machine);
        document.put(
                "size",
                new TreeMap<>(Map.of(
                        "entities",
                        size.entityCount(),
                        "variables",
                        size.variableCount(),
                        "values",
                        size.approximateValueCount(),
                        "scale",
                        String.valueOf(size.approximateProblemSizeLog()))));
        document.put("statistics", new TreeMap<>(statistics));
        return document;
    }

    /** The objective with the sign that makes less better. */
    double loss() {
        return asLoss(objective);
    }

    double asLoss(BigDecimal value) {
        return (maximises ? -1 : 1) * value.doubleValue();
    }
}
