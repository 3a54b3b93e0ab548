package dev.telar.table;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.model.Timeline;
import org.jspecify.annotations.Nullable;

/** The instant of {@code --freeze-until}, held against the starts in an earlier plan. */
public final class Freeze {

    private static final long NONE = Long.MIN_VALUE;

    private final Timeline timeline;
    private final long limit;

    /** With no instant, nothing is frozen. */
    public Freeze(@Nullable String until, Timeline timeline) {
        this.timeline = timeline;
        try {
            limit = until == null ? NONE : Times.tick(until.strip(), timeline, false);
        } catch (Unreadable e) {
            throw new BadInputException("--freeze-until: " + Names.quote(String.valueOf(until)) + " " + e.getMessage());
        }
    }

    public boolean isAsked() {
        return limit != NONE;
    }

    public boolean holds(long start) {
        return start < limit;
    }

    /** A row's start, which must be there; null if it cannot be read or nothing is to be frozen. */
    public @Nullable Long startOf(Row row) {
        if (isAsked() && !row.has("start")) {
            row.fault(
                    "start",
                    "the value is missing, and --freeze-until needs it. Use a plan that solve or check wrote.");
        }
        return isAsked() ? Times.instant(row, "start", timeline) : null;
    }
}
