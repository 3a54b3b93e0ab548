package dev.telar.sheet.text;

import dev.telar.model.Unit;
import dev.telar.table.Kind;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as a header or a note states it: "h", "pcs/h" or "min/1000 pcs".
 *
 * @param pieces how many pieces the other side of the slash counts; 1 if it gives no number
 */
public record Measure(Unit unit, Form form, BigDecimal pieces) {

    /** Where the time stands, and what is on the other side of the slash. */
    public enum Form {
        TIME,
        PIECES_PER_TIME,
        TIME_PER_PIECES,
        /** Such as "h/week". */
        UNCLEAR
    }

    static final Pattern NOTE = Pattern.compile("(?<!\\h)\\h*+[(\\[]([^)\\]]{0,300}+)[)\\]]\\h*");

    private static final Pattern SLASH = Pattern.compile("(?i)/|(?<!\\p{L})(?:p[eoa]r|pro|je)(?!\\p{L})");
    private static final Pattern CLOCK_FORM =
            Pattern.compile("(?i)\\h*(?:(hh?:m(?:m|in)(?::ss)?)|m(?:m|in)?:s(?:s|ec)?)\\h*");
    private static final Pattern COUNTED =
            Pattern.compile("(?s)\\h*([1-9]\\d{0,2}(?:[.,\\h]\\d{3}){1,2}|[1-9]\\d{0,8})?(.*)");

    public Measure(Unit unit, Form form) {
        this(unit, form, BigDecimal.ONE);
    }

    /** Whether a column of this kind has a unit of time: it holds durations or rates. */
    public static boolean appliesTo(Kind kind) {
        return kind == Kind.DURATION || kind == Kind.RATE;
    }

    /** Parses a text that consists of a unit alone. */
    public static Optional<Measure> of(String text) {
        String[] sides = SLASH.split(text, 2);
        Matcher clock = CLOCK_FORM.matcher(text);
        if (clock.matches()) {
            return Optional.of(new Measure(clock.group(1) == null ? Unit.MINUTES : Unit.HOURS, Form.TIME));
        }
        if (Vocabulary.means(text, "perHour") || Vocabulary.means(text, "perMinute")) {
            return Optional.of(
                    new Measure(Vocabulary.means(text, "perHour") ? Unit.HOURS : Unit.MINUTES, Form.PIECES_PER_TIME));
        }
        if (sides.length == 1) {
            return Vocabulary.unit(text).map(unit -> new Measure(unit, Form.TIME));
        }
        return Vocabulary.unit(sides[0])
                .map(unit -> timePer(unit, sides[1]))
                .or(() -> Vocabulary.unit(sides[1]).map(unit -> perTime(sides[0], unit)));
    }

    /** Finds a unit among other words, as in "machine hours" or "time per piece (s)". */
    public static Optional<Measure> within(String text) {
        if (text.length() > Vocabulary.MAX_PHRASE) {
            return Optional.empty();
        }
        Matcher note = NOTE.matcher(text);
        Optional<Measure> noted = note.find() ? of(note.group(1)) : Optional.empty();
        if (text.contains("Per")) {
            return within(text.replaceAll("Per(?=\\p{Lu})", " per ").replace("Per", "per"));
        }
        String[] sides = SLASH.split(noted.isPresent() ? note.replaceFirst(" ") : text, 2);
        if (sides.length == 1) {
            return noted.or(() -> Arrays.stream(text.split("[\\h_]+"))
                            .flatMap(word -> of(word).stream())
                            .filter(measure -> measure.form() == Form.PIECES_PER_TIME)
                            .findFirst())
                    .or(() -> amongWords(text));
        }
        if (noted.isPresent()) {
            Measure divided = timePer(noted.get().unit(), sides[1]);
            return noted.get().form() == Form.TIME && divided.form() != Form.UNCLEAR ? Optional.of(divided) : noted;
        }
        return of(text).or(() -> amongWords(sides[0].strip()).map(time -> timePer(time.unit(), sides[1])))
                .or(() -> amongWords(text).map(time -> new Measure(time.unit(), Form.UNCLEAR)));
    }

    /**
     * Finds a unit of time among words, and skips the likely false matches: a singular such as "second" or "day", and a
     * single letter unless it is lower case and comes last. "Std" is German for hours at the end, and means "standard"
     * elsewhere.
     */
    private static Optional<Measure> amongWords(String text) {
        List<String> words = Vocabulary.words(text);
        List<Unit> units = words.stream()
                .filter(word -> word.length() == 1
                        ? text.matches("(?s)(.*[_\\h\\d])?" + word + "[.)]?")
                        : word.equals("std")
                                ? word.equals(words.get(words.size() - 1))
                                : word.length() < 4 ? !word.matches("day|dia|tag") : word.matches(".*(s|en)"))
                .flatMap(word -> Vocabulary.unit(word).stream())
                .distinct()
                .toList();
        return units.stream().findFirst().map(unit -> new Measure(unit, units.size() > 1 ? Form.UNCLEAR : Form.TIME));
    }

    private static Measure timePer(Unit unit, String other) {
        Matcher counted = COUNTED.matcher(other);
        if (counted.matches()
                && (Vocabulary.count(counted.group(2)).isPresent()
                        || (counted.group(1) != null && counted.group(2).isBlank()))) {
            return new Measure(unit, Form.TIME_PER_PIECES, count(counted));
        }
        return new Measure(unit, Vocabulary.means(other, "row") ? Form.TIME : Form.UNCLEAR);
    }

    private static Measure perTime(String other, Unit unit) {
        Matcher counted = COUNTED.matcher(other);
        return counted.matches()
                        && Vocabulary.words(counted.group(2)).stream()
                                .noneMatch(word -> word.matches(".*\\d.*") || Vocabulary.means(word, "many"))
                ? new Measure(unit, Form.PIECES_PER_TIME, count(counted))
                : new Measure(unit, Form.UNCLEAR);
    }

    /** In a planner's words, as in "hours", "per hour" or "minutes per 1,000". */
    public String spoken() {
        String many =
                pieces.compareTo(BigDecimal.ONE) == 0 ? "" : String.format(Locale.ROOT, "%,d", pieces.longValue());
        return switch (form) {
            case TIME, UNCLEAR -> unit.key();
            case PIECES_PER_TIME -> (many + " per " + unit.key().replaceFirst("s$", "")).strip();
            case TIME_PER_PIECES -> unit.key() + " per " + (many.isEmpty() ? "piece" : many);
        };
    }

    private static BigDecimal count(Matcher counted) {
        return new BigDecimal(Objects.requireNonNullElse(counted.group(1), "1").replaceAll("\\D", ""));
    }
}
