package dev.telar.table.file;

import dev.telar.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Refuses a file that is far larger than any plant needs. docs/formats.md lists the limits. */
public final class InputLimits {

    public static final int MAX_ROWS = 5_000_000;

    static final int MAX_BYTES = 500_000_000;
    public static final int MAX_DEPTH = 1_000;

    private static final int BUFFER = 1 << 16;
    private static final String ADVICE = " Check that it is the right file, or plan the plant in parts.";

    private InputLimits() {}

    public static void requireFewBytes(Path path, long bytes) {
        if (bytes > MAX_BYTES) {
            throw new BadInputException(path + ": this file is over the limit of 500 MB." + ADVICE);
        }
    }

    /** A row is an object in JSON, and in other text a line that is not blank. */
    static void requireFewRows(Path path, InputStream content) throws IOException {
        RowCounter counter = new RowCounter();
        byte[] buffer = new byte[BUFFER];
        for (int read = content.read(buffer); read > 0; read = content.read(buffer)) {
            if (counter.count(buffer, read) > MAX_ROWS) {
                throw new BadInputException(path + ": this file is over the limit of 5,000,000 rows." + ADVICE);
            }
        }
    }

    private static final class RowCounter {

        private byte first;
        private boolean inLine;
        private long lines;
        private long objects;

        /** Counts these bytes too, and returns the number of rows so far. */
        long count(byte[] bytes, int length) {
            for (int i = 0; i < length; i++) {
                if (bytes[i] > ' ') {
                    first = first == 0 ? bytes[i] : first;
                    objects += bytes[i] == '{' ? 1 : 0;
                    lines += inLine ? 0 : 1;
                    inLine = true;
                } else if (bytes[i] == '\n' || bytes[i] == '\r') {
                    inLine = false;
                }
            }
            return first == '{' ? objects : lines;
        }
    }
}
