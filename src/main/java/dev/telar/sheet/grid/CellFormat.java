package dev.telar.sheet.grid;

import dev.telar.model.Decimals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** What a workbook's number format makes of a number: a date, a time, a percentage, or digits among other text. */
record CellFormat(boolean date, boolean time, boolean percent, DigitMask mask) {

    private static final long SECONDS_A_DAY = 86_400;
    private static final int LAST_DAY = 2_958_466;
    /** Quoted text, escapes, and brackets other than those of elapsed time. */
    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|am/pm|general|estándar");

    /** The formats that are built in go by their id (ECMA-376, part 1, 18.8.30). */
    static CellFormat of(int id, String code) {
        String plain = LITERALS.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean time = (id >= 18 && id <= 22) || (id >= 45 && id <= 47) || plain.contains("h") || plain.contains("s");
        boolean date = (id >= 14 && id <= 17)
                || id == 22
                || plain.contains("d")
                || plain.contains("y")
                || (!time && plain.contains("m"));
        return new CellFormat(date, time, id == 9 || id == 10 || plain.contains("%"), DigitMask.of(code));
    }

    Grid.Value show(BigDecimal number, boolean from1904) {
        if ((date || time) && number.signum() >= 0 && number.doubleValue() < LAST_DAY) {
            long seconds = Math.round(number.doubleValue() * SECONDS_A_DAY);
            return Grid.Value.ofText(
                    date && seconds >= SECONDS_A_DAY
                            ? moment(seconds, from1904)
                            : String.format(
                                    Locale.ROOT, "%d:%02d:%02d", seconds / 3_600, seconds / 60 % 60, seconds % 60));
        }
        if (Math.abs(number.scale()) > 100) {
            return Grid.Value.ofNumber(number.toString(), number.toString(), "");
        }
        String digits =
                Decimals.trimmed(percent ? number.movePointRight(2) : number).toPlainString();
        return mask.show(percent ? digits + "%" : digits);
    }

    /** A date that is shown without a time, and has none, is a whole day. */
    private String moment(long seconds, boolean from1904) {
        LocalDateTime moment = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plusSeconds(seconds);
        return !time && seconds % SECONDS_A_DAY == 0 ? moment.toLocalDate().toString() : moment.toString();
    }
}
