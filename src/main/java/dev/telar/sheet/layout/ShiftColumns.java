package dev.telar.sheet.layout;

import dev.telar.sheet.text.Vocabulary;
import dev.telar.sheet.text.Weekdays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the days and hours of shifts and breaks where a sheet does not give them as days, from and to. */
record ShiftColumns(Header header, Map<String, Source> sources, List<Integer> free) {

    private static final int WORKING_DAYS = 5;
    private static final int WEEK = 7;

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
        List<Integer> ticked = free.stream()
                .filter(index -> header.text(index).matches("[\\p{L}\\d.]+")
                        && !header.contents(index).any(text -> !Contents.isYesOrNo(text)))
                .toList();
        // Two letters may be different days in different languages, so the headers are read together.
        for (int first = 0; first + WORKING_DAYS <= ticked.size(); first++) {
            for (int end = Math.min(ticked.size(), first + WEEK); end >= first + WORKING_DAYS; end--) {
                List<Integer> days = ticked.subList(first, end);
                String headers = days.stream().map(header::text).collect(Collectors.joining(","));
                String names =
                        "M,T,W,T,F,S,S".startsWith(headers) ? "Mon,Tue,Wed,Thu,Fri,Sat,Sun" : Weekdays.spell(headers);
                if (Weekdays.areDays(names)) {
                    List<String> spelled = List.of(names.split(","));
                    sources.putIfAbsent(
                            "days",
                            Source.made(
                                    "days",
                                    days,
                                    line -> IntStream.range(0, days.size())
                                            .filter(day -> Vocabulary.means(
                                                    line.at(days.get(day)).text(), "true"))
                                            .mapToObj(spelled::get)
                                            .collect(Collectors.joining(","))));
                }
            }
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
