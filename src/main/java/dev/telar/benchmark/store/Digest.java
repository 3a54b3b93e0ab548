package dev.telar.benchmark.store;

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
public final class Digest {

    private static final int BYTES = 6;

    private Digest() {}

    public static String of(Object... parts) {
        return ofBytes(Arrays.toString(parts).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * The digest of a file, or of a folder's files whose names match a pattern, down to a depth. Moving the file or
     * folder does not change it.
     */
    public static String ofContent(Path path, String names, int depth) {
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

    /**
     * The digest of Telar's own classes, so that runs are repeated after the code has changed. Outside a jar, the
     * version stands in for it.
     */
    public static String ofTelar() {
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
