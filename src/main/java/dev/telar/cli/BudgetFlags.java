package dev.telar.cli;

import dev.telar.model.BadInputException;
import dev.telar.model.SolveOptions;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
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

    /** Returns the solve options, and adds {@code --classpath} to this thread's context class loader. */
    SolveOptions options() {
        if (!classpath.isEmpty()) {
            // Timefold and Telar load a config's classes with the context class loader, which new threads inherit.
            URL[] urls = classpath.stream().map(BudgetFlags::url).toArray(URL[]::new);
            Thread thread = Thread.currentThread();
            thread.setContextClassLoader(new URLClassLoader(urls, thread.getContextClassLoader()));
        }
        SolveOptions options = SolveOptions.defaults();
        options = time == null ? options : options.withTime(time);
        options = steps == null ? options : options.withSteps(steps);
        options = seed == null ? options : options.withSeed(seed);
        return threads == null ? options : options.withThreads(threads);
    }

    private static URL url(Path entry) {
        if (!Files.exists(entry)) {
            throw new BadInputException(entry
                    + ": --classpath names this, and it does not exist. Give one jar or one"
                    + " folder of classes, such as target/classes, to each --classpath.");
        }
        try {
            return entry.toUri().toURL();
        } catch (MalformedURLException e) {
            throw new IllegalStateException(e);
        }
    }
}
