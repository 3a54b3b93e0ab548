package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the days and hours of shifts and breaks where a sheet does not give them as days, from and to. */
record ShiftColumns(Header header, Map<String, ColumnSource> sources, List<Integer> free) {

    void complete() {
        addTickedDays();
        addDate();
        addTwoHalves();
        for (int index : free) {
            if (header.contents(index)
                    .mostly(text -> !ColumnSample.clockRange(text).isEmpty())) {
                boolean isBreak =
                        header.columns.has("breakFrom") && Vocabulary.names(header.text(index), "shifts", "breakTime");
                addRange(index, isBreak ? "breakFrom" : "from", isBreak ? "breakTo" : "to");
            }
        }
    }

    /** A column for each day of the week, with a tick where the shift is worked. */
    private void addTickedDays() {
        List<Integer> ticked = free.stream()
                .filter(index -> !header.contents(index).any(text -> !Vocabulary.isYesOrNo(text)))
                .toList();
        Map<Integer, String> days = WeekGrid.days(header.line, ticked);
        if (!days.isEmpty() && !sources.containsKey("days")) {
            put(
                    "days",
                    List.copyOf(days.keySet()),
                    line -> days.keySet().stream()
                            .filter(index -> Vocabulary.means(line.text(index), "true"))
                            .map(days::get)
                            .collect(Collectors.joining(",")));
        }
    }

    /** Four times in a row are a morning and an afternoon, of which the second may be blank. */
    private void addTwoHalves() {
        List<Integer> at = free.stream()
                .filter(index -> header.contents(index).areClocks())
                .toList();
        if (at.size() == 4
                && header.columns.has("breakFrom")
                && Stream.of("from", "to", "breakFrom", "breakTo").noneMatch(sources::containsKey)) {
            Predicate<Grid.Line> isSplit =
                    line -> !line.at(at.get(2)).isBlank() || !line.at(at.get(3)).isBlank();
            sources.put("from", ColumnSource.of("from", at.get(0), Heading.NONE));
            put("breakFrom", List.of(at.get(1)), line -> isSplit.test(line) ? line.text(at.get(1)) : "");
            sources.put("breakTo", ColumnSource.of("breakTo", at.get(2), Heading.NONE));
            put("to", List.of(at.get(3)), line -> line.text(at.get(isSplit.test(line) ? 3 : 1)));
        }
    }

    /** A row with a date is for that day alone, whatever weekday it names. */
    private void addDate() {
        ColumnSource days = sources.get("days");
        List<Integer> dated = free.stream()
                .filter(index -> header.contents(index).areWrittenDates())
                .toList();
        if (days != null && dated.size() == 1 && Vocabulary.names(header.text(dated.get(0)), "shifts", "days")) {
            int date = dated.get(0);
            List<Integer> indices =
                    Stream.concat(days.indices().stream(), Stream.of(date)).toList();
            put("days", indices, line -> (line.at(date).isBlank() ? days.value().apply(line) : line.at(date)).text());
        }
    }

    /** Both ends in one cell, as in 06:00-14:00. */
    private void addRange(int index, String from, String to) {
        if (!sources.containsKey(from) && !sources.containsKey(to)) {
            put(from, List.of(index), line -> end(line.text(index), 0));
            put(to, List.of(index), line -> end(line.text(index), 1));
        }
    }

    private void put(String column, List<Integer> indices, Function<Grid.Line, String> text) {
        sources.put(column, ColumnSource.made(column, indices, text));
    }

    private static String end(String text, int which) {
        List<String> ends = ColumnSample.clockRange(text);
        return ends.isEmpty() ? text : ends.get(which);
    }
}
