package dev.telar.table;

/**
 * Where a value came from.
 *
 * @param source a file, a sheet of a workbook, or a flag
 * @param line from 1, or 0 if the source has no lines
 * @param column from 1, or 0 for a whole line
 * @param inWorkbook whether lines are rows
 */
public record Place(String source, int line, int column, boolean inWorkbook) {

    public static final Place COMMAND_LINE = of("the command line");

    private static final int LETTERS = 26;

    public Place(String source, int line) {
        this(source, line, 0, false);
    }

    public static Place of(String source) {
        return new Place(source, 0);
    }

    public Place at(int otherLine, int otherColumn) {
        return new Place(source, otherLine, otherColumn, inWorkbook);
    }

    @Override
    public String toString() {
        if (line == 0) {
            return source;
        }
        if (column == 0) {
            return source + (inWorkbook ? ", row " : ", line ") + line;
        }
        return source
                + (inWorkbook ? ", cell " + letters(column) + line : ", line " + line + ", column " + letters(column));
    }

    private static String letters(int number) {
        return number == 0 ? "" : letters((number - 1) / LETTERS) + (char) ('A' + (number - 1) % LETTERS);
    }
}
