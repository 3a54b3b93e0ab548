package dev.telar.sheet.grid;

import dev.telar.model.BadInputException;
import dev.telar.table.Place;
import dev.telar.table.file.InputLimits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Refuses a workbook that is small on disk and would still fill memory. */
final class WorkbookLimits {

    private static final long MAX_UNPACKED_BYTES = 1_000_000_000;
    private static final long MAX_CELLS = 20_000_000;
    private static final int BUFFER = 1 << 16;

    private final Path file;
    private long unpackedBytes;
    private long filledCells;
    private long heldCells;

    WorkbookLimits(Path file) throws IOException {
        this.file = file;
        InputLimits.requireFewBytes(file, Files.size(file));
    }

    /** Unpacks every part without keeping it, since an archive may misstate its sizes, or be damaged. */
    void measure(ZipFile zip) throws IOException {
        requireFewUnpacked(zip.stream().mapToLong(ZipEntry::getSize).max().orElse(0));
        for (ZipEntry entry : Collections.list(zip.entries())) {
            try (CheckedInputStream part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                measure(part);
                if (part.getChecksum().getValue() != entry.getCrc()) {
                    throw new IOException("the part " + entry.getName() + " is damaged");
                }
            }
        }
    }

    /** Counts unpacked bytes against the limit. This includes text that the file gives only as a repeat count. */
    void unpack(long bytes) {
        unpackedBytes += bytes;
        requireFewUnpacked(unpackedBytes);
    }

    /** Counts the cells that a row is about to take in memory, the blank ones before its last included. */
    void hold(long cells, Place row) {
        requireRoom(cells, row);
        heldCells += cells;
    }

    /** Refuses so many more cells before any of them is made. */
    void requireRoom(long cells, Place row) {
        if (cells > MAX_CELLS - heldCells) {
            throw new BadInputException(row + ": the workbook is over the limit of 20,000,000 cells, counting the blank"
                    + " ones within rows. Look for stray or merged cells"
                    + " far to the right, and delete those columns.");
        }
    }

    /** Counts a part's bytes and filled cells. Each filled cell has an end tag, with or without a namespace prefix. */
    private void measure(InputStream part) throws IOException {
        byte[] buffer = new byte[BUFFER];
        byte last = 0;
        byte beforeLast = 0;
        for (int read = part.read(buffer); read > 0; read = part.read(buffer)) {
            for (int i = 0; i < read; i++) {
                if (buffer[i] == '>' && last == 'c' && (beforeLast == '/' || beforeLast == ':')) {
                    filledCells++;
                }
                beforeLast = last;
                last = buffer[i];
            }
            unpack(read);
            if (filledCells > MAX_CELLS) {
                throw refusal("this workbook is over the limit of 20,000,000 cells.");
            }
        }
    }

    private void requireFewUnpacked(long bytes) {
        if (bytes > MAX_UNPACKED_BYTES) {
            throw refusal("unpacked, this workbook is over the limit of 1,000 MB.");
        }
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(
                file + ": " + reason + " Delete the sheets, rows and columns that the plan does not need.");
    }
}
