package dev.telar.sheet.grid;

import java.util.ArrayList;
import java.util.List;

/**
 * Detects formula results that were never calculated. A program that cannot calculate saves the same placeholder, such
 * as 0, with every formula. Any other result shows that the workbook was calculated, and then all results are trusted.
 */
final class PlaceholderResults {

    private record Suspect(SheetCells sheet, CellRange range) {}

    private final List<Suspect> suspects = new ArrayList<>();
    private boolean trusted;

    /** Notes the cells of a formula whose result may be a stand-in. */
    void suspect(SheetCells sheet, CellRange range) {
        if (!trusted) {
            suspects.add(new Suspect(sheet, range));
        }
    }

    /** Notes a sign that the workbook was calculated. */
    void trust() {
        trusted = true;
        suspects.clear();
    }

    /** Takes the stand-ins out of their sheets, once every sheet is read. */
    void discard() {
        suspects.forEach(suspect -> suspect.sheet().fill(suspect.range(), SavedValues.NO_RESULT));
    }
}
