package dev.telar.sheet.text;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Days of the week as people type them, turned into the spelling of JSON. */
public final class Weekdays {

    private static final Pattern WORD = Pattern.compile("\\p{L}+");
    private static final Pattern BETWEEN_DAYS = Pattern.compile("\\h+(\\p{L}+)\\h+");
    private static final Pattern CHAIN = Pattern.compile("\\p{L}+(?:-\\p{L}+){2,}");

    /** Portuguese numbers its working days, from 2ª for Monday. */
    private static final Pattern ORDINAL = Pattern.compile("([2-6])\\.?ª");

    /** Initials are Spanish only if one that English lacks is among them. */
    private static final Pattern INITIALS = Pattern.compile("[LMXJVSD\\h,-]*[LXJVD][LMXJVSD\\h,-]*");

    private static final Map<String, String> PHRASES =
            Map.of("weekdays", "Mon-Fri", "weekend", "Sat-Sun", "daily", "Mon-Sun");

    private Weekdays() {}

    /**
     * Normalises "lunes a viernes", "Mo-Fr" or "L-V" to Mon-Fri. A text with a word that is not a day is returned
     * unchanged.
     */
    public static String spell(String text) {
        if (text.length() > Vocabulary.MAX_PHRASE) {
            return text;
        }
        for (Map.Entry<String, String> phrase : PHRASES.entrySet()) {
            if (Vocabulary.means(text, phrase.getKey())) {
                return phrase.getValue();
            }
        }
        String joined = joined(text);
        if (INITIALS.matcher(joined).matches()) {
            return inEnglish(joined.replaceFirst("(M.*)M", "$1X"), "LMXJVSD"::indexOf)
                    .orElse(text);
        }
        // Two letters can be different days in different languages, so those that fit must agree.
        Set<String> readings = Lexicon.LANGUAGES.stream()
                .flatMap(language -> inEnglish(joined, word -> indexOf(word, language)).stream())
                .collect(Collectors.toSet());
        return readings.size() == 1
                ? readings.iterator().next()
                : inEnglish(joined, Weekdays::indexOf).orElse(text);
    }

    public static boolean areDays(String text) {
        return spell(text).matches("((Mon|Tue|Wed|Thu|Fri|Sat|Sun)[-,\\h]*+)++");
    }

    /** Whether Spanish initials have an ambiguous M. It is surely Tuesday only beside an X or before another M. */
    public static boolean hasLoneM(String text) {
        String joined = text.length() > Vocabulary.MAX_PHRASE ? "" : joined(text);
        return INITIALS.matcher(joined).matches() && joined.matches("[^MX]*M[^MX]*");
    }

    /** Whether a word is a day, or two letters or more of one, in any language. */
    static boolean isDay(String word) {
        return Lexicon.LANGUAGES.stream().anyMatch(language -> indexOf(word, language) >= 0);
    }

    private static Optional<String> inEnglish(String joined, ToIntFunction<String> index) {
        String days = WORD.matcher(joined).replaceAll(word -> {
            int day = index.applyAsInt(word.group());
            return day < 0 ? "?" : DayOfWeek.of(day + 1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
        });
        return Optional.of(days).filter(spelled -> spelled.matches("[\\p{L}\\h,-]+"));
    }

    /**
     * Rewrites the text with a hyphen in each range and commas elsewhere. Three or more days joined by hyphens are a
     * list.
     */
    private static String joined(String text) {
        String bare = ORDINAL.matcher(text)
                .replaceAll(day -> Vocabulary.LEXICON
                        .sequence("weekdays.pt")
                        .get(Integer.parseInt(day.group(1)) - 2)
                        .get(0))
                .replaceAll("(?i)^(de|du|von|from)\\h+|\\.|[-\\h]feira", "");
        String joined = BETWEEN_DAYS
                .matcher(bare)
                .replaceAll(word -> Vocabulary.means(word.group(1), "range")
                        ? "-"
                        : Vocabulary.means(word.group(1), "and") ? "," : word.group())
                .replaceAll("\\h*[-\u2013]\\h*", "-")
                .replaceAll("[;/&+]", ",");
        return CHAIN.matcher(joined.replaceAll(
                        INITIALS.matcher(joined).matches() ? "(?<=\\p{L})\\h*(?=\\p{L})" : "(?<=\\p{L})\\h+(?=\\p{L})",
                        ","))
                .replaceAll(chain -> chain.group().replace('-', ','));
    }

    private static int indexOf(String word) {
        return word.length() < 3
                ? -1
                : Lexicon.LANGUAGES.stream()
                        .mapToInt(language -> indexOf(word, language))
                        .max()
                        .orElse(-1);
    }

    private static int indexOf(String word, String language) {
        List<List<String>> days = Vocabulary.LEXICON.sequence("weekdays." + language);
        String start = Vocabulary.key(word);
        int[] fitting = IntStream.range(0, days.size())
                .filter(day -> days.get(day).get(0).startsWith(start))
                .toArray();
        return start.length() >= 2 && fitting.length == 1 ? fitting[0] : -1;
    }
}
