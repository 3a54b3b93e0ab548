package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.NameList;
import dev.telar.sheet.text.Status;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.sheet.text.Weekdays;
import dev.telar.table.Columns;
import dev.telar.table.Schema;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A sample of the cells under a header, which tells what kind of column it is. Blanks and dashes do not count. */
record ColumnSample(List<Grid.Value> sample) {

    private static final int MAX_SAMPLE = 60;
    private static final Pattern RANGE = Pattern.compile("\\h*[-\u2013]\\h*|\\h+\\p{L}{1,3}\\h+(?=\\d)");

    static ColumnSample of(List<Grid.Line> lines, int column) {
        return new ColumnSample(lines.stream()
                .map(line -> line.at(column))
                .filter(value -> !value.isBlank() && !Vocabulary.isNothing(value.text()))
                .limit(MAX_SAMPLE)
                .toList());
    }

    /** The two times of day in a text such as 06:00-14:00; none if it is no such text. */
    static List<String> clockRange(String text) {
        List<String> ends = text.length() > Vocabulary.MAX_PHRASE ? List.of() : List.of(RANGE.split(text, -1));
        return ends.size() == 2
                        && ends.stream().allMatch(end -> DateText.clock(end).isPresent())
                ? ends
                : List.of();
    }

    boolean isEmpty() {
        return sample.isEmpty();
    }

    /** Whether more than half of the cells pass the test, so that a typo or a footer does not change the result. */
    boolean mostly(Predicate<String> test) {
        return 2 * sample.stream().map(Grid.Value::text).filter(test).count() > sample.size();
    }

    boolean any(Predicate<String> test) {
        return sample.stream().map(Grid.Value::text).anyMatch(test);
    }

    boolean repeat() {
        return Set.copyOf(sample).size() < sample.size();
    }

    /** Whether the cells are dates written as such, and not numbers that could be dates. */
    boolean areWrittenDates() {
        return mostly(text -> DateText.isDate(text) || Vocabulary.means(text, "asap")) && any(DateText::isDate);
    }

    boolean areDates() {
        return areWrittenDates()
                || mostly(text -> DateText.ofNumber(text).isPresent() || Vocabulary.means(text, "asap"));
    }

    boolean areClocks() {
        return mostly(text -> DateText.clock(text).isPresent() && !text.matches("\\d+"));
    }

    boolean areNumbers() {
        return 2 * sample.stream().filter(Grid.Value::isNumber).count() > sample.size();
    }

    boolean areTimes() {
        return 2
                        * sample.stream()
                                .filter(value -> value.isTime() || Vocabulary.means(value.text(), "forbidden"))
                                .count()
                > sample.size();
    }

    /** Whether the cells look like the item numbers of an order: 1, 2, 3 or 0010, 0020. */
    boolean areSmallCounts() {
        return mostly(text -> text.matches("0*\\d{1,3}")) && !any(text -> text.matches("0*[1-9]\\d{3,}"));
    }

    /** Whether the cells are of the kind that the column needs. This decides when the header's name is ambiguous. */
    boolean fit(Columns columns, String column, Heading heading, Context context) {
        KnownNames known = context.known();
        return switch (columns.kind(column)) {
            case NUMBER, SHARE -> areNumbers();
            case DURATION, RATE -> areTimes();
            case INSTANT -> context.isDated() && areDates();
            case CLOCK -> any(text -> DateText.clock(text).isPresent());
            case WEEKDAYS -> mostly(text -> DateText.isDate(text) || Weekdays.areDays(text));
            case STATUS ->
                Status.of(heading.text()).isPresent()
                        ? mostly(Vocabulary::isYesOrNo)
                        : !isEmpty() && !areWrittenDates();
            case USE -> any(text -> Vocabulary.use(text).isPresent());
            case NAMES -> {
                Predicate<String> isKnown = column.equals(Schema.MACHINES) ? known::isMachine : known::isProduct;
                yield any(text -> NameList.split(text, isKnown).stream().anyMatch(isKnown));
            }
            default -> !isEmpty() && !areWrittenDates();
        };
    }
}
