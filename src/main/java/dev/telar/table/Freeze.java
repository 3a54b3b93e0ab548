package dev.telar.table;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.model.Timeline;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which jobs of an earlier plan are frozen, by comparing their starts with {@code --freeze-until}. */
public final class Freeze {

    private static final long NONE = Long.MIN_VALUE;

    private final Timeline timeline;
    private final long limit;
    private final Faults faults;
    private final Map<String, Long> lastStarts = new HashMap<>();

    /** With no instant, nothing is frozen. */
    public Freeze(@Nullable String until, Timeline timeline, Faults faults) {
        this.timeline = timeline;
        this.faults = faults;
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

    /**
     * Reads the start of the plan's next row, which is required. Returns null if it cannot be read or nothing is to be
     * frozen.
     */
    public @Nullable Long startOf(Row row) {
        if (isAsked() && !row.has("start")) {
            row.fault(
                    "start",
                    "the value is missing, and --freeze-until needs it. Use a plan that solve or check wrote.");
        }
        Long start = isAsked() ? Times.instant(row, "start", timeline) : null;
        Long before = start == null || !row.has("machine") ? null : lastStarts.put(row.name("machine"), start);
        if (start != null && before != null && start < before) {
            reportMoved(row, holds(start) && !holds(before));
        }
        return start;
    }

    /**
     * Reports a row that starts before the row above it, which means that the rows were reordered and their times are
     * stale. That is a fault if only one of the two would be frozen, and otherwise a warning.
     */
    private void reportMoved(Row row, boolean acrossFreeze) {
        String message = Names.quote(row.name("job")) + " starts at " + row.name("start")
                + ", before the row above it on " + Names.quote(row.name("machine"))
                + ", and --freeze-until goes by the starts. If the plan was edited, renew its times"
                + " first with: telar check PROBLEM PLAN --out NEW_PLAN";
        if (acrossFreeze) {
            row.fault("start", message);
        } else {
            faults.warn(Objects.requireNonNull(row.cell("start")).place() + ": " + message);
        }
    }
}
