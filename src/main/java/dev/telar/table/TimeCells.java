package dev.telar.table;

import dev.telar.model.Timeline;
import java.time.LocalTime;

/** Instants as cells of what Telar writes. */
public final class TimeCells {

    private TimeCells() {}

    /** For a file that is read back: a date-time as text, or else a number. */
    public static Object exact(long tick, Timeline timeline) {
        return timeline.isDated() ? timeline.format(tick) : timeline.units(tick);
    }

    /** As people read it in a workbook or a page: on the plant's wall clock, or else a number. */
    public static Object moment(long tick, Timeline timeline) {
        return timeline.isDated()
                ? new Moment(timeline.dateTime(tick).toLocalDateTime().toString())
                : timeline.units(tick);
    }

    /**
     * Like {@link #moment}, but a due time of midnight is shown as the day that ends then, which is most likely how it
     * was entered.
     */
    public static Object due(long tick, Timeline timeline) {
        boolean midnight =
                timeline.isDated() && timeline.dateTime(tick).toLocalTime().equals(LocalTime.MIDNIGHT);
        return midnight
                ? new Moment(timeline.dateTime(tick).toLocalDate().minusDays(1).toString())
                : moment(tick, timeline);
    }
}
