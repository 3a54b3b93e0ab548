package dev.telar.table;

import java.util.Arrays;
import java.util.List;

/** The settings that only say how a sheet is spelled. A file that Telar writes needs none of them. */
public enum SheetSetting {
    DATE_ORDER("dateOrder", "dmy", "mdy"),
    DECIMAL_MARK("decimalMark", ".", ","),
    /** What 1:30 is as a duration. */
    CLOCK_TIMES("clockTimes", "h:mm", "m:ss"),
    /** What a rate is per, if its header does not say. */
    RATE_UNIT("rateUnit", "seconds", "minutes", "hours", "days"),
    /** Whether 85 is 85%, or 85 times as fast. */
    EFFICIENCY_SCALE("efficiencyScale", "percent", "factor"),
    /** What 0 is in a matrix of times. */
    ZERO_TIME("zeroTime", "cannot", "instant"),
    /** Whether a due time of 00:00 is the start of its day or stands for the whole day. */
    MIDNIGHT_DUE("midnightDue", "startOfDay", "endOfDay");

    private final String key;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> options;

    SheetSetting(String key, String... options) {
        this.key = key;
        this.options = List.of(options);
    }

    public static List<String> keys() {
        return Arrays.stream(values()).map(SheetSetting::key).toList();
    }

    public String key() {
        return key;
    }

    public List<String> options() {
        return options;
    }

    /** The flag that gives the setting this value. */
    public String flag(String option) {
        return Flags.set(key, option);
    }
}
