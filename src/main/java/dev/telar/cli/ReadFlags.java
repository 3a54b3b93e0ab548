package dev.telar.cli;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.model.ReadOptions;
import dev.telar.parallel.model.Term;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a problem is read. */
final class ReadFlags {

    /** The objective's terms, for the help and for shell completion. */
    static final class TermKeys implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Term.values()).map(Term::key).iterator();
        }
    }

    @Option(
            names = "--objective",
            paramLabel = "TERMS",
            completionCandidates = TermKeys.class,
            description = "Overrides the file's objective, as in tardiness=0.1,flowTime=0.9. A bare term has weight 1."
                    + " Terms: ${COMPLETION-CANDIDATES}.")
    private @Nullable String objective;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Gives or overrides a setting. Repeatable.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--machines", paramLabel = "N", description = "For a lone job list: N equal machines.")
    private @Nullable Integer machines;

    @Option(
            names = "--map",
            paramLabel = "COLUMN=HEADER",
            description = "Which of the file's headers is which column, as in id=poNo,due=poETA. Repeatable.")
    private List<String> mapping = new ArrayList<>();

    @Option(
            names = "--instance",
            paramLabel = "N",
            description = "The Nth problem, from 1, of a file that holds several.")
    private @Nullable Integer instance;

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "Reads the file as telar inspect --save-mapping recorded. Other flags come first.")
    private @Nullable Path saved;

    ReadOptions options(Consumer<String> warnings) {
        ReadOptions options = ReadOptions.defaults().withWarnings(warnings);
        options = instance == null ? options : options.withInstance(instance);
        options = machines == null ? options : options.withMachines(machines);
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = options.withSetting(
                    setting.getKey().strip(), setting.getValue().strip());
        }
        // A header may contain a comma, so a comma separates two pairs only if COLUMN= follows it.
        for (String pair : mapping.stream()
                .flatMap(Pattern.compile(",(?=\\s*[\\w.]+\\s*=)")::splitAsStream)
                .toList()) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2) {
                throw new BadInputException("--map has " + Names.quote(pair)
                        + ". Write our column, then the file's header, as in --map due=poETA.");
            }
            options = options.withMapping(sides[0].strip(), sides[1].strip());
        }
        if (objective != null && objective.isBlank()) {
            throw new BadInputException("--objective is empty. Name a term, as in --objective tardiness.");
        }
        options = objective == null ? options : options.withSetting("objective", objective);
        return saved == null ? options : Telar.withSavedMapping(options, saved);
    }
}
