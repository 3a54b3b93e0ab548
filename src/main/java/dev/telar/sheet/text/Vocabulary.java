package dev.telar.sheet.text;

import dev.telar.model.Unit;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What planners call things, from {@code vocabulary.properties}. */
public final class Vocabulary {

    /** How well a header names a column, best first. */
    public enum Match {
        EXACT,
        ALIAS,
        /** With a word such as "code" or "no" added. */
        NUMBERED,
        /** With "name" added, which gives way to a column of codes. */
        NAMED,
        NONE
    }

    /** Longer text is no number, date or unit, and is not searched for one. */
    public static final int MAX_PHRASE = 300;

    private static final Set<String> SMALL_WORDS = Set.of("of", "the", "de", "del", "la", "el", "los", "las");
    private static final Set<String> NUMBER_WORDS =
            Set.of("id", "no", "n", "nr", "nro", "num", "number", "numero", "code", "cod", "codigo", "ref");
    private static final Set<String> NAME_WORDS = Set.of("name", "nombre");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern BREAKS = Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private static final Map<String, Set<String>> ENTRIES = new HashMap<>();
    private static final Set<String> DOUBTFUL = new HashSet<>();
    private static final Set<String> COLUMN_WORDS = new HashSet<>();

    static {
        Properties properties = new Properties();
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(Vocabulary.class.getResourceAsStream("vocabulary.properties")),
                StandardCharsets.UTF_8)) {
            properties.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        properties.stringPropertyNames().forEach(entry -> enter(entry, properties.getProperty(entry)));
    }

    private Vocabulary() {}

    /** In lower case, without accents, and without small words unless there are no others. */
    public static List<String> words(String text) {
        List<String> words = BREAKS.splitAsStream(MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                        .replaceAll(""))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        List<String> telling =
                words.stream().filter(word -> !SMALL_WORDS.contains(word)).toList();
        return telling.isEmpty() ? words : telling;
    }

    public static String key(String text) {
        return String.join("", words(text));
    }

    public static boolean namesTable(String name, String table) {
        return has("table." + table, table, key(name));
    }

    /** Whether the text is one of the spellings of a word such as {@code hours} or {@code true}. */
    public static boolean means(String text, String word) {
        return has("word." + word, word, key(text));
    }

    public static Optional<Unit> unit(String text) {
        return Arrays.stream(Unit.values())
                .filter(unit -> means(text, unit.key()))
                .findFirst();
    }

    /** Whether a header names any column or setting at all. */
    public static boolean isColumn(String header) {
        List<String> words = words(header);
        return COLUMN_WORDS.contains(String.join("", words)) || COLUMN_WORDS.contains(without(words, NUMBER_WORDS));
    }

    /** Whether a header only numbers the rows. */
    public static boolean isCounter(String header) {
        return without(words(header), NUMBER_WORDS).isEmpty();
    }

    public static Match match(List<String> words, String table, String column) {
        Predicate<String> names = key -> has(column, column, key) || has(table + "." + column, column, key);
        String whole = String.join("", words);
        if (whole.equals(key(column))) {
            return Match.EXACT;
        }
        if (names.test(whole)) {
            return NAME_WORDS.contains(whole) ? Match.NAMED : Match.ALIAS;
        }
        if (names.test(without(words, NUMBER_WORDS))) {
            return Match.NUMBERED;
        }
        return names.test(without(words, NAME_WORDS)) ? Match.NAMED : Match.NONE;
    }

    public static boolean isDoubtful(String header, String table, String column) {
        String key = without(words(header), NUMBER_WORDS);
        return DOUBTFUL.contains(column + "=" + key) || DOUBTFUL.contains(table + "." + column + "=" + key);
    }

    /** Every spelling of a column, in the form of {@link #key}. */
    public static List<String> spellings(String table, String column) {
        return Stream.of(
                        Set.of(key(column)),
                        ENTRIES.getOrDefault(column, Set.of()),
                        ENTRIES.getOrDefault(table + "." + column, Set.of()))
                .flatMap(Set::stream)
                .toList();
    }

    private static boolean has(String entry, String own, String key) {
        return own.equalsIgnoreCase(key)
                || ENTRIES.getOrDefault(entry, Set.of()).contains(key);
    }

    private static String without(List<String> words, Set<String> dropped) {
        return words.stream().filter(word -> !dropped.contains(word)).collect(Collectors.joining());
    }

    private static void enter(String entry, String spellings) {
        Set<String> keys = new LinkedHashSet<>();
        for (String spelling : spellings.split(",", -1)) {
            keys.add(key(spelling));
            if (spelling.contains("?")) {
                DOUBTFUL.add(entry + "=" + key(spelling));
            }
        }
        ENTRIES.put(entry, keys);
        if (!entry.startsWith("word.") && !entry.startsWith("table.")) {
            COLUMN_WORDS.addAll(keys);
            COLUMN_WORDS.add(key(entry.substring(entry.indexOf('.') + 1)));
        }
    }
}
