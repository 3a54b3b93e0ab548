package dev.telar.benchmark.report;

import dev.telar.Types;
import dev.telar.benchmark.store.Outcome;
import dev.telar.benchmark.store.References;
import dev.telar.benchmark.store.RunList;
import dev.telar.benchmark.store.Store;
import dev.telar.benchmark.store.Trial;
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
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes the reports on a store's runs: Timefold's report for each problem type, and the comparison of the configs as
 * text, as CSV and as a page.
 */
public final class BenchmarkReports {

    private static final int MAX_ROWS_ON_SCREEN = 30;

    private final RunList runList;
    private final Path folder;
    private final Comparison comparison;
    private final List<Trial> missing = new ArrayList<>();

    /** Reads the outcomes of the listed runs, and warns of problems that the references lack. */
    public BenchmarkReports(RunList runList, Store store, References references, Consumer<String> warnings) {
        this.runList = runList;
        folder = store.folder();
        Map<Trial, Outcome> outcomes = new LinkedHashMap<>();
        for (Trial trial : runList.runs()) {
            store.outcome(trial).ifPresentOrElse(outcome -> outcomes.put(trial, outcome), () -> missing.add(trial));
        }
        comparison = new Comparison(outcomes, references);
        List<String> unknown = runList.runs().stream()
                .filter(trial -> references.of(trial).isEmpty())
                .map(Trial::problem)
                .distinct()
                .toList();
        if (!references.isEmpty() && !unknown.isEmpty()) {
            warnings.accept("the reference has no value for " + Names.some(unknown)
                    + ", which the gap to the best known leaves out.");
        }
    }

    public boolean isComplete() {
        return missing.isEmpty();
    }

    /** Writes the files, and returns the text for a terminal. */
    public String publish() {
        List<String> configs = runList.distinct(Trial::config);
        List<PairwiseComparison> duels = configs.stream()
                .skip(1)
                .map(config -> comparison.pairwise(config, configs.get(0)))
                .toList();
        ComparisonTables tables = new ComparisonTables(comparison);
        String size = Words.count(comparison.outcomes.size(), "run") + " of " + Words.count(configs.size(), "config")
                + " on " + Words.count(runList.distinct(Trial::problem).size(), "problem");
        List<String> notes =
                new ArrayList<>(duels.stream().map(PairwiseComparison::verdict).toList());
        if (!isComplete()) {
            notes.add(Words.count(missing.size(), "run") + " missing. Run the benchmark or its shards again.");
        }
        if (!comparison.isBalanced()) {
            notes.add("The configs differ in their problems or seeds, so their means cannot"
                    + " be compared. Wins and tests use the runs that both configs have.");
        }
        Stream<String> machines =
                comparison.outcomes.values().stream().map(Outcome::machine).distinct();
        Page page = new Page(runList.name() + " benchmark", size + ". " + machines.collect(Collectors.joining("; ")));
        notes.forEach(page::note);
        List<Path> files =
                new ArrayList<>(List.of(folder.resolve("comparison.html"), folder.resolve(Store.COMPARISON_CSV)));
        for (String type : comparison.by(Trial::type).keySet()) {
            files.add(timefoldReport(type).resolve("index.html"));
            page.link("Timefold's report: " + type, "timefold-" + type + "/index.html");
        }
        OutputTable byConfig = tables.configs(duels);
        OutputTable byProblem = tables.problems();
        page.table(
                "Configs",
                "Means of all runs. Wins, ties and losses count problems, against " + configs.get(0) + ".",
                byConfig);
        page.table("Problems", "Means of the seeds.", byProblem);
        if (!isComplete()) {
            OutputTable absent = OutputTable.of("missing", "Problem", "Config", "Seed");
            missing.forEach(trial -> absent.add(trial.problem(), trial.config(), trial.seed()));
            page.table("Missing runs", "They failed, or have not run yet.", absent);
        }
        OutputFile.write(files.get(0), page::write);
        OutputFile.write(files.get(1), out -> CsvOutput.write(tables.runs(), out));
        missing.forEach(trial -> notes.add("Missing: " + trial));
        files.forEach(file -> notes.add("Wrote " + file));
        String problems = byProblem.rows().size() <= MAX_ROWS_ON_SCREEN ? text(byProblem) : "";
        return size + "\n\n" + problems + text(byConfig) + String.join("\n", notes) + "\n";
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

    private static String text(OutputTable table) {
        return table.rows().isEmpty() ? "" : TextTable.of(table) + "\n";
    }
}
