package dev.telar.sheet.cells;

import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.NumberText;
import dev.telar.table.Kind;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Statistics on all the cells of one column, which decide how to read a cell that is ambiguous by itself. */
final class ColumnProfile {

    private static final double MIN_PERCENT = 10;
    private static final double MAX_PERCENT = 150;
    private static final int HOURS_A_DAY = 24;
    private static final Pattern MIDNIGHT =
            Pattern.compile(".*[T ](0?0:00(:00(\\.0+)?)?|12:00(:00)? ?(?i:a\\.? ?m\\.?))");

    /** A spreadsheet's count of days from 2020 to 2036, or a date such as 20270302. */
    private static final Pattern DATE_AS_NUMBER = Pattern.compile("4[4-9]\\d{3}([.,]\\d+)?|20[2-4]\\d[01]\\d[0-3]\\d");

    /** Whether every plain share but 0 lies between 10 and 150. */
    boolean percentages = true;

    boolean midnights = true;
    boolean datesAsNumbers = true;

    /** Whether some time, such as 45:00, starts with 24 or more, which suggests minutes and seconds. */
    boolean longClocks;

    private boolean hasWholeNumbers;

    /** The marks that stand before three digits of which the last is 0, as in 2.400. */
    private final Set<Character> paddedMarks = new HashSet<>();

    private final Set<String> said = new HashSet<>();

    void observe(RawRow.Field field, Kind kind) {
        String text = field.value().number();
        if (!field.value().exact()) {
            hasWholeNumbers =
                    hasWholeNumbers || (text.length() <= 3 && text.chars().allMatch(Character::isDigit));
            if (text.length() > 4 && text.endsWith("0") && ".,".indexOf(text.charAt(text.length() - 4)) >= 0) {
                paddedMarks.add(text.charAt(text.length() - 4));
            }
        }
        if (kind == Kind.SHARE && !field.text().endsWith("%")) {
            double share = NumberText.number(text, true)
                    .or(() -> NumberText.number(text, false))
                    .map(BigDecimal::doubleValue)
                    .orElse(0.0);
            percentages &= share == 0 || (share >= MIN_PERCENT && share <= MAX_PERCENT);
        } else if (kind == Kind.INSTANT && text.chars().anyMatch(Character::isDigit)) {
            midnights = midnights && MIDNIGHT.matcher(text).matches();
            datesAsNumbers = datesAsNumbers && DATE_AS_NUMBER.matcher(text).matches();
        } else if (kind == Kind.DURATION && text.contains(":") && NumberText.isShortClock(text)) {
            longClocks |= Integer.parseInt(text.substring(0, text.indexOf(':'))) >= HOURS_A_DAY;
        }
    }

    /**
     * The marks that must be thousands separators. A program that pads 2.4 to 2.400 would also pad 650, so beside a
     * bare 650 the mark in 2.400 separates thousands.
     */
    Set<Character> thousandsMarks() {
        return hasWholeNumbers ? paddedMarks : Set.of();
    }

    /** Whether this is the first time that a topic comes up in the column, so that it is logged or warned of once. */
    boolean isFirst(String topic) {
        return said.add(topic);
    }
}
