package dev.telar.sheet.text;

import dev.telar.model.Unit;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Recognises the names that planners give to tables, columns and units, in the languages of the {@link Lexicon}. A
 * <em>strong</em> name identifies a column by itself. A <em>weak</em> name is ambiguous, and counts only if the cells
 * confirm it.
 */
public final class Vocabulary {

    /** How well a header names a column, best first. */
    public enum Match {
        EXACT,
        ALIAS,
        /** With a word such as "code" or "no" added. */
        NUMBERED,
        /** With "name" added, which gives way to a column of codes. */
        NAMED,
        /** By a weak name, which counts only if the cells fit and no other header names the column. */
        WEAK,
        /** By its cells and a word or two, where the sheet could not be used without it. */
        GUESSED,
        NONE;

        /** Whether the name alone decides, whatever the cells hold. */
        public boolean isStrong() {
            return compareTo(WEAK) < 0;
        }
    }

    /** Longer text is no number, date or unit, and is not searched for one. */
    public static final int MAX_PHRASE = 300;

    private static final Set<String> SMALL_WORDS =
            Set.of("of", "the", "de", "del", "la", "el", "los", "las", "do", "da", "du", "des", "le", "les", "der");
    private static final Set<String> NUMBER_WORDS =
            Set.of("id", "no", "n", "nr", "nro", "num", "number", "numero", "nummer", "code", "cod", "codigo", "ref");
    private static final Set<String> NAME_WORDS = Set.of("name", "nombre");

    /** A weak name ranks this much lower for each kind of word that has to be passed over to find it. */
    private static final int WITH_OTHER_WORDS = 1_000;

    static final Lexicon LEXICON = new Lexicon();
    private static final Set<String> COLUMN_WORDS = columnWords();

    private Vocabulary() {}

    /**
     * Splits a text into lower-case words without accents. Articles and prepositions are dropped unless nothing else
     * remains.
     */
    public static List<String> words(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean afterSmallLetter = false;
        for (int i = 0; i <= plain.length(); ) {
            int letter = i < plain.length() ? plain.codePointAt(i) : ' ';
            i += Character.charCount(letter);
            if (Character.getType(letter) != Character.NON_SPACING_MARK) {
                boolean inWord = Character.isLetterOrDigit(letter);
                if (!word.isEmpty() && (!inWord || (afterSmallLetter && Character.isUpperCase(letter)))) {
                    words.add(word.toString());
                    word.setLength(0);
                }
                if (inWord) {
                    word.appendCodePoint(Character.toLowerCase(letter));
                }
                afterSmallLetter = Character.isLowerCase(letter);
            }
        }
        List<String> telling = new ArrayList<>(words);
        telling.removeIf(SMALL_WORDS::contains);
        if (!telling.isEmpty() && words.get(words.size() - 1).equals("of")) {
            // At the end it is the French and Spanish for a work order, as in "N° OF".
            telling.add("of");
        }
        return List.copyOf(telling.isEmpty() ? words : telling);
    }

    public static String key(String text) {
        return String.join("", words(text));
    }

    public static boolean namesTable(String name, String table) {
        return matchTable(name, table) != Match.NONE;
    }

    /** A name with a year, a month, a unit or a word such as "list" added is a weak match. */
    public static Match matchTable(String name, String table) {
        String whole = key(name);
        Lexicon.Spelling spelling = LEXICON.spellings("table." + table).get(whole);
        if (whole.equalsIgnoreCase(table)) {
            return Match.EXACT;
        }
        if (spelling != null) {
            return spelling.weak() ? Match.WEAK : Match.ALIAS;
        }
        String bare = Heading.of(name).words().stream()
                .map(word -> word.replaceFirst("\\d+$", ""))
                .filter(word -> !has("word.sheetFiller", word) && DateText.month(word) == 0)
                .collect(Collectors.joining());
        return bare.equalsIgnoreCase(table) || has("table." + table, bare) ? Match.WEAK : Match.NONE;
    }

    /** Whether the text is one of the spellings of a word such as {@code hours} or {@code true}. */
    public static boolean means(String text, String word) {
        return isIn("word", word, text);
    }

    /** Whether any of these words is a spelling of {@code word}. */
    public static boolean anyMeans(List<String> words, String word) {
        return words.stream().anyMatch(each -> means(each, word));
    }

    public static boolean isYesOrNo(String text) {
        return means(text, "true") || means(text, "false");
    }

    /** Whether the text is a spelling in an entry such as {@code status.done}, or is that entry's own word. */
    public static boolean isIn(String group, String word, String text) {
        if (text.length() > MAX_PHRASE) {
            return false;
        }
        String key = key(text);
        return word.equalsIgnoreCase(key) || has(group + "." + word, key);
    }

    /** Whether any of these words is in an entry such as {@code hint.rate}. */
    public static boolean hints(List<String> words, String hint) {
        return words.stream().anyMatch(word -> has("hint." + hint, word) || LEXICON.hasStemOf("hint." + hint, word));
    }

    public static Optional<Unit> unit(String text) {
        String key = text.length() > MAX_PHRASE ? "" : key(text);
        return Arrays.stream(Unit.values())
                .filter(unit -> key.equals(unit.key()) || has("word." + unit.key(), key))
                .findFirst();
    }

    /** When a word says that a resource is held: mounted, setup or run. */
    public static Optional<String> use(String text) {
        return Stream.of("mounted", "setup", "run")
                .filter(use -> means(text, use))
                .findFirst();
    }

    /** What a word says that a quantity is counted in: pieces, cases, kg and so on. */
    public static Optional<String> count(String text) {
        return means(text, "pieces")
                ? Optional.of("pieces")
                : LEXICON.entries().stream()
                        .filter(entry -> entry.startsWith("count."))
                        .map(entry -> entry.substring("count.".length()))
                        .filter(count -> isIn("count", count, text))
                        .findFirst();
    }

    /** Whether a cell says that there is no value, as a dash or "TBD" does. */
    public static boolean isNothing(String text) {
        return text.length() < MAX_PHRASE
                && (text.chars().allMatch(letter -> "-\u2013\u2014?_ ./".indexOf(letter) >= 0)
                        || (!text.startsWith("#") && !Character.isDigit(text.charAt(0)) && means(text, "nothing")));
    }

    /** Whether a header names any column or setting at all. */
    public static boolean isColumn(String header) {
        List<String> words = words(header);
        return COLUMN_WORDS.contains(String.join("", words))
                || COLUMN_WORDS.contains(without(words, NUMBER_WORDS::contains));
    }

    /** Whether a header only numbers the rows. */
    public static boolean isCounter(String header) {
        return without(words(header), NUMBER_WORDS::contains).isEmpty();
    }

    /** Whether a header is a word such as {@code item}, with or without "no" or "code". */
    public static boolean isNumbered(List<String> words, String word) {
        String bare = without(words, NUMBER_WORDS::contains);
        return bare.equals(word) || has("word." + word, bare);
    }

    /** Whether a text names a column, if only weakly. */
    public static boolean names(String text, String table, String column) {
        List<String> words = words(text);
        return namesStrongly(words, table, column)
                || weakRank(readings(words), table, column).isPresent();
    }

    public static boolean namesStrongly(List<String> words, String table, String column) {
        return match(words, table, column) != Match.NONE;
    }

    /** How well the words match one of the column's strong names. */
    public static Match match(List<String> words, String table, String column) {
        Predicate<String> names = key -> key.equalsIgnoreCase(column)
                || (COLUMN_WORDS.contains(key) && spellings(table, column, key).anyMatch(spelling -> !spelling.weak()));
        String whole = String.join("", words);
        if (whole.equalsIgnoreCase(column)) {
            return Match.EXACT;
        }
        if (names.test(whole)) {
            return NAME_WORDS.contains(whole) ? Match.NAMED : Match.ALIAS;
        }
        if (names.test(without(words, NUMBER_WORDS::contains))) {
            return Match.NUMBERED;
        }
        if (names.test(without(words, NAME_WORDS::contains))) {
            return Match.NAMED;
        }
        return Match.NONE;
    }

    /** A header's key, and then its keys without words such as "no", "name" and "planned". */
    public static List<String> readings(List<String> words) {
        Predicate<String> qualifier = word -> has("word.qualifier", word);
        return List.of(
                String.join("", words),
                without(words, NUMBER_WORDS::contains),
                without(words, NAME_WORDS::contains),
                words.size() > 1 && qualifier.test(words.get(0)) ? String.join("", words.subList(1, words.size())) : "",
                without(words, qualifier.or(NUMBER_WORDS::contains)));
    }

    /** How well any of a header's {@link #readings} names a column; lower is better. */
    public static OptionalInt weakRank(List<String> readings, String table, String column) {
        int best = Integer.MAX_VALUE;
        for (int i = 0; i < readings.size(); i++) {
            String key = readings.get(i);
            int penalty = Math.max(0, i - 1) * WITH_OTHER_WORDS;
            if (key.equalsIgnoreCase(column)) {
                best = Math.min(best, penalty);
            } else if (COLUMN_WORDS.contains(key)) {
                best = spellings(table, column, key)
                        .filter(spelling -> !spelling.doubtful())
                        .mapToInt(spelling -> spelling.rank() + penalty)
                        .reduce(best, Math::min);
            }
        }
        return best == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(best);
    }

    public static boolean isDoubtful(String header, String table, String column) {
        return spellings(table, column, without(words(header), NUMBER_WORDS::contains))
                .anyMatch(Lexicon.Spelling::doubtful);
    }

    /** A column's strong names, each in the form of {@link #key}. */
    public static List<String> spellings(String table, String column) {
        return Stream.concat(
                        Stream.of(key(column)),
                        Stream.of(column, table + "." + column)
                                .flatMap(entry -> LEXICON.spellings(entry).entrySet().stream())
                                .filter(spelling -> !spelling.getValue().weak())
                                .map(Map.Entry::getKey))
                .toList();
    }

    private static Stream<Lexicon.Spelling> spellings(String table, String column, String key) {
        return Stream.of(column, table + "." + column)
                .flatMap(entry -> Stream.ofNullable(LEXICON.spellings(entry).get(key)));
    }

    private static boolean has(String entry, String key) {
        return LEXICON.spellings(entry).containsKey(key);
    }

    private static String without(List<String> words, Predicate<String> dropped) {
        return words.stream().filter(dropped.negate()).collect(Collectors.joining());
    }

    private static Set<String> columnWords() {
        Set<String> words = new HashSet<>();
        for (String entry : LEXICON.entries()) {
            int dot = entry.indexOf('.');
            if (!Set.of("word.", "table.", "count.", "status.", "priority.", "hint.")
                    .contains(entry.substring(0, dot + 1))) {
                words.addAll(LEXICON.spellings(entry).keySet());
                words.add(key(entry.substring(dot + 1)));
            }
        }
        return words;
    }
}
