package dev.telar.sheet.grid;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.table.Place;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads the sheets of an .xlsx workbook. A formula counts as the result that was saved with it. */
final class XlsxGrids {

    /** Excel keeps 15 digits, and writes 17. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final boolean from1904;
    private final WorkbookLimits limits;
    private final Map<List<Object>, CellFormat> formats = new HashMap<>();

    private XlsxGrids(boolean from1904, WorkbookLimits limits) {
        this.limits = limits;
        this.from1904 = from1904;
    }

    static List<Grid> read(Path file) {
        try {
            return sheets(file, new WorkbookLimits(file));
        } catch (BadInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new BadInputException(
                    file + ": this cannot be read as a workbook (" + Names.printable(String.valueOf(e.getMessage()))
                            + "). Open it, and save it again as an Excel workbook (.xlsx).");
        }
    }

    private static List<Grid> sheets(Path file, WorkbookLimits limits) throws IOException {
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            XlsxGrids reader = new XlsxGrids(workbook.isDate1904(), limits);
            List<Grid> grids = new ArrayList<>();
            for (Sheet sheet : workbook.getSheets().toList()) {
                Place place = new Place(file + ", sheet " + Names.printable(sheet.getName()), 0, 0, true);
                try (Stream<Row> rows = sheet.openStream()) {
                    List<Grid.Line> lines = rows.map(row -> reader.line(row, place))
                            .filter(line -> !line.values().isEmpty())
                            .toList();
                    MergedCells.spread(
                            file,
                            sheet.getId(),
                            lines,
                            (line, added) -> limits.hold(added, place.at(line.number(), 0)));
                    grids.add(new Grid(
                            sheet.getName(), place, lines, false, sheet.getVisibility() != SheetVisibility.VISIBLE));
                }
            }
            return grids;
        }
    }

    private Grid.Line line(Row row, Place sheet) {
        int width = row.getCellCount();
        while (width > 0 && value(row.getCell(width - 1)).isBlank()) {
            width--;
        }
        limits.hold(width, sheet.at(row.getRowNum(), 0));
        List<Grid.Value> values = new ArrayList<>(width);
        IntStream.range(0, width).forEach(column -> values.add(value(row.getCell(column))));
        return new Grid.Line(row.getRowNum(), values);
    }

    private Grid.Value value(@Nullable Cell cell) {
        if (cell == null) {
            return Grid.Value.BLANK;
        }
        if (cell.getValue() instanceof BigDecimal number) {
            int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
            String code = Objects.requireNonNullElse(cell.getDataFormatString(), "");
            return formats.computeIfAbsent(List.of(id, code), key -> CellFormat.of(id, code))
                    .show(number.round(DIGITS), from1904);
        }
        if (cell.getValue() == null) {
            return cell.getType() == CellType.FORMULA && !savedEmptyText(cell)
                    ? Grid.Value.ofText(Grid.Value.NO_RESULT)
                    : Grid.Value.BLANK;
        }
        return Grid.Value.ofText(ESCAPE.matcher(cell.getValue().toString())
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16)))));
    }

    /**
     * An empty result looks like none, but only a formula with an empty string, or one that copies a cell, gives it.
     */
    private static boolean savedEmptyText(Cell cell) {
        return cell.getRawValue() != null
                && (cell.getFormula() == null || cell.getFormula().contains("\"\""));
    }
}
