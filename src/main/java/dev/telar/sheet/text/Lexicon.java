package dev.telar.sheet.text;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;

/** The word lists in the resource folder {@code vocabulary}. The English file explains their format. */
final class Lexicon {

    static final List<String> LANGUAGES = List.of("en", "es", "pt", "fr", "de");
    private static final int LAST_RESORT = 10_000;

    /**
     * One spelling in an entry.
     *
     * @param rank among weak spellings, the lowest wins
     */
    record Spelling(boolean weak, boolean doubtful, int rank) {}

    /** By entry, and then by the spelling's {@link Vocabulary#key}. */
    private final Map<String, Map<String, Spelling>> entries = new LinkedHashMap<>();

    /** By entry: its spellings that start or end with a star. */
    private final Map<String, List<String>> stems = new HashMap<>();

    /** The entries that are ordered lists, such as a language's months. An item may have several words. */
    private final Map<String, List<List<String>>> sequences = new HashMap<>();

    Lexicon() {
        Stream.concat(LANGUAGES.stream(), Stream.of("erp")).forEach(file -> {
            Properties properties = load(file);
            properties
                    .stringPropertyNames()
                    .forEach(entry -> enter(entry, properties.getProperty(entry).split(","), file.equals("de")));
        });
    }

    Map<String, Spelling> spellings(String entry) {
        return entries.getOrDefault(entry, Map.of());
    }

    Set<String> entries() {
        return entries.keySet();
    }

    List<List<String>> sequence(String entry) {
        return sequences.getOrDefault(entry, List.of());
    }

    boolean hasStemOf(String entry, String word) {
        return stems.getOrDefault(entry, List.of()).stream()
                .anyMatch(stem -> stem.startsWith("*")
                        ? word.endsWith(stem.substring(1))
                        : word.startsWith(stem.substring(0, stem.length() - 1)));
    }

    private void enter(String entry, String[] items, boolean german) {
        if (entry.startsWith("months.") || entry.startsWith("weekdays.")) {
            sequences.put(entry, Arrays.stream(items).map(Vocabulary::words).toList());
            return;
        }
        Map<String, Spelling> known = entries.computeIfAbsent(entry, unseen -> new LinkedHashMap<>());
        for (String item : items) {
            String text = item.strip();
            int rank = known.size() + (text.startsWith("~~") ? LAST_RESORT : 0);
            Spelling spelling = new Spelling(text.startsWith("~"), text.startsWith("?"), rank);
            String transliterated = text.replace("ä", "ae")
                    .replace("ö", "oe")
                    .replace("ü", "ue")
                    .replace("ß", "ss");
            for (String written : german ? List.of(text, transliterated) : List.of(text)) {
                String key = Vocabulary.key(written);
                if (text.contains("*")) {
                    stems.computeIfAbsent(entry, unseen -> new ArrayList<>())
                            .add(text.startsWith("*") ? "*" + key : key + "*");
                } else {
                    known.merge(key, spelling, (first, later) -> first.weak() && !later.weak() ? later : first);
                }
            }
        }
    }

    private static Properties load(String file) {
        Properties properties = new Properties();
        try (Reader text = new InputStreamReader(
                Objects.requireNonNull(Lexicon.class.getResourceAsStream("vocabulary/" + file + ".properties")),
                StandardCharsets.UTF_8)) {
            properties.load(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties;
    }
}
