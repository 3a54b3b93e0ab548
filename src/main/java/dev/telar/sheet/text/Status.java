package dev.telar.sheet.text;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where an order stands, as far as planning goes. */
public enum Status {
    DONE,
    CANCELLED,
    OPEN;

    /** A row of short codes in capitals, as SAP writes "REL CNF DLV". */
    private static final Pattern CODES = Pattern.compile("\\p{Lu}{3,4}(?:\\h+\\p{Lu}{3,4})+");

    private static final Pattern NUMBER_IN_FRONT = Pattern.compile("^\\d+\\h*[-.:)]?\\h*(?=\\p{L})");

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Parses a status; empty if it is unknown. Among several codes, one that closes the order takes precedence. */
    public static Optional<Status> of(String text) {
        if (text.length() > Vocabulary.MAX_PHRASE) {
            return Optional.empty();
        }
        Optional<Status> whole = named(NUMBER_IN_FRONT.matcher(text).replaceFirst(""));
        if (whole.isPresent() || !CODES.matcher(text).matches() || text.startsWith("NOT ")) {
            return whole;
        }
        return Arrays.stream(text.split("\\h+"))
                .flatMap(code -> named(code).stream())
                .min(Comparator.naturalOrder());
    }

    private static Optional<Status> named(String text) {
        return Arrays.stream(values())
                .filter(status -> Vocabulary.isIn("status", status.key(), text))
                .findFirst();
    }
}
