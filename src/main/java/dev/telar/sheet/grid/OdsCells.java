package dev.telar.sheet.grid;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * Reads the cells of one sheet of an .ods workbook. Equal rows and cells are saved once with a count, and are written
 * out only if they hold something. A formula counts as the result that was saved with it.
 */
final class OdsCells {

    private static final String OFFICE = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static final String CALC = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";
    private static final CellFormat PERCENT = CellFormat.of("0%");
    private static final Set<String> SPANS =
            Set.of("span", "a", "ruby", "ruby-base", "date", "time", "sheet-name", "title");
    /** LibreOffice may save a formula's truth as a number, and tell it only by the word that it shows. */
    private static final Set<String> TRUTHS =
            Set.of("TRUE", "FALSE", "VERDADERO", "VERDADEIRO", "FALSO", "WAHR", "FALSCH", "VRAI", "FAUX");

    private final Xml xml;
    private final SheetCells sheet;
    private final OdsStyles styles;
    private final boolean from1904;
    private final WorkbookLimits limits;
    /** The style for cells that name none, by the first column of each run of columns. */
    private final NavigableMap<Integer, String> columnStyles = new TreeMap<>(Map.of(0, ""));

    private int nextColumn;
    private int nextRow = 1;

    /** The cursor stands on the sheet's element. */
    OdsCells(Xml xml, SheetCells sheet, OdsStyles styles, boolean from1904, WorkbookLimits limits) {
        this.xml = xml;
        this.sheet = sheet;
        this.styles = styles;
        this.from1904 = from1904;
        this.limits = limits;
    }

    /** Rows and columns may lie in groups within groups. */
    void read() throws IOException {
        int table = xml.depth();
        while (xml.nextWithin(table)) {
            if (xml.name().equals("table-row")) {
                readRow();
            } else if (xml.name().equals("table-column")) {
                columnStyles.put(nextColumn, xml.attribute("default-cell-style-name"));
                nextColumn = Math.addExact(nextColumn, count("number-columns-repeated"));
                columnStyles.put(nextColumn, "");
            } else if (!xml.name().startsWith("table-")) {
                xml.skip();
            }
        }
    }

    private void readRow() throws IOException {
        int first = nextRow;
        nextRow = Math.addExact(first, count("number-rows-repeated"));
        String rowStyle = xml.attribute("default-cell-style-name");
        int row = xml.depth();
        int column = 0;
        while (xml.nextChild(row)) {
            if (xml.name().endsWith("table-cell")) {
                int end = Math.addExact(column, count("number-columns-repeated"));
                readCell(new CellRange(first, column, nextRow - 1, end - 1), rowStyle);
                column = end;
            }
        }
    }

    private void readCell(CellRange run, String rowStyle) throws IOException {
        int down = count("number-rows-spanned") - 1;
        int across = count("number-columns-spanned") - 1;
        String style = xml.attribute("style-name").isEmpty() ? rowStyle : xml.attribute("style-name");
        Saved saved = saved();
        if (saved.type().isEmpty() && saved.content().isBlank()) {
            if (down > 0) {
                merge(run.firstRow(), run, down, across);
            }
            return;
        }
        int from = run.firstColumn();
        while (from <= run.lastColumn()) {
            // A run of equal cells may cross columns whose styles differ.
            Integer change = style.isEmpty() ? columnStyles.higherKey(from) : null;
            int to = change == null ? run.lastColumn() : Math.min(run.lastColumn(), change - 1);
            String own = style.isEmpty()
                    ? Objects.requireNonNull(columnStyles.floorEntry(from)).getValue()
                    : style;
            Grid.Value value = value(saved, styles.format(own));
            if (value.isBlank()) {
                return;
            }
            sheet.fill(new CellRange(run.firstRow(), from, run.lastRow(), to), value);
            from = to + 1;
        }
        for (int row = run.firstRow(); down + across > 0 && row <= run.lastRow(); row++) {
            merge(row, run, down, across);
        }
    }

    private void merge(int row, CellRange run, int down, int across) {
        sheet.merge(new CellRange(
                row, run.firstColumn(), Math.addExact(row, down), Math.addExact(run.firstColumn(), across)));
    }

    /** What a cell holds, before its format is known. Text has an empty type. */
    private record Saved(String type, String content) {}

    private Saved saved() throws IOException {
        String type = xml.attribute(OFFICE, "value-type");
        boolean error = xml.attribute(CALC, "value-type").equals("error");
        boolean formula = !xml.attribute("formula").isEmpty();
        String content = xml.attribute(
                OFFICE,
                switch (type) {
                    case "date", "time", "boolean", "string" -> type + "-value";
                    default -> "value";
                });
        List<String> paragraphs = paragraphs();
        String shown = String.join("\n", paragraphs);
        if (error || (formula && shown.matches("Err:\\d+|#N/A|#[A-Z/0]+[!?]"))) {
            return new Saved("error", shown);
        }
        if (formula && content.matches("[01]") && TRUTHS.contains(shown)) {
            return new Saved("boolean", content);
        }
        if (!content.isEmpty()) {
            return new Saved(type.equals("string") ? "" : type, content);
        }
        return new Saved("", formula && paragraphs.isEmpty() && !type.equals("string") ? Grid.Value.NO_RESULT : shown);
    }

    private Grid.Value value(Saved saved, CellFormat format) {
        return switch (saved.type()) {
            case "float", "currency" -> SavedValues.number(saved.content(), format, from1904);
            case "percentage" -> SavedValues.number(saved.content(), format.percent() ? format : PERCENT, from1904);
            case "date", "time" -> SavedValues.iso(saved.content(), format, from1904);
            case "boolean" -> SavedValues.truth(Xml.isTrue(saved.content()));
            case "error" -> SavedValues.error(saved.content());
            default -> Grid.Value.ofText(saved.content());
        };
    }

    /** The cell's paragraphs, without its comment, its drawings and its phonetic guides. */
    private List<String> paragraphs() throws IOException {
        List<String> paragraphs = new ArrayList<>();
        int cell = xml.depth();
        while (xml.nextChild(cell)) {
            if (xml.name().equals("p") || xml.name().equals("h")) {
                StringBuilder text = new StringBuilder();
                while (xml.nextWithin(cell + 1, text)) {
                    readMark(text);
                }
                paragraphs.add(text.toString());
            }
        }
        return paragraphs;
    }

    private void readMark(StringBuilder text) throws IOException {
        switch (xml.name()) {
            case "s" -> {
                limits.unpack(count("c"));
                text.append(" ".repeat(count("c")));
            }
            case "tab" -> text.append('\t');
            case "line-break" -> text.append('\n');
            default -> {
                if (!SPANS.contains(xml.name())) {
                    xml.skip();
                }
            }
        }
    }

    private int count(String attribute) {
        return Math.max(1, xml.number(attribute, 1));
    }
}
