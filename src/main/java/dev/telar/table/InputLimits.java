package dev.telar.table;

import dev.telar.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses a file that is far beyond any plant's, before it is held in memory. docs/formats.md lists the limits. */
public final class InputLimits {

    public static final int MOST_ROWS = 5_000_000;

    static final int MOST_BYTES = 500_000_000;
    static final int DEEPEST = 1_000;

    private static final long MOST_UNPACKED_BYTES = 1_000_000_000;
    private static final int BUFFER = 1 << 16;
    private static final String ADVICE = " Check that it is the right file, or plan the plant in parts.";

    private InputLimits() {}

    /** Of a workbook: its size on disk, and that of its parts, which is counted since an archive may misstate it. */
    public static void requireSmallWorkbook(Path path) throws IOException {
        requireFewBytes(path, Files.size(path));
        try (ZipFile zip = new ZipFile(path.toFile())) {
            long total = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                long room = MOST_UNPACKED_BYTES - total;
                total += entry.getSize() > room ? room + 1 : unpackedSize(zip, entry, room + 1);
                if (total > MOST_UNPACKED_BYTES) {
                    throw new BadInputException(path + ": unpacked, this workbook is over the limit of 1,000 MB."
                            + " Delete the sheets, rows and columns that the plan does not need.");
                }
            }
        }
    }

    static void requireFewBytes(Path path, long bytes) {
        if (bytes > MOST_BYTES) {
            throw new BadInputException(path + ": this file is over the limit of 500 MB." + ADVICE);
        }
    }

    /** A row is an object in JSON, and in other text a line that is not blank. */
    static void requireFewRows(Path path) throws IOException {
        if (Files.size(path) <= MOST_ROWS) {
            return;
        }
        try (InputStream file = Files.newInputStream(path)) {
            RowCounter counter = new RowCounter();
            byte[] buffer = new byte[BUFFER];
            for (int read = file.read(buffer); read > 0; read = file.read(buffer)) {
                if (counter.count(buffer, read) > MOST_ROWS) {
                    throw new BadInputException(path + ": this file is over the limit of 5,000,000 rows." + ADVICE);
                }
            }
        }
    }

    private static long unpackedSize(ZipFile zip, ZipEntry entry, long most) throws IOException {
        try (InputStream part = zip.getInputStream(entry)) {
            byte[] buffer = new byte[BUFFER];
            long size = 0;
            for (int read = part.read(buffer); read > 0 && size < most; read = part.read(buffer)) {
                size += read;
            }
            return size;
        }
    }

    private static final class RowCounter {

        private byte first;
        private boolean inLine;
        private long lines;
        private long objects;

        /** The rows so far, with these bytes. */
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
