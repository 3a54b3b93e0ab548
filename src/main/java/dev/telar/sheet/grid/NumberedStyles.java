package dev.telar.sheet.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The styles of an Excel workbook. A cell gives its style's number, and a style gives the id of its format. */
final class NumberedStyles {

    private final Map<Integer, String> codes = new HashMap<>();
    private final List<Integer> ids = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();

    void addFormat(int id, String code) {
        codes.put(id, code);
    }

    void addStyle(int formatId) {
        ids.add(formatId);
    }

    /** A style that the workbook lacks has no format. */
    CellFormat format(int style) {
        return style < 0 || style >= ids.size()
                ? CellFormat.GENERAL
                : formats.computeIfAbsent(ids.get(style), id -> CellFormat.of(id, codes.getOrDefault(id, "")));
    }
}
