package dev.telar.sheet.grid;

import dev.telar.sheet.text.ReservedWords;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Pattern;

/** Turns what a workbook saves in a cell into a value, alike for every kind of workbook. */
final class SavedValues {

    static final Grid.Value NO_RESULT = Grid.Value.ofText(Grid.Value.NO_RESULT);

    private static final CellFormat DATE = CellFormat.of("y-m-d");
    private static final CellFormat TIME = CellFormat.of("h:mm:ss");
    private static final double SECONDS_A_DAY = 86_400;
    private static final int MAX_DIGITS = 1_100;
    private static final Pattern ZONE = Pattern.compile("(?:Z|[-+]\\d\\d:\\d\\d)$");

    private SavedValues() {}

    /** What is no number stays text. */
    static Grid.Value number(String saved, CellFormat format, boolean from1904) {
        try {
            return saved.isBlank() || saved.length() > MAX_DIGITS
                    ? Grid.Value.ofText(saved)
                    : format.show(new BigDecimal(saved.strip()), from1904);
        } catch (NumberFormatException | ArithmeticException e) {
            return Grid.Value.ofText(saved);
        }
    }

    /** A date, a time of day or a duration in ISO 8601. A sheet has no time zones, so an offset is passed over. */
    static Grid.Value iso(String saved, CellFormat format, boolean from1904) {
        String text = ZONE.matcher(saved.strip()).replaceFirst("");
        boolean fits = format.date() || format.time();
        try {
            if (text.contains("P") || !text.contains("-")) {
                Duration length = text.contains("P")
                        ? Duration.parse(text)
                        : Duration.between(LocalTime.MIN, LocalTime.parse(text.replace("T", "")));
                return (fits ? format : TIME).show(days(length), from1904);
            }
            LocalDateTime moment = LocalDateTime.parse(text.contains("T") ? text : text + "T00:00");
            Duration since = Duration.between(CellFormat.dayZero(from1904), moment);
            return since.isNegative() ? Grid.Value.ofText(text) : (fits ? format : DATE).show(days(since), from1904);
        } catch (DateTimeException e) {
            return Grid.Value.ofText(saved);
        }
    }

    static Grid.Value truth(boolean saved) {
        return Grid.Value.ofText(String.valueOf(saved));
    }

    /** An error that only one spreadsheet knows, such as Err:502, must not pass for text. */
    static Grid.Value error(String saved) {
        return Grid.Value.ofText(ReservedWords.isError(saved) ? saved : "#VALUE!");
    }

    private static BigDecimal days(Duration length) {
        return BigDecimal.valueOf((length.getSeconds() + length.getNano() / 1e9) / SECONDS_A_DAY);
    }
}
