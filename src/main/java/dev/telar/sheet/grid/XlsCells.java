package dev.telar.sheet.grid;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RecordBase;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Reads the cells of an .xls workbook from its records. A formula counts as the result that was saved with it. */
final class XlsCells {

    private final PlaceholderResults placeholders;
    private final NumberedStyles styles = new NumberedStyles();
    private final List<Grid.Value> strings = new ArrayList<>();
    private boolean from1904;
    /** A formula whose result is text, which follows in a record of its own. */
    private @Nullable FormulaRecord awaitingText;

    XlsCells(PlaceholderResults placeholders) {
        this.placeholders = placeholders;
    }

    /** Takes a record that all sheets share. */
    void share(RecordBase record) {
        if (record instanceof FormatRecord format) {
            styles.addFormat(format.getIndexCode(), format.getFormatString());
        } else if (record instanceof ExtendedFormatRecord style) {
            styles.addStyle(style.getFormatIndex());
        } else if (record instanceof DateWindow1904Record dates) {
            from1904 = dates.getWindowing() == 1;
        } else if (record instanceof SSTRecord table) {
            for (int i = 0; i < table.getNumUniqueStrings(); i++) {
                strings.add(Grid.Value.ofText(table.getString(i).getString()));
            }
        }
    }

    /** Takes a record of a sheet. */
    void read(RecordBase record, SheetCells sheet) {
        if (record instanceof NumberRecord cell) {
            put(sheet, cell, number(cell, cell.getValue()));
        } else if (record instanceof LabelSSTRecord cell) {
            put(sheet, cell, strings.get(cell.getSSTIndex()));
        } else if (record instanceof LabelRecord cell) {
            put(sheet, cell, Grid.Value.ofText(cell.getValue()));
        } else if (record instanceof BoolErrRecord cell) {
            Grid.Value value =
                    cell.isBoolean() ? SavedValues.truth(cell.getBooleanValue()) : error(cell.getErrorValue());
            put(sheet, cell, value);
        } else if (record instanceof FormulaRecord cell) {
            readFormula(cell, sheet);
        } else if (record instanceof StringRecord text && awaitingText != null) {
            put(sheet, awaitingText, Grid.Value.ofText(text.getString()));
            awaitingText = null;
        } else if (record instanceof MergeCellsRecord merges) {
            for (int i = 0; i < merges.getNumAreas(); i++) {
                CellRangeAddress area = merges.getAreaAt(i);
                sheet.merge(new CellRange(
                        area.getFirstRow() + 1, area.getFirstColumn(), area.getLastRow() + 1, area.getLastColumn()));
            }
        }
    }

    /** The stand-in for a result is 0 with some writers, and empty text with others. */
    private void readFormula(FormulaRecord cell, SheetCells sheet) {
        CellType type = cell.getCachedResultType();
        awaitingText = cell.hasCachedResultString() ? cell : null;
        if (type == CellType.NUMERIC ? cell.getValue() == 0 : type == CellType.STRING && awaitingText == null) {
            placeholders.suspect(sheet, CellRange.of(cell.getRow() + 1, cell.getColumn()));
        } else {
            placeholders.trust();
        }
        put(
                sheet,
                cell,
                switch (type) {
                    case NUMERIC -> number(cell, cell.getValue());
                    case BOOLEAN -> SavedValues.truth(cell.getCachedBooleanValue());
                    case ERROR -> error(cell.getCachedErrorValue());
                    default -> Grid.Value.BLANK;
                });
    }

    private Grid.Value number(CellValueRecordInterface cell, double number) {
        return Double.isFinite(number)
                ? styles.format(cell.getXFIndex()).show(BigDecimal.valueOf(number), from1904)
                : SavedValues.error("#NUM!");
    }

    private static Grid.Value error(int code) {
        return SavedValues.error(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "");
    }

    private static void put(SheetCells sheet, CellValueRecordInterface cell, Grid.Value value) {
        sheet.put(cell.getRow() + 1, cell.getColumn(), value);
    }
}
