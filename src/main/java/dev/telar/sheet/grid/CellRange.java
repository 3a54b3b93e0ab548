package dev.telar.sheet.grid;

import java.util.Locale;

/** A rectangle of cells with both its ends. Rows count from 1, and columns from 0. */
record CellRange(int firstRow, int firstColumn, int lastRow, int lastColumn) {

    private static final int LETTERS = 26;

    static CellRange of(int row, int column) {
        return new CellRange(row, column, row, column);
    }

    /** From a reference such as B2 or B2:D5. */
    static CellRange parse(String reference) {
        int colon = reference.indexOf(':');
        CellRange from = cell(colon < 0 ? reference : reference.substring(0, colon));
        CellRange to = colon < 0 ? from : cell(reference.substring(colon + 1));
        return new CellRange(
                Math.min(from.firstRow, to.firstRow),
                Math.min(from.firstColumn, to.firstColumn),
                Math.max(from.firstRow, to.firstRow),
                Math.max(from.firstColumn, to.firstColumn));
    }

    private static CellRange cell(String reference) {
        String plain = reference.replace("$", "").toUpperCase(Locale.ROOT);
        int letters = 0;
        int column = 0;
        for (; letters < plain.length() && plain.charAt(letters) >= 'A' && plain.charAt(letters) <= 'Z'; letters++) {
            column = Math.addExact(Math.multiplyExact(column, LETTERS), plain.charAt(letters) - 'A' + 1);
        }
        if (letters == 0) {
            throw new IllegalArgumentException(reference + " is no cell");
        }
        return of(Integer.parseInt(plain.substring(letters)), column - 1);
    }
}
