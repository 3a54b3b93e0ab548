package dev.telar.table;

import dev.telar.model.Names;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the settings that make a timeline, and cells that hold instants, clock times and days. */
public final class Times {

    private static final Pattern DATE_TIME = Pattern.compile("(\\d{4}|\\+\\d{5})-(\\d\\d)-(\\d\\d)"
            + "(?:[T ](\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?) ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?)?");
    private static final String EXAMPLE = "Write it as 2027-03-01 or 2027-03-01T07:00.";

    /** A date-time as it was written. */
    private record Written(
            LocalDateTime local, boolean hasTime, @Nullable ZoneOffset offset) {}

    /** In place of a shift's times, this says that its days are not worked. */
    public static final String CLOSED = "closed";

    private Times() {}

    public static Unit unit(Row settings) {
        return Objects.requireNonNullElse(settings.choice("timeUnit", List.of(Unit.values()), Unit::key), Unit.MINUTES);
    }

    public static Timeline timeline(Row settings) {
        Unit unit = unit(settings);
        ZoneId zone = settings.parsed("timeZone", Times::zone);
        Written start = settings.parsed("start", text -> written(text, settings.has("timeZone")));
        if (start == null) {
            if (zone != null && !settings.has("start")) {
                settings.fault("timeZone", "a time zone needs dates. Add the setting start, or remove timeZone.");
            }
            return Timeline.undated(unit);
        }
        LocalDateTime local = start.local().withNano(0);
        if (zone == null) {
            return Timeline.dated(unit, local);
        }
        return Timeline.zoned(
                unit,
                start.offset() == null
                        ? local.atZone(zone)
                        : local.atOffset(start.offset()).atZoneSameInstant(zone));
    }

    /** The tick in a cell. A date alone is the start of that day. */
    public static @Nullable Long instant(Row row, String column, Timeline timeline) {
        return row.parsed(column, text -> tick(text, timeline, false));
    }

    /** The tick in a cell. A date alone is the end of that day. */
    public static @Nullable Long deadline(Row row, String column, Timeline timeline) {
        return row.parsed(column, text -> tick(text, timeline, true));
    }

    /** A time of day such as 07:00; 24:00 is midnight. */
    public static LocalTime clock(String text) {
        try {
            return text.matches("24:00(:00)?")
                    ? LocalTime.MIDNIGHT
                    : LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text);
        } catch (DateTimeParseException e) {
            throw new Unreadable("is not a time of day. Write it as 07:00 or 18:30.");
        }
    }

    /** Days and ranges of days, such as Mon-Sat or Mon,Wed. A range may run over the weekend. */
    public static Set<DayOfWeek> days(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : text.split(",", -1)) {
            String[] ends = part.split("[-\u2013]", 2);
            DayOfWeek last = day(ends[ends.length - 1]);
            for (DayOfWeek day = day(ends[0]); day != last; day = day.plus(1)) {
                days.add(day);
            }
            days.add(last);
        }
        return days;
    }

    /** Whether the text has the form of an ISO date or date-time. */
    public static boolean isDate(String text) {
        return DATE_TIME.matcher(text).matches();
    }

    private static DayOfWeek day(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> name.length() >= 3 && day.name().startsWith(name))
                .findFirst()
                .orElseThrow(() -> new Unreadable(
                        "is not a list of days. Write Mon, Tue, Wed, Thu, Fri, Sat or Sun, as in Mon-Fri or Mon,Wed."));
    }

    static long tick(String text, Timeline timeline, boolean endOfDay) {
        if (!timeline.isDated()) {
            if (DATE_TIME.matcher(text).matches()) {
                throw new Unreadable("is a date, but the problem has no start. Add the setting start,"
                        + " as with --set start=2027-03-01T07:00, or use numbers.");
            }
            return timeline.instant(Row.parseNumber(text));
        }
        Written written = written(text, timeline.zone().isPresent());
        if (written.offset() != null) {
            return timeline.instant(written.local().toInstant(written.offset()));
        }
        return timeline.instant(written.local().plusDays(endOfDay && !written.hasTime() ? 1 : 0));
    }

    private static Written written(String text, boolean zoned) {
        Matcher parts = DATE_TIME.matcher(text);
        if (!parts.matches()) {
            throw new Unreadable("is not a date, which every instant must be when start is set. "
                    + (text.matches("\\d{5}(\\.\\d+)?") ? "Format the cell as a date." : EXAMPLE));
        }
        if (parts.group(5) != null && !zoned) {
            throw new Unreadable("has an offset, but the problem has no time zone. Set timeZone, or drop the offset.");
        }
        try {
            LocalDate date = LocalDate.of(
                    Integer.parseInt(parts.group(1)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)));
            String time = parts.group(4);
            LocalDateTime local = time == null
                    ? date.atStartOfDay()
                    : date.plusDays(time.startsWith("24") ? 1 : 0).atTime(clock(time));
            return new Written(local, time != null, parts.group(5) == null ? null : ZoneOffset.of(parts.group(5)));
        } catch (DateTimeException e) {
            throw new Unreadable("is not in the calendar. " + EXAMPLE);
        }
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            String hint = Names.nearest(text, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                    .filter(name -> name.contains("/"))
                    .map(name -> "Did you mean " + Names.quote(name) + "?")
                    .orElse("Write it as Europe/Madrid or America/Lima.");
            throw new Unreadable("is not a time zone. " + hint);
        }
    }
}
