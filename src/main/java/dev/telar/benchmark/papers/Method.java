package dev.telar.benchmark.papers;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.solver.config.BundledConfigs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A bundled config as a study runs it.
 *
 * @param timed whether it runs for the study's budget; if not, it runs until it ends by itself
 * @param properties custom properties that the paper sets otherwise than the config does
 */
record Method(String config, boolean timed, Map<String, String> properties) {

    /** Far more than any method that ends by itself needs. */
    private static final Duration UNTIL_DONE = Duration.ofHours(1);

    static Method timed(String config) {
        return new Method(config, true, Map.of());
    }

    /** Methods that end by themselves, and then {@code default} and {@code timefold}. */
    static List<Method> untilDone(List<String> configs) {
        return withOurs(configs.stream().map(config -> new Method(config, false, Map.of())));
    }

    /** The given methods, followed by {@code default} and {@code timefold}. */
    static List<Method> withOurs(Stream<Method> methods) {
        return Stream.concat(methods, Stream.of(timed("default"), timed("timefold")))
                .toList();
    }

    /** Solves within the budget if the method is timed, and otherwise until the method ends. */
    Result solve(Problem problem, SolveOptions budget, long seed, Consumer<String> warnings) {
        SolveOptions options = (timed ? budget : SolveOptions.defaults().withTime(UNTIL_DONE))
                .withSeed(seed)
                .withWarnings(warnings);
        if (properties.isEmpty()) {
            return Telar.solve(problem, options.withConfig(config));
        }
        try {
            Path copy = Files.createTempFile("telar-" + config, ".xml");
            copy.toFile().deleteOnExit();
            try {
                Files.writeString(copy, xml(problem.type()));
                return Telar.solve(problem, options.withConfig(copy.toString()));
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new BadInputException("a copy of the config " + config + " cannot be written (" + e.getMessage()
                    + "). Name a temporary folder, as in TELAR_JAVA_OPTS=-Djava.io.tmpdir=FOLDER.");
        }
    }

    String xml(String type) {
        String xml = BundledConfigs.text(type, config);
        for (Map.Entry<String, String> property : properties.entrySet()) {
            String opening = "<property name=\"" + property.getKey() + "\" value=\"";
            xml = xml.replaceFirst(Pattern.quote(opening) + "[^\"]*", opening + property.getValue());
        }
        return xml;
    }
}
