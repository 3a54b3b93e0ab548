package dev.telar.sheet.cells;

import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.SheetSetting;
import dev.telar.table.Times;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the cells of dates, and logs what it had to assume. */
public final class DateCells {

    private static final Pattern DOTTED = Pattern.compile("\\d\\d?\\.\\d\\d?\\.(\\d{2,4}.*)?");

    private static final int MIN_SAMPLE = 3;
    private static final int MAX_SAMPLE = 12;
    private static final int NEAR_DAYS = 31;

    /** The first dates that may be read either way: with the day first, and with the month first. */
    private final Map<LocalDate, LocalDate> doubtful = new HashMap<>();

    private final Map<String, String> settings;
    private final Faults faults;
    private final AmbiguousFormat order;
    private final @Nullable LocalDate startDay;

    /** The start as JSON spells it, once it has been read. */
    private String start;

    DateCells(Map<String, String> settings, Faults faults) {
        this.settings = settings;
        this.faults = faults;
        start = settings.getOrDefault("start", "");
        LocalDate near = day(start).orElse(null);
        startDay = near;
        order = new AmbiguousFormat(
                SheetSetting.DATE_ORDER,
                List.of("dates have the day first", "dates have the month first"),
                settings,
                (field, dayFirst) -> DateText.date(field.text(), dayFirst)
                        .or(() ->
                                near == null ? Optional.empty() : DateText.withoutYear(field.text(), dayFirst, near)));
    }

    /**
     * The day of a date as it was typed. An ambiguous date is read with the day first, so use the result only as an
     * estimate.
     */
    public static Optional<LocalDate> day(String text) {
        try {
            return DateText.days(text).stream().findFirst().map(LocalDate::parse);
        } catch (DateTimeException e) {
            // Such a start is refused when the settings are read.
            return Optional.empty();
        }
    }

    void observe(RawRow.Field field) {
        order.observe(field);
        if (startDay != null && doubtful.size() < MAX_SAMPLE && !Times.isDate(field.text())) {
            DateText.date(field.text(), true)
                    .flatMap(DateCells::day)
                    .ifPresent(dayFirst -> DateText.date(field.text(), false)
                            .flatMap(DateCells::day)
                            .filter(monthFirst -> !monthFirst.equals(dayFirst))
                            .ifPresent(monthFirst -> doubtful.put(dayFirst, monthFirst)));
        }
    }

    /**
     * Whether the day comes first, if only one of the two orders puts all the ambiguous dates near the start; otherwise
     * null.
     */
    private @Nullable Boolean likelyOrder() {
        boolean dayFirst = areNear(doubtful.keySet());
        return (doubtful.size() < MIN_SAMPLE || dayFirst == areNear(doubtful.values())) ? null : dayFirst;
    }

    private boolean areNear(Collection<LocalDate> days) {
        return days.stream().allMatch(day -> Math.abs(ChronoUnit.DAYS.between(startDay, day)) <= NEAR_DAYS);
    }

    /** Nothing if the cell is no date. */
    Optional<String> read(RawRow.Field field, ColumnProfile profile) {
        String text = field.text();
        if (Set.of("due", "release", "availableFrom").contains(field.column())
                && Character.isLetter(text.charAt(0))
                && Vocabulary.means(text, "asap")) {
            Conventions.assumed(faults, Names.quote(text) + " is the start of the plan");
            return Optional.of(
                    startDay == null ? "0" : start.length() > "2027-03-01".length() ? start : start + "T00:00");
        }
        // No country writes the month first with dots.
        boolean dotted = DOTTED.matcher(text).matches();
        Optional<String> date = order.read(field, dotted ? Boolean.TRUE : likelyOrder(), dotted, faults);
        if (date.isEmpty()) {
            date = ofNumber(field, profile);
        } else if (!Times.isDate(text)
                && DateText.date(text, true).isEmpty()
                && DateText.date(text, false).isEmpty()) {
            Conventions.assumed(faults, "a date without a year is the one nearest the start");
        }
        if (field.column().equals("start")) {
            start = date.orElse(start);
        }
        return field.column().equals("due") ? date.map(due -> due(due, field, profile)) : date;
    }

    private Optional<String> ofNumber(RawRow.Field field, ColumnProfile profile) {
        Optional<String> date = DateText.ofNumber(field.value().number());
        if (date.isPresent() && startDay != null && profile.isFirst("number")) {
            String meaning = "a number such as " + field.text() + " is a date, here " + date.get();
            Conventions.log(faults, Reading.Basis.INFERRED, meaning);
        } else if (date.isPresent()
                && startDay == null
                && profile.datesAsNumbers
                && !settings.containsKey("formatVersion")
                && profile.isFirst("number")) {
            faults.warn(field.place() + ": " + field.text()
                    + " was read as a time from 0, since the plan has no start. If it is the date " + date.get()
                    + ", give the start, as in " + Flags.set("start", date.get()) + ".");
        }
        return date.filter(found -> startDay != null);
    }

    /** Programs often add 00:00 to a date that stands for its whole day. */
    private String due(String date, RawRow.Field field, ColumnProfile profile) {
        SheetSetting setting = SheetSetting.MIDNIGHT_DUE;
        String told = settings.getOrDefault(setting.key(), "");
        String day = date.replaceFirst("[T ]0?0:00(:00(\\.0+)?)?$", "");
        if (day.equals(date) || (told.isEmpty() && (!profile.midnights || settings.containsKey("formatVersion")))) {
            return date;
        }
        boolean wholeDay = told.equalsIgnoreCase("endOfDay");
        if (profile.isFirst("midnight")) {
            String meaning =
                    "an order that is due at 00:00 is due at the " + (wholeDay ? "end" : "start") + " of that day";
            Conventions.bySetting(
                    faults, setting.key(), wholeDay ? "endOfDay" : "startOfDay", !told.isEmpty(), meaning);
            if (told.isEmpty()) {
                faults.warn(field.place()
                        + ": every due date is at 00:00, so an order that ends during its due day is late."
                        + " If the whole day counts, add "
                        + setting.flag("endOfDay") + "; if not, " + setting.flag("startOfDay") + ".");
            }
        }
        return wholeDay ? day : date;
    }
}
