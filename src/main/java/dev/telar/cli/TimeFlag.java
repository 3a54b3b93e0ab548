package dev.telar.cli;

import dev.telar.model.Names;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads 500ms, 10s, 2m, 1h, or a bare number of seconds. */
final class TimeFlag implements ITypeConverter<Duration> {

    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+) ?(ms|s|m|min|h)?");

    @Override
    public Duration convert(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new TypeConversionException(Names.quote(text) + " is not a time. Write it as 500ms, 10s or 2m.");
        }
        long millis = switch (Objects.requireNonNullElse(parts.group(2), "s")) {
            case "ms" -> 1;
            case "s" -> 1_000;
            case "h" -> 3_600_000;
            default -> 60_000;
        };
        return Duration.ofMillis(Math.round(Double.parseDouble(parts.group(1)) * millis));
    }
}
