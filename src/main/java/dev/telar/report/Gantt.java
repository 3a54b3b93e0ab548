package dev.telar.report;

import dev.telar.model.Timeline;
import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The content of a Gantt chart. With dates, its times are seconds on the plant's wall clock; otherwise units. */
public final class Gantt {

    /** The start and the end of a bar's setup, and of its work. */
    public record Span(Number setupStart, Number setupEnd, Number start, Number end) {

        /** The setup ends as the work starts. */
        public Span(Number setupStart, Number start, Number end) {
            this(setupStart, start, start, end);
        }
    }

    /** Why a bar holds a resource. The page's script knows each by its initial. */
    public enum Use {
        MOUNTED,
        SETUP,
        RUN,
        /** It stays on the machine until the bar begins. */
        KEPT
    }

    private static final int SETUP_END = 8;
    private static final int STEP = 9;
    private static final int REMOUNT = 10;

    /** Stands in a bar's row for what it does not have. */
    private static final String NONE = "";

    private final Timeline timeline;
    private final List<String> rows;
    private final Map<String, Integer> groups = new LinkedHashMap<>();

    /** Each has its row, label, group, setup, start, end, lateness and details, and then the rest if it has any. */
    private final List<List<Object>> bars = new ArrayList<>();

    private final List<Object> closures = new ArrayList<>();
    private final List<Object> resources = new ArrayList<>();
    private final List<Object> holds = new ArrayList<>();
    private final List<Object> links = new ArrayList<>();

    public Gantt(Timeline timeline, List<String> rows) {
        this.timeline = timeline;
        this.rows = rows;
    }

    public Span span(long setupStart, long start, long end) {
        return new Span(time(setupStart), time(start), time(end));
    }

    public Span span(long setupStart, long setupEnd, long start, long end) {
        return new Span(time(setupStart), time(setupEnd), time(start), time(end));
    }

    /**
     * Bars of one group share a colour, and those with one label are one order. The details show when the bar is
     * pointed at.
     *
     * @return the bar's number
     */
    public int add(int row, String label, String group, Span span, boolean late, String details) {
        int colour = groups.computeIfAbsent(group, unseen -> groups.size());
        bars.add(new ArrayList<>(
                List.of(row, label, colour, span.setupStart(), span.start(), span.end(), late, details)));
        if (!span.setupEnd().equals(span.start())) {
            set(bars.size() - 1, SETUP_END, span.setupEnd());
        }
        return bars.size() - 1;
    }

    /** Gives a bar the number of its step in its order's route. */
    public void step(int bar, int number) {
        set(bar, STEP, number);
    }

    /** Marks a bar's setup as one that mounts again what had left the machine. */
    public void remount(int bar) {
        set(bar, REMOUNT, true);
    }

    /** Joins a bar to one that has to wait for its end. */
    public void link(int before, int after) {
        links.add(List.of(before, after));
    }

    /**
     * Adds a row for a resource, under the machines. Only the first few are shown until more are asked for.
     *
     * @param load the share of its time in which it is held
     * @param overbooked whether more is ever held than there is. The chart cannot tell, as its clock may repeat an hour
     * @return the row's number
     */
    public int resource(String name, BigDecimal capacity, double load, boolean overbooked) {
        resources.add(List.of(name, capacity, Words.percent(load), overbooked));
        return rows.size() + resources.size() - 1;
    }

    /** Has a bar hold an amount of the resource in a row, between two ticks. */
    public void hold(int row, int bar, Use use, long from, long to, BigDecimal amount) {
        holds.add(List.of(row, bar, use.name().substring(0, 1), time(from), time(to), amount));
    }

    /** Marks the periods in which these rows are closed. The ticks come in pairs: a start, and then an end. */
    public void closed(List<Integer> rowNumbers, List<Long> ticks) {
        closed(rowNumbers, ticks.stream().map(this::time));
    }

    /** Marks closed periods whose starts and ends are already converted to the chart's times. */
    public void closed(List<Integer> rowNumbers, Stream<Number> times) {
        closures.add(List.of(rowNumbers, times.toList()));
    }

    /** How the chart is used. */
    String note() {
        return "Drag to pan. Double-click, or hold Ctrl and scroll, to zoom. Point at a bar for its details."
                + (links.isEmpty() && resources.isEmpty() ? "" : " Click it to follow its order.");
    }

    Map<String, Object> content() {
        Map<String, Object> content = new HashMap<>(Map.of("resources", resources, "holds", holds, "links", links));
        content.values().removeIf(List.of()::equals);
        content.putAll(Map.of(
                "dated",
                timeline.isDated(),
                "origin",
                time(0),
                "unit",
                timeline.unit().key()));
        content.putAll(
                Map.of("rows", rows, "groups", List.copyOf(groups.keySet()), "bars", bars, "closures", closures));
        return content;
    }

    private void set(int bar, int column, Object value) {
        List<Object> cells = bars.get(bar);
        while (cells.size() <= column) {
            cells.add(NONE);
        }
        cells.set(column, value);
    }

    private Number time(long tick) {
        return timeline.isDated()
                ? BigDecimal.valueOf(timeline.dateTime(tick).toLocalDateTime().toEpochSecond(ZoneOffset.UTC))
                : timeline.units(tick);
    }
}
