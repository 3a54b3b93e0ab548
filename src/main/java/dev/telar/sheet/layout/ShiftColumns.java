package dev.telar.sheet.layout;

import dev.telar.sheet.text.Vocabulary;
import dev.telar.sheet.text.Weekdays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the days and hours of shifts and breaks where a sheet does not give them as days, from and to. */
record ShiftColumns(Header header, Map<String, Source> sources, List<Integer> free) {

    private static final int WORKING_DAYS = 5;

    void complete() {
        addTickedDays();
        addDate();
        for (int index : free) {
            if (header.contents(index).mostly(text -> !Contents.clockRange(text).isEmpty())) {
                boolean isBreak =
                        header.columns.has("breakFrom") && Vocabulary.names(header.text(index), "shifts", "breakTime");
                addRange(index, isBreak ? "breakFrom" : "from", isBreak ? "breakTo" : "to");
            }
        }
    }

    /** A column for each day of the week, with a tick where the shift is worked. */
    private void addTickedDays() {
        List<Integer> days = free.stream()
                .filter(index -> Weekdays.areDays(header.text(index))
                        && !header.contents(index).any(text -> !Contents.isYesOrNo(text)))
                .toList();
        if (days.size() >= WORKING_DAYS) {
            sources.putIfAbsent(
                    "days",
                    Source.made(
                            "days",
                            days,
                            line -> days.stream()
                                    .filter(index ->
                                            Vocabulary.means(line.at(index).text(), "true"))
                                    .map(index -> Weekdays.spell(header.text(index)))
                                    .collect(Collectors.joining(","))));
        }
    }

    /** A row with a date is for that day alone, whatever weekday it names. */
    private void addDate() {
        Source days = sources.get("days");
        List<Integer> dated = free.stream()
                .filter(index -> header.contents(index).areWrittenDates())
                .toList();
        if (days != null && dated.size() == 1 && Vocabulary.names(header.text(dated.get(0)), "shifts", "days")) {
            int date = dated.get(0);
            sources.put(
                    "days",
                    Source.made(
                            "days",
                            Stream.concat(days.indices().stream(), Stream.of(date))
                                    .toList(),
                            line -> (line.at(date).isBlank() ? days.value().apply(line) : line.at(date)).text()));
        }
    }

    /** Both ends in one cell, as in 06:00-14:00. */
    private void addRange(int index, String from, String to) {
        if (!sources.containsKey(from) && !sources.containsKey(to)) {
            sources.put(
                    from,
                    Source.made(from, List.of(index), line -> end(line.at(index).text(), 0)));
            sources.put(
                    to,
                    Source.made(to, List.of(index), line -> end(line.at(index).text(), 1)));
        }
    }

    private static String end(String text, int which) {
        List<String> ends = Contents.clockRange(text);
        return ends.isEmpty() ? text : ends.get(which);
    }
}
