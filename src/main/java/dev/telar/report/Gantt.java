package dev.telar.report;

import dev.telar.model.Timeline;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The content of a Gantt chart. With dates, its times are seconds on the plant's wall clock; otherwise units. */
public final class Gantt {

    /** The start of a bar's setup, and the start and the end of its work. */
    public record Span(Number setupStart, Number start, Number end) {}

    private final Timeline timeline;
    private final List<String> rows;
    private final Map<String, Integer> groups = new LinkedHashMap<>();
    private final OutputTable bars =
            OutputTable.of("bars", "row", "label", "group", "setup", "start", "end", "late", "details");
    private final List<Object> closures = new ArrayList<>();

    public Gantt(Timeline timeline, List<String> rows) {
        this.timeline = timeline;
        this.rows = rows;
    }

    public Span span(long setupStart, long start, long end) {
        return new Span(time(setupStart), time(start), time(end));
    }

    /** Bars of one group share a colour. The details show when the bar is pointed at. */
    public void add(int row, String label, String group, Span span, boolean late, String details) {
        bars.add(
                row,
                label,
                groups.computeIfAbsent(group, unseen -> groups.size()),
                span.setupStart(),
                span.start(),
                span.end(),
                late,
                details);
    }

    /** Marks the periods in which these rows are closed. The ticks come in pairs: a start, and then an end. */
    public void closed(List<Integer> rowNumbers, List<Long> ticks) {
        closed(rowNumbers, ticks.stream().map(this::time));
    }

    /** Marks closed periods whose starts and ends are already converted to the chart's times. */
    public void closed(List<Integer> rowNumbers, Stream<Number> times) {
        closures.add(List.of(rowNumbers, times.toList()));
    }

    Map<String, Object> content() {
        return Map.of(
                "dated",
                timeline.isDated(),
                "origin",
                time(0),
                "unit",
                timeline.unit().key(),
                "rows",
                rows,
                "groups",
                List.copyOf(groups.keySet()),
                "bars",
                bars.rows(),
                "closures",
                closures);
    }

    private Number time(long tick) {
        return timeline.isDated()
                ? BigDecimal.valueOf(timeline.dateTime(tick).toLocalDateTime().toEpochSecond(ZoneOffset.UTC))
                : timeline.units(tick);
    }
}
