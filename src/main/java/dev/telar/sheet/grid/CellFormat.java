package dev.telar.sheet.grid;

import dev.telar.model.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What a workbook's number format makes of a number: a date, a time, a percentage, or digits among other text.
 *
 * @param twoPart whether a time shows its hours and no seconds
 */
record CellFormat(boolean date, boolean time, boolean twoPart, boolean percent, DigitMask mask) {

    private static final long SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_466;
    /** Excel keeps 15 digits, and writes 17. */
    private static final MathContext DIGITS = new MathContext(15);
    /** Quoted text, escapes, and brackets other than those of elapsed time. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|am/pm|general|estándar|standard");
    /** Built-in formats that are hours and minutes in Chinese, and dates in Japanese and Korean. */
    private static final Set<Integer> DATE_OR_CLOCK = Set.of(34, 52, 55);

    static final CellFormat GENERAL = of("General");

    /** A format that the workbook does not spell out goes by its id. */
    static CellFormat of(int id, String code) {
        if (!code.isEmpty()) {
            return of(code);
        }
        return DATE_OR_CLOCK.contains(id) ? new CellFormat(true, false, true, false, GENERAL.mask) : of(builtIn(id));
    }

    static CellFormat of(String code) {
        String plain = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean hours = plain.contains("h");
        boolean seconds = plain.contains("s");
        boolean time = hours || seconds || plain.contains("[m");
        boolean date = plain.contains("d") || plain.contains("y") || (!time && plain.contains("m"));
        return new CellFormat(date, time, hours && !seconds && !date, plain.contains("%"), DigitMask.of(code));
    }

    /**
     * A code of the same kind as a built-in format (ECMA-376, part 1, 18.8.30). One that is a date in some languages
     * and a time in others counts as a date, which shows a number under 1 as a time.
     */
    private static String builtIn(int id) {
        return switch (id) {
            case 9, 10, 67, 68 -> "0%";
            case 14, 15, 16, 17, 27, 28, 29, 30, 31, 35, 36, 50, 51, 53, 54, 56, 57, 58, 71, 72, 73, 74, 81 -> "y-m-d";
            case 18, 20, 32, 75 -> "h:mm";
            case 19, 21, 33, 45, 46, 47, 76, 78, 79, 80 -> "h:mm:ss";
            case 22, 77 -> "y-m-d h:mm";
            default -> "General";
        };
    }

    /** The day that a workbook counts from. */
    static LocalDateTime dayZero(boolean from1904) {
        return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    Grid.Value show(BigDecimal saved, boolean from1904) {
        BigDecimal number = saved.round(DIGITS);
        if ((date || time) && number.signum() >= 0 && number.doubleValue() < LAST_DAY) {
            long seconds = Math.round(number.doubleValue() * SECONDS_A_DAY);
            return Grid.Value.ofText(date && seconds >= SECONDS_A_DAY ? moment(seconds, from1904) : clock(seconds));
        }
        if (Math.abs(number.scale()) > 100) {
            String scientific = number.stripTrailingZeros().toString();
            return Grid.Value.ofNumber(scientific, scientific, "");
        }
        String digits =
                Decimals.trimmed(percent ? number.movePointRight(2) : number).toPlainString();
        return mask.show(percent ? digits + "%" : digits);
    }

    private String clock(long seconds) {
        String minutes = String.format(Locale.ROOT, "%d:%02d", seconds / 3_600, seconds / 60 % 60);
        return twoPart && seconds % 60 == 0 ? minutes : String.format(Locale.ROOT, "%s:%02d", minutes, seconds % 60);
    }

    /** A date that is shown without a time, and has none, is a whole day. */
    private String moment(long seconds, boolean from1904) {
        LocalDateTime moment = dayZero(from1904).plusSeconds(seconds);
        return !time && seconds % SECONDS_A_DAY == 0 ? moment.toLocalDate().toString() : moment.toString();
    }
}
