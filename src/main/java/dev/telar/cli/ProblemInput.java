package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The argument and the flags of every command that reads a problem. */
final class ProblemInput {

    @Parameters(index = "0", paramLabel = "INPUT", description = "The problem: JSON, or a benchmark layout.")
    private Path file = Path.of("");

    @Option(
            names = "--objective",
            paramLabel = "TERMS",
            description = "Overrides the file's objective, as in tardiness=0.1,flowTime=0.9. A bare term has weight 1."
                    + " Terms: makespan, maxLateness, tardiness, flowTime, lateJobs, setupTime.")
    private @Nullable String objective;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Gives or overrides a setting. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--instance",
            paramLabel = "N",
            description = "The Nth problem, from 1, of a file that holds several.")
    private @Nullable Integer instance;

    Path file() {
        return file;
    }

    Problem read(Consumer<String> warnings) {
        ReadOptions options = ReadOptions.defaults().withWarnings(warnings);
        options = instance == null ? options : options.withInstance(instance);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = options.withSetting(
                    setting.getKey().strip(), setting.getValue().strip());
        }
        if (objective != null && objective.isBlank()) {
            throw new BadInputException("--objective is empty. Name a term, as in --objective tardiness.");
        }
        return Telar.read(file, objective == null ? options : options.withSetting("objective", objective));
    }
}
