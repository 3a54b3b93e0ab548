package dev.telar.cli;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.ParseResult;

/** The flags that shape a generated problem. A generator asks for the flags that it knows, and any other is refused. */
final class GeneratorFlags {

    private static final int MAX_ROWS = 1_000_000;
    private static final int MAX_MACHINES = 10_000;

    private final String kind;
    private final Map<String, Object> given = new LinkedHashMap<>();
    private final Set<String> asked = new LinkedHashSet<>();

    GeneratorFlags(String kind, ParseResult parsed) {
        this.kind = kind;
        parsed.matchedOptions().forEach(option -> given.put(option.longestName(), option.getValue()));
        given.remove("--out");
        if (parsed.hasMatchedPositional(1)) {
            given.put("NAME", parsed.matchedPositional(1).getValue());
        }
    }

    /** A number of jobs, pieces, molds or parts. */
    int count(String flag, int defaultValue) {
        return whole(flag, defaultValue, 1, MAX_ROWS);
    }

    int machines(int defaultValue) {
        return machines(defaultValue, 1);
    }

    int machines(int defaultValue, int min) {
        return whole("--machines", defaultValue, min, MAX_MACHINES);
    }

    int whole(String flag, int defaultValue, int min, int max) {
        int value = value(flag, Integer.class).orElse(defaultValue);
        if (value < min || value > max) {
            throw new BadInputException(flag + " is " + value + ". Use a number from " + min + " to " + max + ".");
        }
        return value;
    }

    /** A number from 0 to {@code max}. */
    double real(String flag, double defaultValue, int max) {
        double value = value(flag, Double.class).orElse(defaultValue);
        if (!(value >= 0 && value <= max)) {
            throw new BadInputException(flag + " is " + value + ". Use a number from 0 to " + max + ".");
        }
        return value;
    }

    long seed() {
        return value("--seed", Long.class).orElse(0L);
    }

    String name(String example) {
        return value("NAME", String.class)
                .orElseThrow(() ->
                        new BadInputException(kind + " takes a name, as in: generate " + kind + " " + example + "."));
    }

    void refuseOthers() {
        given.forEach((flag, value) -> {
            if (!asked.contains(flag)) {
                String what = flag.equals("NAME") ? "name such as " + Names.quote(value.toString()) : flag;
                throw new BadInputException(
                        kind + " takes no " + what + ". It takes " + String.join(", ", asked) + ".");
            }
        });
    }

    private <T> Optional<T> value(String flag, Class<T> type) {
        asked.add(flag);
        return Optional.ofNullable(given.get(flag)).map(type::cast);
    }
}
