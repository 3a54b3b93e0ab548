package dev.telar.sheet.grid;

import dev.telar.model.Unit;
import dev.telar.sheet.text.NumberText;
import dev.telar.sheet.text.ReservedWords;
import dev.telar.table.Place;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One sheet or CSV file as it was saved, without its empty rows.
 *
 * @param name the sheet's name, or the file's without its extension
 * @param commaSeparated whether it is CSV with commas
 * @param hidden whether the workbook hides the sheet
 */
public record Grid(String name, Place place, List<Line> lines, boolean commaSeparated, boolean hidden) {

    /**
     * A cell. Date and time cells are spelled in ISO 8601 and as h:mm or h:mm:ss.
     *
     * @param figure a number cell's number without the text of its format; empty for other cells
     * @param suffix what the format puts after that number
     * @param guarded whether an apostrophe marked it as an id; see {@link ReservedWords}
     */
    public record Value(String text, String figure, String suffix, boolean guarded) {

        public static final Value BLANK = new Value("", "", "", false);
        /** Stands for a formula that was saved without its result. */
        public static final String NO_RESULT = "#FORMULA!";

        private static final Pattern OUTER_SPACE = Pattern.compile(
                "^[\\s\\h\\u200B\\uFEFF]++|(?<![\\s\\h\\u200B\\uFEFF\\x00])[\\s\\h\\u200B\\uFEFF\\x00]++$");

        public static Value ofText(String text) {
            if (text.isEmpty()) {
                return BLANK;
            }
            String bare = OUTER_SPACE.matcher(text).replaceAll("");
            boolean guarded = ReservedWords.isGuarded(bare);
            return new Value(guarded ? bare.substring(1) : bare, "", "", guarded);
        }

        static Value ofNumber(String text, String figure, String suffix) {
            return new Value(text, figure, suffix, false);
        }

        /** Whether it is a number cell, whose decimal mark is a point. */
        public boolean exact() {
            return !figure.isEmpty();
        }

        /** The text to read where a number is wanted. */
        public String number() {
            return exact() ? figure : text;
        }

        public boolean isBlank() {
            return text.isEmpty();
        }

        /** Whether it is a spreadsheet's error, such as #REF!. */
        public boolean isError() {
            return !guarded && ReservedWords.isError(text);
        }

        /** Whether it is the label of a sum, such as "Total". */
        public boolean saysSum() {
            return !guarded && ReservedWords.isSum(text);
        }

        /** Whether it is the label of a mean, such as "Average". */
        public boolean saysMean() {
            return !guarded && ReservedWords.isMean(text);
        }

        public boolean isNumber() {
            return exact() || NumberText.isNumber(text);
        }

        /** A number, or one with a unit of time. */
        public boolean isTime() {
            return isNumber()
                    || Stream.of(true, false)
                            .anyMatch(point -> NumberText.duration(text, point, Unit.HOURS, Unit.HOURS)
                                    .isPresent());
        }
    }

    /** A row and its number, from 1. */
    public record Line(int number, List<Value> values) {

        public Value at(int column) {
            return column >= 0 && column < values.size() ? values.get(column) : Value.BLANK;
        }

        public String text(int column) {
            return at(column).text();
        }

        public Stream<String> texts() {
            return values.stream().map(Value::text);
        }

        /** The indices of the cells that are not blank. */
        public IntStream indices() {
            return IntStream.range(0, values.size())
                    .filter(column -> !at(column).isBlank());
        }

        /** The {@link #indices} as an array. */
        public int[] filled() {
            return indices().toArray();
        }

        /** The first cell that is not blank. */
        public Value first() {
            return at(filled()[0]);
        }
    }

    /** A header is looked for in so many rows from the top. */
    private static final int TOP = 30;

    /** What {@code --map} calls it. A CSV file that is read alone has no name, and goes by its file's. */
    public String label() {
        return name.isEmpty() ? place.source().replaceAll(".*[/\\\\]|\\.[^.]*$", "") : name;
    }

    public List<Line> top() {
        return lines.subList(0, Math.min(TOP, lines.size()));
    }

    public List<Line> above(Line header) {
        return lines.stream().takeWhile(line -> line.number() < header.number()).toList();
    }

    /** The rows after a header. The search is linear, since a header is near the top. */
    public List<Line> below(Line header) {
        int first = 0;
        while (first < lines.size() && lines.get(first).number() <= header.number()) {
            first++;
        }
        return lines.subList(first, lines.size());
    }

    /** The leftmost column that the header or any row under it fills. */
    public int firstColumn(Line header) {
        return below(header).stream().mapToInt(line -> line.filled()[0]).reduce(header.filled()[0], Math::min);
    }

    public Place place(Line line, int column) {
        return place.at(line.number(), column + 1);
    }
}
