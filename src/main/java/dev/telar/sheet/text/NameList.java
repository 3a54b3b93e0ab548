package dev.telar.sheet.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Several names in one cell, as in "A | B", "A; B" or "A, B". */
public final class NameList {

    /** A text is split only at the first of these that it contains, so names may contain the later ones. */
    private static final List<String> SEPARATORS = List.of("\n", "|", ";", ",");

    private NameList() {}

    /** A known name stays whole. A slash, a space, or a word such as "and" divides only names that are all known. */
    public static List<String> split(String text, Predicate<String> isKnown) {
        if (isKnown.test(text)) {
            return List.of(text);
        }
        List<String> parts = SEPARATORS.stream()
                .filter(text::contains)
                .findFirst()
                .map(separator -> parts(text, Pattern.quote(separator)))
                .orElse(List.of(text));
        return parts.stream()
                .flatMap(part -> isKnown.test(part)
                        ? Stream.of(part)
                        : Stream.of("[,;]", "/", "\\h(?:and|y|et|und|e|&|\\+)\\h", "\\h")
                                .map(separator -> parts(part, separator))
                                .filter(names -> names.stream().allMatch(isKnown))
                                .findFirst()
                                .orElse(List.of(part))
                                .stream())
                .toList();
    }

    /** Joins names so that {@link #split} recovers them, whichever names it knows. */
    public static String join(List<?> names) {
        String text = names.stream().map(String::valueOf).collect(Collectors.joining());
        String separator = text.contains("|") ? "\n" : " | ";
        boolean risky = SEPARATORS.stream().anyMatch(text::contains);
        return names.stream().map(String::valueOf).collect(Collectors.joining(separator))
                + (risky && names.size() == 1 ? " |" : "");
    }

    private static List<String> parts(String text, String separator) {
        return Arrays.stream(text.split(separator))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
