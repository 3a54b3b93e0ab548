package dev.telar.sheet.grid;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The styles of an .ods workbook: the number format of each style of cells, and the styles that hide a sheet. */
final class OdsStyles {

    private static final int MAX_ANCESTORS = 100;

    private record CellStyle(String parent, String numberStyle) {}

    private final Map<String, CellStyle> cellStyles = new HashMap<>();
    private final Map<String, OdsFormat> numberStyles = new HashMap<>();
    private final Set<String> hiding = new HashSet<>();
    private final Map<String, CellFormat> formats = new HashMap<>();

    /** Takes the styles among the children of the element that has just opened. */
    void read(Xml xml) throws IOException {
        int list = xml.depth();
        while (xml.nextChild(list)) {
            String name = xml.attribute("name");
            String family = xml.name().equals("style") ? xml.attribute("family") : "";
            if (family.equals("table-cell")) {
                cellStyles.put(
                        name, new CellStyle(xml.attribute("parent-style-name"), xml.attribute("data-style-name")));
            } else if (family.equals("table")) {
                while (xml.nextChild(list + 1)) {
                    if (xml.attribute("display").equals("false")) {
                        hiding.add(name);
                    }
                }
            } else if (xml.name().matches("(?:number|currency|percentage|date|time|text)-style")) {
                numberStyles.put(name, OdsFormat.read(xml));
            }
        }
    }

    boolean hides(String sheetStyle) {
        return hiding.contains(sheetStyle);
    }

    CellFormat format(String cellStyle) {
        return formats.computeIfAbsent(cellStyle, this::inherited);
    }

    private CellFormat inherited(String cellStyle) {
        CellStyle style = cellStyles.get(cellStyle);
        for (int step = 0; style != null && step < MAX_ANCESTORS; step++) {
            OdsFormat format = numberStyles.get(style.numberStyle());
            if (format != null) {
                return CellFormat.of(
                        numberStyles.getOrDefault(format.firstSection(), format).code());
            }
            style = cellStyles.get(style.parent());
        }
        return CellFormat.GENERAL;
    }
}
