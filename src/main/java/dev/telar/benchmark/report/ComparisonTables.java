package dev.telar.benchmark.report;

import dev.telar.benchmark.store.Outcome;
import dev.telar.benchmark.store.Trial;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A comparison as three tables: by config, by problem and config, and by run. */
final class ComparisonTables {

    private final Comparison comparison;
    private final boolean hasReferences;

    ComparisonTables(Comparison comparison) {
        this.comparison = comparison;
        hasReferences = comparison.outcomes.keySet().stream()
                .anyMatch(trial -> comparison.gaps(trial).toBest().isPresent());
    }

    OutputTable configs(List<PairwiseComparison> duels) {
        OutputTable table = table(List.of("Config", "Runs", "Optimal"), "Wins", "Ties", "Losses");
        comparison.by(Trial::config).forEach((config, trials) -> {
            Stream<Integer> score = duels.stream()
                    .filter(duel -> duel.config().equals(config))
                    .flatMap(duel -> Stream.of(duel.wins(), duel.ties(), duel.losses()));
            add(table, List.of(config, trials.size(), optimal(trials)), trials, score.toArray());
        });
        return table;
    }

    OutputTable problems() {
        OutputTable table = table(List.of("Problem", "Config", "Mean", "Best"));
        comparison.by(trial -> List.of(trial.problem(), trial.config())).forEach((names, trials) -> {
            List<Outcome> runs = trials.stream().map(comparison::of).toList();
            BigDecimal mean = runs.stream()
                    .map(Outcome::objective)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .divide(BigDecimal.valueOf(runs.size()), MathContext.DECIMAL64);
            Outcome best = Collections.min(runs, Comparator.comparingDouble(Outcome::signedObjective));
            add(table, List.of(names.get(0), names.get(1), mean, best.objective()), trials);
        });
        return table;
    }

    OutputTable runs() {
        OutputTable table = table(
                List.of("Problem", "Type", "Config", "Seed", "Objective", "Bound", "Optimal"), "Moves", "Threads");
        comparison.outcomes.forEach((trial, run) -> {
            List<Object> cells = new ArrayList<>(List.of(trial.problem(), trial.type(), trial.config(), trial.seed()));
            cells.addAll(List.of(run.objective(), run.bound(), String.valueOf(run.optimal())));
            add(table, cells, List.of(trial), run.moves(), run.threads());
        });
        return table;
    }

    private long optimal(List<Trial> trials) {
        return trials.stream()
                .filter(trial -> comparison.gaps(trial).toBound() <= 0)
                .count();
    }

    /** An empty table. The columns for the mean gaps and the mean time go between those given. */
    private OutputTable table(List<String> before, String... after) {
        List<String> header = new ArrayList<>(before);
        header.addAll(
                hasReferences ? List.of("% to best known", "% to bound", "Seconds") : List.of("% to bound", "Seconds"));
        header.addAll(List.of(after));
        return OutputTable.of("comparison", header.toArray(String[]::new));
    }

    private void add(OutputTable table, List<Object> before, List<Trial> trials, Object... after) {
        Comparison.Gaps gaps = comparison.meanGaps(trials);
        List<@Nullable Object> row = new ArrayList<>(before);
        if (hasReferences) {
            row.add(gaps.toBest().isPresent() ? rounded(100 * gaps.toBest().getAsDouble(), 3) : null);
        }
        row.add(rounded(100 * gaps.toBound(), 3));
        double millis = trials.stream().map(comparison::of).collect(Collectors.averagingLong(Outcome::millis));
        row.add(rounded(millis / 1000, 2));
        row.addAll(List.of(after));
        table.add(row.toArray());
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
