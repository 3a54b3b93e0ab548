package dev.telar.benchmark;

import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.table.file.TextFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A short fingerprint of whatever decides a run's result. */
final class Digest {

    private static final int BYTES = 6;

    private Digest() {}

    static String of(Object... parts) {
        return ofBytes(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8));
    }

    /** Of a file, or of the files in a folder whose names match, down to a depth. Where it lies does not count. */
    static String ofContent(Path path, String names, int depth) {
        if (!Files.isDirectory(path)) {
            return ofBytes(TextFile.bytes(path));
        }
        try (Stream<Path> tree = Files.walk(path, depth, FileVisitOption.FOLLOW_LINKS)) {
            return of(tree.filter(file ->
                            Files.isRegularFile(file) && Labels.fileName(file).matches(names))
                    .sorted()
                    .map(file -> path.relativize(file) + ofBytes(TextFile.bytes(file)))
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(path + ": cannot be read (" + e.getMessage() + "). Check its permissions.");
        }
    }

    /** Of Telar's own classes, so that an edited and rebuilt search is run again. Outside a jar, of its version. */
    static String ofTelar() {
        try (ZipFile jar = new ZipFile(new File(
                Digest.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            return of(jar.stream()
                    .filter(entry -> entry.getName().matches("dev/telar/.*\\.class"))
                    .map(ZipEntry::getCrc)
                    .sorted()
                    .toList());
        } catch (IOException | URISyntaxException | IllegalArgumentException e) {
            return Telar.version();
        }
    }

    private static String ofBytes(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
