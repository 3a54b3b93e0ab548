package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.sheet.text.Weekdays;
import dev.telar.table.Columns;
import dev.telar.table.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns a week with a column for each day, and hours such as 06:00-14:00 in its cells, into a list of shifts. */
public final class WeekGrid {

    private static final int WORKING_DAYS = 5;
    private static final int WEEK = 7;

    private static final Pattern BETWEEN_SHIFTS = Pattern.compile(" ?[,;/\n] ?");

    private WeekGrid() {}

    /** The sheet as it is, unless the table is that of shifts and the sheet is such a week. */
    public static Grid asList(Grid grid, Columns columns) {
        for (Grid.Line header : columns.table().equals("shifts") ? grid.top() : List.<Grid.Line>of()) {
            Map<Integer, String> days = days(header, header.indices().boxed().toList());
            List<Grid.Line> rows = grid.below(header);
            if (days.keySet().stream()
                    .anyMatch(index -> ColumnSample.of(rows, index)
                            .any(text -> !ColumnSample.clockRange(BETWEEN_SHIFTS.split(text, 2)[0])
                                    .isEmpty()))) {
                List<Grid.Line> lines = new ArrayList<>(List.of(line(header, header, days, "days", "hours")));
                rows.forEach(row -> days.forEach((index, day) -> BETWEEN_SHIFTS
                        .splitAsStream(row.text(index))
                        .filter(hours -> !Vocabulary.isNothing(hours) && !Vocabulary.means(hours, Times.CLOSED))
                        .forEach(hours -> lines.add(line(row, header, days, day, hours)))));
                return new Grid(grid.name(), grid.place(), lines, grid.commaSeparated(), grid.hidden());
            }
        }
        return grid;
    }

    /**
     * By index: the five to seven of these headers in a row that are days, each as Mon or Tue. Two letters may be
     * different days in different languages, so the headers are read together.
     */
    static Map<Integer, String> days(Grid.Line header, List<Integer> among) {
        List<Integer> words = among.stream()
                .filter(index -> header.text(index).matches("[\\p{L}.]{1,12}"))
                .limit(30)
                .toList();
        for (int length = WEEK; length >= WORKING_DAYS; length--) {
            for (int first = 0; first + length <= words.size(); first++) {
                List<Integer> indices = words.subList(first, first + length);
                String headers =
                        indices.stream().map(index -> header.text(index)).collect(Collectors.joining(","));
                String names =
                        "M,T,W,T,F,S,S".startsWith(headers) ? "Mon,Tue,Wed,Thu,Fri,Sat,Sun" : Weekdays.spell(headers);
                if (Weekdays.areDays(names)) {
                    Map<Integer, String> days = new TreeMap<>();
                    IntStream.range(0, indices.size())
                            .forEach(day -> days.put(indices.get(day), names.split(",", -1)[day]));
                    return days;
                }
            }
        }
        return Map.of();
    }

    /** The row with one day and its hours in place of the week. Its other cells stay in their columns. */
    private static Grid.Line line(
            Grid.Line row, Grid.Line header, Map<Integer, String> days, String day, String hours) {
        List<Integer> indices = List.copyOf(days.keySet());
        List<Grid.Value> cells = new ArrayList<>();
        for (int index = 0; index < header.values().size(); index++) {
            cells.add(days.containsKey(index) ? Grid.Value.BLANK : row.at(index));
        }
        cells.set(indices.get(0), Grid.Value.ofText(day));
        cells.set(indices.get(1), Grid.Value.ofText(hours));
        return new Grid.Line(row.number(), cells);
    }
}
