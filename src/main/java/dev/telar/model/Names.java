package dev.telar.model;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Helps with mistyped names. */
public final class Names {

    private static final int FEW = 5;
    private static final int MAX_LISTED = 12;
    private static final int MAX_QUOTED = 60;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]");

    private Names() {}

    /** The valid name that is nearest to {@code typed} by edit distance, if any is close enough to be a typo. */
    public static Optional<String> nearest(String typed, Collection<String> valid) {
        String typo = plain(typed);
        int limit = typo.length() <= 4 ? 1 : typo.length() <= 12 ? 2 : 3;
        DamerauLevenshteinDistance metric = new DamerauLevenshteinDistance(limit);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String name : valid) {
            int distance = metric.apply(typo, plain(name));
            if (distance < 0 && oneExtendsOther(typo, plain(name))) {
                distance = limit + 1;
            }
            if (distance >= 0 && distance < least) {
                least = distance;
                nearest = name;
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A sentence that offers the nearest valid name, or else lists the valid ones. */
    public static String suggest(String typed, Collection<String> valid) {
        return nearest(typed, valid)
                .map(name -> "Did you mean " + quote(name) + "?")
                .orElseGet(() -> valid.isEmpty()
                        ? "There are none."
                        : "Use one of: " + list(valid, MAX_LISTED, Names::printable) + ".");
    }

    /** A user's text as messages show it: in quotes, on one line, and of bounded length. */
    public static String quote(String text) {
        String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
        return '"' + printable(shown).replace("\u00A0", "<no-break space>") + '"';
    }

    /** The first few of some names, each in quotes, and how many more there are. */
    public static String some(List<String> names) {
        return list(names, FEW, Names::quote);
    }

    /** The text with control characters replaced by spaces, so that it is safe to print on a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static String list(Collection<String> names, int limit, Function<String, String> format) {
        String first = names.stream().limit(limit).map(format).collect(Collectors.joining(", "));
        return names.size() > limit ? first + " and " + (names.size() - limit) + " more" : first;
    }

    /** Whether one name is a prefix of the other, as due is of dueDate. */
    private static boolean oneExtendsOther(String a, String b) {
        return Math.min(a.length(), b.length()) >= 3 && (a.startsWith(b) || b.startsWith(a));
    }

    private static String plain(String name) {
        return SEPARATORS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
