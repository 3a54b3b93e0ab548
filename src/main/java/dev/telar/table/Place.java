package dev.telar.table;

/**
 * Where a value came from.
 *
 * @param source a file or a flag
 * @param line from 1, or 0 if the source has no lines
 */
public record Place(String source, int line) {

    public static Place of(String source) {
        return new Place(source, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ", line " + line;
    }
}
