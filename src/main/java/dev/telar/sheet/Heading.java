package dev.telar.sheet;

import dev.telar.model.Unit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A header cell: its words, and any unit that it gives, as in "Duration (h)", "duration_min" or "Efficiency %".
 *
 * @param unit the time unit that it names, if any
 * @param perUnit whether that unit comes after a slash, as in "pcs/h"
 */
record Heading(String text, List<String> words, @Nullable Unit unit, boolean perUnit, boolean percent) {

    static final Heading NONE = new Heading("", List.of(), null, false, false);

    private static final Pattern NOTE = Pattern.compile("\\h*[(\\[]([^)\\]]*)[)\\]]\\h*");
    private static final Pattern DATE_PATTERN =
            Pattern.compile("(?i)[dmya]{2,4}([-/.][dmya]{2,4}){2}|optional|opcional");

    /** A note in brackets that is not understood, such as "(kg)", stays among the words. */
    static Heading of(String text) {
        Matcher note = NOTE.matcher(text);
        boolean percent = text.contains("%");
        if (note.find()) {
            String[] sides = note.group(1).split("/|\\b(per|por)\\b", 2);
            List<String> rest = Vocabulary.words(note.replaceFirst(" "));
            Optional<Unit> first = Vocabulary.unit(sides[0]);
            Optional<Unit> unit = first.or(() -> Vocabulary.unit(sides[sides.length - 1]));
            if (unit.isPresent()
                    || Vocabulary.means(note.group(1), "pieces")
                    || DATE_PATTERN.matcher(note.group(1)).matches()) {
                return new Heading(text, rest, unit.orElse(null), first.isEmpty(), percent);
            }
        }
        return new Heading(text, Vocabulary.words(text), null, false, percent);
    }

    /** The same where the last word is the unit; a header that is only a unit, such as "hours", means a duration. */
    Optional<Heading> endingInUnit() {
        if (unit != null || words.isEmpty()) {
            return Optional.empty();
        }
        boolean per = text.contains("/") || words.contains("per") || words.contains("por");
        List<String> rest = words.subList(0, words.size() - 1).stream()
                .filter(word -> !Set.of("in", "en", "per", "por").contains(word))
                .toList();
        return Vocabulary.unit(words.get(words.size() - 1))
                .filter(named -> !rest.isEmpty() || words.get(0).length() > 4)
                .map(named -> new Heading(text, rest.isEmpty() ? List.of("duration") : rest, named, per, percent));
    }
}
