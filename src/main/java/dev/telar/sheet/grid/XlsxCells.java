package dev.telar.sheet.grid;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the cells of an .xlsx workbook's sheets. A formula counts as the result that was saved with it. */
record XlsxCells(List<Grid.Value> strings, NumberedStyles styles, boolean from1904, PlaceholderResults placeholders) {

    private static final Pattern ZERO = Pattern.compile("0(?:\\.0*)?");

    void read(Xml xml, SheetCells sheet) throws IOException {
        while (xml.nextChild(1)) {
            if (xml.name().equals("sheetData")) {
                readRows(xml, sheet);
            } else if (xml.name().equals("mergeCells")) {
                while (xml.nextChild(2)) {
                    if (xml.attribute("ref").matches("\\$?[A-Z]+\\$?\\d+:\\$?[A-Z]+\\$?\\d+")) {
                        sheet.merge(CellRange.parse(xml.attribute("ref")));
                    }
                }
            }
        }
    }

    /** A row or a cell that does not say where it is follows the one before. */
    private void readRows(Xml xml, SheetCells sheet) throws IOException {
        int row = 0;
        while (xml.nextChild(2)) {
            row = xml.number("r", row + 1);
            int column = -1;
            while (xml.nextChild(3)) {
                if (xml.name().equals("c")) {
                    String reference = xml.attribute("r");
                    CellRange cell = reference.isEmpty() ? CellRange.of(row, column + 1) : CellRange.parse(reference);
                    row = cell.firstRow();
                    column = cell.firstColumn();
                    sheet.put(row, column, readCell(xml, sheet, cell));
                }
            }
        }
    }

    private Grid.Value readCell(Xml xml, SheetCells sheet, CellRange cell) throws IOException {
        String type = xml.attribute("t");
        CellFormat format = styles.format(xml.number("s", 0));
        String saved = null;
        CellRange results = null;
        while (xml.nextChild(4)) {
            switch (xml.name()) {
                case "v" -> saved = type.equals("inlineStr") && saved != null ? saved : xml.text();
                case "is" -> saved = XlsxStrings.runs(xml);
                case "f" -> {
                    boolean array = xml.attribute("t").equals("array")
                            && !xml.attribute("ref").isEmpty();
                    results = array ? CellRange.parse(xml.attribute("ref")) : cell;
                }
                default -> xml.skip();
            }
        }
        boolean text = type.equals("str") || type.equals("inlineStr");
        if (saved == null || (!text && saved.isBlank())) {
            return results == null ? Grid.Value.BLANK : SavedValues.NO_RESULT;
        }
        if (results != null) {
            if (!type.equals("s") && !type.equals("b") && ZERO.matcher(saved).matches()) {
                placeholders.suspect(sheet, results);
            } else {
                placeholders.trust();
            }
        }
        return value(type, saved, format);
    }

    private Grid.Value value(String type, String saved, CellFormat format) {
        return switch (type) {
            case "s" -> strings.get(Integer.parseInt(saved.strip()));
            case "str", "inlineStr" -> Grid.Value.ofText(XlsxStrings.unescape(saved));
            case "b" -> SavedValues.truth(Xml.isTrue(saved));
            case "e" -> SavedValues.error(saved);
            case "d" -> SavedValues.iso(saved, format, from1904);
            default -> SavedValues.number(saved, format, from1904);
        };
    }
}
