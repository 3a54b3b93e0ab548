package dev.telar.cli;

import dev.telar.model.SolveOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how long and with what a config runs. */
final class BudgetFlags {

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = TimeFlag.class,
            description = "The wall-clock budget: 500ms, 10s, 2m. Default: the config's, or else 10s.")
    private @Nullable Duration time;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "A work budget in place of time: steps in each search phase. The same input, config, seed,"
                    + " threads and steps give the same plan.")
    private @Nullable Integer steps;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: the config's, or else 0.")
    private @Nullable Long seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
    private @Nullable Integer threads;

    @Option(
            names = "--classpath",
            paramLabel = "JAR|FOLDER",
            description = "Where the classes of your own moves and phases are. Repeatable.")
    private List<Path> classpath = new ArrayList<>();

    List<Path> classpath() {
        return classpath;
    }

    /** The options of these flags. From now on this thread finds classes on the given class path too. */
    SolveOptions options() {
        OwnClasses.use(classpath);
        SolveOptions options = SolveOptions.defaults();
        options = time == null ? options : options.withTime(time);
        options = steps == null ? options : options.withSteps(steps);
        options = seed == null ? options : options.withSeed(seed);
        return threads == null ? options : options.withThreads(threads);
    }
}
