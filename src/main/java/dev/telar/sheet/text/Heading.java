package dev.telar.sheet.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A header cell: its words, and any unit that it gives, as in "Duration (h)", "duration_min" or "Efficiency %". */
public record Heading(
        String text, List<String> words, @Nullable Measure measure, boolean percent) {

    public static final Heading NONE = new Heading("", List.of(), null, false);

    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("(?i)(?<![:\\p{L}])m(?:m|in)?:s");
    private static final Pattern DATE_PATTERN =
            Pattern.compile("(?i)[dmyatj]{2,4}([-/.]?[dmyatj]{2,4}){2}|optional|opcional");

    /** A note in brackets that is not understood, such as "(kg)", stays among the words. */
    public static Heading of(String text) {
        Matcher note = Measure.NOTE.matcher(text);
        boolean percent = text.contains("%");
        if (note.find()) {
            Optional<Measure> measure = Measure.of(note.group(1));
            if (measure.isPresent()
                    || Vocabulary.means(note.group(1), "pieces")
                    || DATE_PATTERN.matcher(note.group(1)).matches()) {
                return new Heading(text, Vocabulary.words(note.replaceFirst(" ")), measure.orElse(null), percent);
            }
        }
        return new Heading(text, Vocabulary.words(text), null, percent);
    }

    /**
     * Also accepts a unit among the words, outside brackets. Use it only for a column that is known to hold times or
     * rates.
     */
    public Heading withAnyUnit() {
        return Measure.within(text).map(this::in).orElse(this);
    }

    public Heading in(Measure unit) {
        return new Heading(text, words, unit, percent);
    }

    /** Whether it says that times are written as mm:ss. */
    public boolean saysMinutesAndSeconds() {
        return MINUTES_AND_SECONDS.matcher(text).find();
    }

    /** Its words without any note in brackets, understood or not. */
    public List<String> wordsWithoutNote() {
        return text.length() > Vocabulary.MAX_PHRASE
                ? words
                : Vocabulary.words(Measure.NOTE.matcher(text).replaceAll(" "));
    }

    /** Whether it has a note in brackets that was not understood, such as "(kg)". */
    public boolean hasUnknownNote() {
        return !of(text).words().equals(wordsWithoutNote());
    }

    /** This heading, unless it has no unit and the other one has. */
    public Heading or(Heading other) {
        return measure != null || other.measure == null ? this : other;
    }

    /**
     * Reads the last word as the unit, as in duration_min. A header that is only a unit, such as "hours", means a
     * duration.
     */
    public Optional<Heading> endingInUnit() {
        if (measure != null || words.isEmpty()) {
            return Optional.empty();
        }
        boolean per = text.contains("/") || words.contains("per") || words.contains("por");
        List<String> rest = words.subList(0, words.size() - 1).stream()
                .filter(word -> !Set.of("in", "en", "per", "por").contains(word))
                .toList();
        Measure.Form form = per ? Measure.Form.PIECES_PER_TIME : Measure.Form.TIME;
        List<String> named = rest.isEmpty() ? List.of("duration") : rest;
        return Vocabulary.unit(words.get(words.size() - 1))
                .filter(unit -> !rest.isEmpty() || words.get(0).length() > 4)
                .map(unit -> new Heading(text, named, new Measure(unit, form), percent));
    }
}
