package dev.telar.cli;

import dev.telar.benchmark.report.BenchmarkReports;
import dev.telar.benchmark.run.Experiment;
import dev.telar.benchmark.run.Request;
import dev.telar.benchmark.run.Runner;
import dev.telar.benchmark.run.Shard;
import dev.telar.benchmark.store.References;
import dev.telar.benchmark.store.RunList;
import dev.telar.benchmark.store.Store;
import dev.telar.model.BadInputException;
import dev.telar.model.ReadOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code telar benchmark}. */
@Command(
        name = "benchmark",
        description = "Runs each config on each problem, and writes Timefold's report and a comparison. Budgets"
                + " count from each run's start. Finished runs are kept, so the same command resumes.",
        footer = "%nExample: telar benchmark data/*.json --config timefold --config custom-moves --time 3s --seeds 3")
final class BenchmarkCommand extends Subcommand {

    @Parameters(paramLabel = "INPUT", description = "Problems, folders of problems, or one plannerBenchmark XML.")
    private List<Path> inputs = new ArrayList<>();

    @Option(
            names = "--config",
            paramLabel = "NAME|FILE.xml",
            description = "A config to run. Repeatable; the others are compared with"
                    + " the first. Default: timefold, custom-moves and default.")
    private List<String> configs = new ArrayList<>();

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description = "Repeats each run with N seeds, from --seed up. Default: 1.")
    private @Nullable Integer seeds;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for runs and reports. Default: telar-benchmark.")
    private @Nullable Path out;

    @Option(
            names = "--reference",
            paramLabel = "FILE.csv",
            description = "Best known objectives, in the columns file and value.")
    private @Nullable Path reference;

    @Option(
            names = "--statistic",
            paramLabel = "NAME",
            description = "One more of Timefold's charts, such as MOVE_COUNT_PER_TYPE or STEP_SCORE. Repeatable.")
    private List<String> statistics = new ArrayList<>();

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Runs the Kth of N shares, from 1, and writes no report.")
    private @Nullable String shard;

    @Option(
            names = "--merge",
            description = "Runs nothing: writes the reports from the runs in --out, and names those that are missing.")
    private boolean merge;

    @Mixin
    private final BudgetFlags budget = new BudgetFlags();

    @Mixin
    private final ReadFlags reading = new ReadFlags();

    @Override
    public Integer call() {
        if (merge && shard != null) {
            throw new BadInputException("--shard runs a share and --merge reports on all. Use one at a time.");
        }
        if (inputs.isEmpty() && !merge) {
            throw new BadInputException(
                    "there is nothing to benchmark. Name problems, as in telar benchmark data/*.json");
        }
        Shard share = shard == null ? Shard.ALL : Shard.parse(shard);
        ReadOptions options = reading.options(terminal()::warn);
        References best = reference == null ? References.NONE : References.read(reference, options);
        if (inputs.isEmpty()) {
            Store store = new Store(Objects.requireNonNullElse(out, Store.DEFAULT_FOLDER));
            requireOnlyMergeFlags();
            store.requireInputsKept(Stream.ofNullable(reference).toList());

            return report(store.runList(), store, best);
        }
        Experiment experiment = Experiment.of(new Request(
                inputs,
                configs,
                Optional.ofNullable(seeds),
                statistics,
                Optional.ofNullable(out),
                budget.options(),
                budget.classpath(),
                options,
                Optional.ofNullable(reference)));
        Store store = experiment.store();
        RunList runList = experiment.runList();
        store.requireInputsKept(
                Stream.concat(inputs.stream(), Stream.ofNullable(reference)).toList());
        store.put(runList);
        boolean finished = merge || new Runner(experiment, terminal().err()::println, terminal()::warn).run(share);
        if (shard == null) {
            return report(runList, store, best);
        }
        terminal().out().println("When every shard has ended, run: telar benchmark --merge --out " + store.folder());
        return finished ? Main.DONE : Main.RUNS_MISSING;
    }

    private void requireOnlyMergeFlags() {
        for (OptionSpec option : commandLine().getParseResult().matchedOptions()) {
            String name = option.longestName();
            if (!Set.of("--merge", "--out", "--reference", "--set").contains(name)) {
                throw new BadInputException(
                        "--merge with no problems reports on the runs that the shards listed. Leave out " + name + ".");
            }
        }
    }

    private int report(RunList runList, Store store, References best) {
        BenchmarkReports findings = new BenchmarkReports(runList, store, best, terminal()::warn);
        terminal().out().print(findings.publish());
        return findings.isComplete() ? Main.DONE : Main.RUNS_MISSING;
    }
}
