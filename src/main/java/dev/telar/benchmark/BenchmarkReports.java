package dev.telar.benchmark;

import dev.telar.Types;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.report.Page;
import dev.telar.report.TextTable;
import dev.telar.report.Words;
import dev.telar.table.OutputTable;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.CsvOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The reports on a store's runs: Timefold's for each type, and the comparison as text, CSV and a page. */
public final class BenchmarkReports {

    static final String CSV = "comparison.csv";

    private static final int MAX_ROWS_ON_SCREEN = 30;

    private final RunList runList;
    private final Path folder;
    private final Comparison comparison;
    private final List<Trial> missing;

    private BenchmarkReports(RunList runList, Path folder, Comparison comparison) {
        this.runList = runList;
        this.folder = folder;
        this.comparison = comparison;
        missing = runList.trials.stream()
                .filter(trial -> !comparison.outcomes.containsKey(trial))
                .toList();
    }

    public static BenchmarkReports of(RunList runList, Store store, References references, Consumer<String> warnings) {
        Map<Trial, Outcome> outcomes = new LinkedHashMap<>();
        runList.trials.forEach(trial -> store.outcome(trial).ifPresent(outcome -> outcomes.put(trial, outcome)));
        List<String> unknown = runList.trials.stream()
                .filter(trial -> references.of(trial).isEmpty())
                .map(Trial::problem)
                .distinct()
                .toList();
        if (!references.isEmpty() && !unknown.isEmpty()) {
            warnings.accept("the reference has no value for " + Names.some(unknown)
                    + ", which the gap to the best known leaves out.");
        }
        return new BenchmarkReports(runList, store.folder(), new Comparison(outcomes, references));
    }

    public boolean isWhole() {
        return missing.isEmpty();
    }

    /** Writes the files, and returns the text for a terminal. */
    public String publish() {
        List<String> configs = runList.distinct(Trial::config);
        List<PairwiseComparison> duels = configs.stream()
                .skip(1)
                .map(config -> comparison.duel(config, configs.get(0)))
                .toList();
        ComparisonSheets sheets = new ComparisonSheets(comparison);
        String size = Words.count(comparison.outcomes.size(), "run") + " of " + Words.count(configs.size(), "config")
                + " on " + Words.count(runList.distinct(Trial::problem).size(), "problem");
        List<String> notes =
                new ArrayList<>(duels.stream().map(PairwiseComparison::verdict).toList());
        if (!isWhole()) {
            notes.add(Words.count(missing.size(), "run") + " missing. Run the benchmark or its shards again.");
        }
        if (!comparison.isEven()) {
            notes.add("The configs differ in their problems or seeds, so their means cannot"
                    + " be compared. Wins and tests use the runs that both configs have.");
        }
        Page page = new Page(
                runList.name + " benchmark",
                size + ". "
                        + String.join(
                                "; ",
                                comparison.outcomes.values().stream()
                                        .map(Outcome::machine)
                                        .distinct()
                                        .toList()));
        notes.forEach(page::note);
        List<Path> files = new ArrayList<>(List.of(folder.resolve("comparison.html"), folder.resolve(CSV)));
        for (String type : comparison.by(Trial::type).keySet()) {
            files.add(timefoldReport(type).resolve("index.html"));
            page.link("Timefold's report: " + type, "timefold-" + type + "/index.html");
        }
        OutputTable byConfig = sheets.configs(duels);
        OutputTable byProblem = sheets.problems();
        page.table(
                        "Configs",
                        "Means of all runs. Wins, ties and losses count problems, against " + configs.get(0) + ".",
                        byConfig)
                .table("Problems", "Means of the seeds.", byProblem);
        if (!isWhole()) {
            OutputTable absent = OutputTable.of("missing", "Problem", "Config", "Seed");
            missing.forEach(trial -> absent.add(trial.problem(), trial.config(), trial.seed()));
            page.table("Missing runs", "They failed, or have not run yet.", absent);
        }
        OutputFile.write(files.get(0), page::write);
        OutputFile.write(files.get(1), out -> CsvOutput.write(sheets.runs(), out));
        return size + "\n\n"
                + (byProblem.rows().size() <= MAX_ROWS_ON_SCREEN ? text(byProblem) : "")
                + text(byConfig)
                + Stream.of(
                                notes.stream(),
                                missing.stream().map(trial -> "Missing: " + trial),
                                files.stream().map(file -> "Wrote " + file))
                        .flatMap(lines -> lines)
                        .collect(Collectors.joining("\n", "", "\n"));
    }

    private Path timefoldReport(String type) {
        Path report = folder.resolve("timefold-" + Types.named(type).name());
        try {
            new TimefoldReport(runList, type, comparison.outcomes).write(report);
            return report;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(report + ": cannot be written (" + e.getMessage()
                    + "). The runs are kept; make room and use --merge.");
        }
    }

    private static String text(OutputTable sheet) {
        List<List<String>> rows = new ArrayList<>(List.of(sheet.header()));
        sheet.rows()
                .forEach(row -> rows.add(row.stream()
                        .map(value ->
                                value instanceof Number number ? Words.number(number) : Objects.toString(value, ""))
                        .toList()));
        return rows.size() == 1 ? "" : TextTable.of(rows) + "\n";
    }
}
