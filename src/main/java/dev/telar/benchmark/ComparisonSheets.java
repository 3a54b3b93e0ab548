package dev.telar.benchmark;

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
final class ComparisonSheets {

    private final Comparison comparison;
    private final boolean referenced;

    ComparisonSheets(Comparison comparison) {
        this.comparison = comparison;
        referenced = comparison.outcomes.keySet().stream()
                .anyMatch(trial -> comparison.gaps(trial).toBest().isPresent());
    }

    OutputTable configs(List<PairwiseComparison> duels) {
        OutputTable sheet = sheet(List.of("Config", "Runs", "Optimal"), "Wins", "Ties", "Losses");
        comparison
                .by(Trial::config)
                .forEach((config, trials) -> add(
                        sheet,
                        List.of(config, trials.size(), optimal(trials)),
                        trials,
                        duels.stream()
                                .filter(duel -> duel.config().equals(config))
                                .flatMap(duel -> Stream.of(duel.wins(), duel.ties(), duel.losses()))
                                .toArray()));
        return sheet;
    }

    OutputTable problems() {
        OutputTable sheet = sheet(List.of("Problem", "Config", "Mean", "Best"));
        comparison.by(trial -> List.of(trial.problem(), trial.config())).forEach((names, trials) -> {
            List<Outcome> runs = trials.stream().map(comparison::of).toList();
            BigDecimal mean = runs.stream()
                    .map(Outcome::objective)
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .divide(BigDecimal.valueOf(runs.size()), MathContext.DECIMAL64);
            add(
                    sheet,
                    List.of(
                            names.get(0),
                            names.get(1),
                            mean,
                            Collections.min(runs, Comparator.comparingDouble(Outcome::loss))
                                    .objective()),
                    trials);
        });
        return sheet;
    }

    OutputTable runs() {
        OutputTable sheet = sheet(
                List.of("Problem", "Type", "Config", "Seed", "Objective", "Bound", "Optimal"), "Moves", "Threads");
        comparison.outcomes.forEach((trial, run) -> add(
                sheet,
                List.of(
                        trial.problem(),
                        trial.type(),
                        trial.config(),
                        trial.seed(),
                        run.objective(),
                        run.bound(),
                        String.valueOf(run.optimal())),
                List.of(trial),
                run.effort().moves(),
                run.effort().threads()));
        return sheet;
    }

    private long optimal(List<Trial> trials) {
        return trials.stream()
                .filter(trial -> comparison.gaps(trial).toBound() <= 0)
                .count();
    }

    /** Every table has the mean gaps and time of its rows' runs, between columns of its own. */
    private OutputTable sheet(List<String> before, String... after) {
        List<String> header = new ArrayList<>(before);
        header.addAll(
                referenced ? List.of("% to best known", "% to bound", "Seconds") : List.of("% to bound", "Seconds"));
        header.addAll(List.of(after));
        return OutputTable.of("comparison", header.toArray(String[]::new));
    }

    private void add(OutputTable sheet, List<Object> before, List<Trial> trials, Object... after) {
        Comparison.Gaps gaps = comparison.meanGaps(trials);
        List<@Nullable Object> row = new ArrayList<>(before);
        if (referenced) {
            row.add(gaps.toBest().isPresent() ? rounded(100 * gaps.toBest().getAsDouble(), 3) : null);
        }
        row.add(rounded(100 * gaps.toBound(), 3));
        row.add(rounded(
                trials.stream()
                                .collect(Collectors.averagingLong(
                                        trial -> comparison.of(trial).effort().millis()))
                        / 1000,
                2));
        row.addAll(List.of(after));
        sheet.add(row.toArray());
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP);
    }
}
