package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.report.ProgressLine;
import dev.telar.report.Summary;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code telar solve}. */
@Command(
        name = "solve",
        description = "Finds a plan and prints a summary. Ctrl-C writes the best plan so far.",
        footer = "%nExample: telar solve data/garment-plant.json --time 5s --out plan.csv")
final class SolveCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = TimeFlag.class,
            description =
                    "The wall-clock budget from Java's start: 500ms, 10s, 2m. Default: the config's, or else 10s.")
    private @Nullable Duration time;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "A work budget in place of time: steps in each search phase. The same input, config, seed,"
                    + " threads and steps give the same plan.")
    private @Nullable Integer steps;

    @Option(
            names = "--config",
            paramLabel = "NAME|FILE.xml",
            description = "A bundled config (see telar configs) or your own Timefold XML. Default: default.")
    private String config = "default";

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: the config's, or else 0.")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Mixin
    private final ProblemInput input = new ProblemInput();

    @Mixin
    private final PlanOutput output = new PlanOutput();

    SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        SolveOptions options = options().withStop(terminal.deferStop());
        output.requireWritable(input.file());
        Problem problem = input.read(terminal::warn);
        Result result;
        try (ProgressLine line = terminal.progressLine()) {
            result = Telar.solve(
                    problem,
                    options.withProgress(line::update)
                            .withWarnings(text -> line.print(Terminal.warning(text)))
                            .withTimeSpent(terminal.elapsed()));
        }
        Result.Origin origin = result.origin();
        output.write(
                result,
                terminal,
                Telar.summary(result) + "\n" + (options.stop().getAsBoolean() ? "Stopped after " : "Solved in ")
                        + Summary.seconds(origin.elapsed()) + " with config " + origin.config() + ", seed "
                        + origin.seed() + " and " + Summary.count(origin.threads(), "thread")
                        + ". The plan passed the checker.\n");
        return Main.DONE;
    }

    private SolveOptions options() {
        SolveOptions options = SolveOptions.defaults().withConfig(config);
        options = time == null ? options : options.withTime(time);
        options = steps == null ? options : options.withSteps(steps);
        options = seed == null ? options : options.withSeed(seed);
        return threads == null ? options : options.withThreads(threads);
    }
}
