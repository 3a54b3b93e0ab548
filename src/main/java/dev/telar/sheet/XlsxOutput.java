package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.table.Moment;
import dev.telar.table.OutputTable;
import dev.telar.table.file.OutputFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of a workbook. Text is always a string cell, so nothing in it runs as a formula. */
public final class XlsxOutput {

    private static final int MAX_DIGITS = 15;
    private static final int LONGEST_TEXT = 32_767;
    private static final int WIDEST = 90;
    private static final String TEXT = "@";
    /** What XML cannot hold, and text that looks like the escape for it. */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private static final Pattern LOCAL =
            Pattern.compile("([2-9]\\d{3}-\\d\\d-\\d\\d)(?:[T ]((?:[01]\\d|2[0-3]):\\d\\d(?::\\d\\d)?))?");

    private XlsxOutput() {}

    public static void write(Path file, List<OutputTable> sheets) {
        write(file, sheets, Map.of());
    }

    /** Also attaches a comment to each header cell. {@code notes} maps a sheet's name to one text for each column. */
    static void write(Path file, List<OutputTable> sheets, Map<String, List<String>> notes) {
        for (OutputTable sheet : sheets) {
            if (sheet.rows().size() >= Worksheet.MAX_ROWS
                    || sheet.header().size() > Worksheet.MAX_COLS
                    || sheet.rows().stream()
                            .flatMap(List::stream)
                            .anyMatch(cell -> cell instanceof String text && text.length() > LONGEST_TEXT)) {
                throw new BadInputException(file + ": " + sheet.name()
                        + " is more than a sheet can hold: 1,048,575 rows, 16,384 columns,"
                        + " and 32,767 letters in a cell. Use JSON or CSV.");
            }
        }
        OutputFile.writeBytes(file, out -> {
            try (Workbook workbook = new Workbook(out, "Telar", "1.0")) {
                for (OutputTable sheet : sheets) {
                    Worksheet page = workbook.newWorksheet(sheet.name());
                    fill(page, sheet);
                    List<String> own = notes.getOrDefault(sheet.name(), List.of());
                    IntStream.range(0, own.size()).forEach(column -> page.comment(0, column, own.get(column)));
                }
            }
        });
    }

    private static void fill(Worksheet page, OutputTable sheet) {
        List<String> header = sheet.header();
        for (int column = 0; column < header.size(); column++) {
            int width = header.get(column).length();
            page.value(0, column, escaped(header.get(column)));
            int own = column;
            boolean figures = sheet.rows().stream()
                    .anyMatch(row -> row.get(own) instanceof Number || row.get(own) instanceof Moment);
            asText(page.style(0, column).bold().fillColor("DDE6F1"), figures);
            if (sheet.holdsIds(header.get(column))) {
                // So that 007 stays 007 when someone types it in.
                page.style(column).format(TEXT).set();
            }
            for (int row = 0; row < sheet.rows().size(); row++) {
                Object value = sheet.rows().get(row).get(column);
                if (value != null) {
                    put(page, row + 1, column, value, figures);
                    width = Math.max(width, OutputTable.spell(value).length());
                }
            }
            page.width(column, Math.min(WIDEST, Math.max(9, width + 4)));
        }
        page.freezePane(0, 1);
        page.repeatRows(0);
        page.pageOrientation("landscape");
        page.setFitToPage(true);
        page.fitToHeight((short) 0);
    }

    /** What a cell cannot hold exactly, such as a 16th digit or a time zone's offset, goes in as text. */
    private static void put(Worksheet page, int row, int column, Object value, boolean amongFigures) {
        Matcher local = LOCAL.matcher(value instanceof Moment moment ? moment.text() : "");
        if (local.matches()) {
            String time = local.group(2);
            LocalTime clock = time == null ? LocalTime.MIDNIGHT : LocalTime.parse(time);
            page.value(row, column, LocalDate.parse(local.group(1)).atTime(clock));
            String clockFormat = time == null ? "" : time.length() > 5 ? " hh:mm:ss" : " hh:mm";
            page.style(row, column).format("yyyy-mm-dd" + clockFormat).set();
        } else if (value instanceof Number number
                && new BigDecimal(number.toString()).stripTrailingZeros().precision() <= MAX_DIGITS) {
            page.value(row, column, number);
        } else {
            page.value(row, column, escaped(OutputTable.spell(value)));
            asText(page.style(row, column), amongFigures);
        }
    }

    private static void asText(StyleSetter style, boolean amongFigures) {
        style.format(TEXT)
                .horizontalAlignment(amongFigures ? "right" : "left")
                .indent(amongFigures ? 0 : 1)
                .set();
    }

    private static String escaped(String text) {
        return UNSAFE.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
    }
}
