package dev.telar.sheet.grid;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds the sheets and the styles of an .ods workbook. */
final class OdsGrids {

    private static final String MANIFEST = "META-INF/manifest.xml";

    private OdsGrids() {}

    static List<Grid> read(Path file, ZipParts parts, WorkbookLimits limits) throws IOException {
        if (hasPassword(parts)) {
            throw Refusals.password(file);
        }
        OdsStyles styles = new OdsStyles();
        parts.forEachChild("styles.xml", styles::read);
        try (Xml xml = parts.open("content.xml")) {
            while (xml.nextChild(1)) {
                if (!xml.name().equals("body")) {
                    styles.read(xml);
                } else if (xml.nextChild(2) && xml.name().equals("spreadsheet")) {
                    return sheets(file, xml, styles, limits);
                }
            }
        }
        throw Refusals.noWorkbook(file);
    }

    private static List<Grid> sheets(Path file, Xml xml, OdsStyles styles, WorkbookLimits limits) throws IOException {
        List<Grid> grids = new ArrayList<>();
        boolean from1904 = false;
        while (xml.nextChild(3)) {
            if (xml.name().equals("calculation-settings")) {
                while (xml.nextChild(4)) {
                    from1904 |= xml.name().equals("null-date")
                            && xml.attribute("date-value").startsWith("1904");
                }
            } else if (xml.name().equals("table") && !isOfAnotherFile(xml.attribute("name"))) {
                SheetCells sheet =
                        new SheetCells(file, xml.attribute("name"), styles.hides(xml.attribute("style-name")), limits);
                new OdsCells(xml, sheet, styles, from1904, limits).read();
                grids.add(sheet.grid());
            }
        }
        return grids;
    }

    /** What formulas take from other files is kept in tables with names such as 'plan.ods'#Orders. */
    private static boolean isOfAnotherFile(String name) {
        return name.startsWith("'") && name.contains("'#");
    }

    private static boolean hasPassword(ZipParts parts) throws IOException {
        if (parts.has(MANIFEST)) {
            try (Xml xml = parts.open(MANIFEST)) {
                while (xml.nextWithin(1)) {
                    if (xml.name().equals("encryption-data")) {
                        return true;
                    }
                }
            }
        }
        return false;
    }
}
