package dev.telar.sheet.grid;

import java.io.IOException;

/** Reads the number formats of an .xlsx workbook. Those of conditional styles may reuse an id, and do not count. */
final class XlsxStyles {

    private XlsxStyles() {}

    static NumberedStyles read(ZipParts parts, String part) throws IOException {
        NumberedStyles styles = new NumberedStyles();
        if (parts.has(part)) {
            try (Xml xml = parts.open(part)) {
                while (xml.nextChild(1)) {
                    String list = xml.name();
                    while (xml.nextChild(2)) {
                        if (list.equals("numFmts")) {
                            styles.addFormat(xml.number("numFmtId", -1), xml.attribute("formatCode"));
                        } else if (list.equals("cellXfs")) {
                            styles.addStyle(xml.number("numFmtId", 0));
                        }
                    }
                }
            }
        }
        return styles;
    }
}
