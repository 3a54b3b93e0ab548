package dev.telar.cli;

import dev.telar.model.SolveOptions;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of every command that searches. */
final class SearchFlags {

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

    SolveOptions options() {
        SolveOptions options = SolveOptions.defaults().withConfig(config);
        options = time == null ? options : options.withTime(time);
        options = steps == null ? options : options.withSteps(steps);
        options = seed == null ? options : options.withSeed(seed);
        return threads == null ? options : options.withThreads(threads);
    }
}
