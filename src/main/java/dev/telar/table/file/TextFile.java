package dev.telar.table.file;

import dev.telar.model.BadInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A file's text, decoded as it was saved, with Unix line ends.
 *
 * @param name the path as the user gave it, for messages
 */
public record TextFile(String name, String text) {

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private interface Reading {
        byte[] of(InputStream file) throws IOException;
    }

    public static TextFile read(Path path, Consumer<String> warnings) {
        byte[] bytes = bytes(path);
        String text = decode(path, bytes, warnings);
        String unmarked = text.startsWith("\uFEFF") ? text.substring(1) : text;
        return new TextFile(path.toString(), unmarked.replace("\r\n", "\n").replace('\r', '\n'));
    }

    /** The bytes of a file, or a refusal that says why there are none. */
    public static byte[] bytes(Path path) {
        return readFrom(path, file -> whole(path, file));
    }

    /** Reads at most the given number of bytes from the start of a file. */
    public static byte[] bytes(Path path, int most) {
        return readFrom(path, file -> file.readNBytes(most));
    }

    /**
     * Checks a file against the limits before loading it. A pipe can be read only once, so it is checked after loading.
     */
    private static byte[] whole(Path path, InputStream file) throws IOException {
        long size = Files.size(path);
        InputLimits.requireFewBytes(path, size);
        if (size > InputLimits.MAX_ROWS) {
            try (InputStream again = Files.newInputStream(path)) {
                InputLimits.requireFewRows(path, again);
            }
        }
        byte[] bytes = file.readNBytes(InputLimits.MAX_BYTES + 1);
        if (bytes.length > size) {
            InputLimits.requireFewBytes(path, bytes.length);
            InputLimits.requireFewRows(path, new ByteArrayInputStream(bytes));
        }
        return bytes;
    }

    private static byte[] readFrom(Path path, Reading reading) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": this is a folder. Name a file in it.");
        }
        try (InputStream file = Files.newInputStream(path)) {
            return reading.of(file);
        } catch (NoSuchFileException e) {
            throw new BadInputException(path + ": there is no such file. Check the path.");
        } catch (AccessDeniedException e) {
            throw new BadInputException(path + ": you may not read this file. Check its permissions.");
        } catch (IOException e) {
            throw new BadInputException(path + ": cannot be read (" + e.getMessage() + "). Check the path.");
        }
    }

    private static String decode(Path path, byte[] bytes, Consumer<String> warnings) {
        Charset charset = unicodeForm(bytes);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            String text = new String(bytes, WINDOWS);
            if (!charset.equals(StandardCharsets.UTF_8) || text.indexOf('\0') >= 0) {
                throw new BadInputException(
                        path + ": this is not a text file. Save it as .xlsx, or as CSV or JSON in UTF-8.");
            }
            warnings.accept(path + " is not UTF-8, and was read as Windows-1252. If accents look wrong, save it as"
                    + " UTF-8.");
            return text;
        }
    }

    /** Detects UTF-16 by its byte-order mark, or by the zero byte that a first Latin letter has in it. */
    private static Charset unicodeForm(byte[] bytes) {
        int first = bytes.length < 2 ? -1 : Byte.toUnsignedInt(bytes[0]);
        int second = bytes.length < 2 ? -1 : Byte.toUnsignedInt(bytes[1]);
        if (first == 0 || (first == 0xFE && second == 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        return second == 0 || (first == 0xFF && second == 0xFE) ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
