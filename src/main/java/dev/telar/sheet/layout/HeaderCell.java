package dev.telar.sheet.layout;

import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Kind;
import java.util.ArrayList;
import java.util.List;

/**
 * The possible readings of a cell as a header, independent of the table. Each top row is tried as the header of every
 * table, so the {@link Context} caches these.
 *
 * @param measured the heading with any unit that it mentions
 */
public record HeaderCell(Heading heading, Heading measured, List<Way> ways) {

    /** A cell with more words, its notes in brackets aside, is a sentence and has no weak name. */
    private static final int MAX_WORDS = 8;

    /** The columns for which a way of reading is sound. */
    enum Scope {
        ALL,
        TIMES,
        QUANTITIES,
        QUANTITIES_AND_TEXT
    }

    record Way(Heading heading, List<String> readings, Scope scope) {

        boolean suits(String column, Kind kind) {
            return switch (scope) {
                case ALL -> true;
                case TIMES -> Measure.appliesTo(kind);
                case QUANTITIES -> column.startsWith("quantity");
                case QUANTITIES_AND_TEXT -> column.startsWith("quantity") || !kind.isNumber();
            };
        }
    }

    static HeaderCell of(String text) {
        Heading heading = Heading.of(text);
        if (heading.words().size() > MAX_WORDS && heading.wordsWithoutNote().size() > MAX_WORDS) {
            return new HeaderCell(heading, heading, List.of());
        }
        // KG_HORA is kg/hora in a program that allows no slash.
        boolean slashless = heading.words().size() == 2
                && text.contains("_")
                && Vocabulary.count(heading.words().get(0)).isPresent();
        Heading measured = Measure.of(slashless ? text.replace('_', '/') : text)
                .map(heading::in)
                .orElseGet(heading::withAnyUnit);
        return new HeaderCell(heading, measured, ways(heading));
    }

    boolean isSentence() {
        return ways.isEmpty();
    }

    private static List<Way> ways(Heading heading) {
        List<String> uncounted = heading.words().stream()
                .filter(word -> Vocabulary.count(word).isEmpty())
                .toList();
        List<Way> ways = new ArrayList<>();
        ways.add(new Way(heading, Vocabulary.readings(heading.words()), Scope.ALL));
        heading.endingInUnit()
                .ifPresent(shorter -> ways.add(new Way(shorter, Vocabulary.readings(shorter.words()), Scope.TIMES)));
        if (uncounted.size() < heading.words().size()) {
            ways.add(new Way(heading, Vocabulary.readings(uncounted), Scope.QUANTITIES));
        }
        if (!heading.wordsWithoutNote().equals(heading.words())) {
            // A note such as (kg) or (weeks) that is not understood would change the meaning of any other number.
            ways.add(new Way(heading, Vocabulary.readings(heading.wordsWithoutNote()), Scope.QUANTITIES_AND_TEXT));
        }
        return ways;
    }
}
