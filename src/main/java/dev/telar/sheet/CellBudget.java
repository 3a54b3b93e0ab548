package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.table.Place;

/**
 * Counts a workbook's cells, blank ones before a row's last included, so that a small sparse file cannot fill memory.
 */
final class CellBudget {

    private static final long MOST_CELLS = 20_000_000;

    private long cells;

    void spend(int count, Place row) {
        cells += count;
        if (cells > MOST_CELLS) {
            throw new BadInputException(
                    row + ": the workbook is over the limit of 20,000,000 cells, counting the blank ones"
                            + " within rows. Look for stray or merged cells"
                            + " far to the right, and delete those columns.");
        }
    }
}
