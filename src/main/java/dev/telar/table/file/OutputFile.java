package dev.telar.table.file;

import dev.telar.model.BadInputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;

/** Replaces a file atomically: a reader, or a failure halfway, sees the old content or the new. */
public final class OutputFile {

    /** What goes into the file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    /** The content of a binary file. */
    public interface Bytes {
        void writeTo(OutputStream out) throws IOException;
    }

    private interface Step {
        void run() throws IOException;
    }

    private OutputFile() {}

    /** Refuses, before any work is done, a path that cannot be written or that is one of the inputs. */
    public static void requireWritable(Path path, Collection<Path> inputs) {
        try {
            if (Files.isDirectory(path)) {
                throw new BadInputException(path + ": this is a folder. Name a file in it.");
            }
            for (Path input : inputs) {
                if (Files.isDirectory(input)
                        && FileNames.extension(path).equals("csv")
                        && Files.isSameFile(
                                input, Objects.requireNonNull(target(path).getParent()))) {
                    throw new BadInputException(
                            path + ": every CSV file in this folder is an input. Write to another folder.");
                }
            }
            if (Files.exists(path)) {
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(path, input)) {
                        throw new BadInputException(path + ": this is an input, and would be lost. Use another name.");
                    }
                }
            }
            Files.delete(Files.createFile(temporaryFor(target(path))));
        } catch (IOException e) {
            throw refusal(path, e);
        }
    }

    /** Makes a folder, unless it is there. Its parent must be. */
    public static void makeFolder(Path path) {
        try {
            if (Files.isRegularFile(path)) {
                throw new IOException("it is a file, where a folder is needed");
            } else if (!Files.isDirectory(path)) {
                Files.createDirectory(path);
            }

        } catch (IOException e) {
            throw refusal(path, e);
        }
    }

    /** Makes a folder and its parents, which another process may be doing too. */
    public static void makeFolderAndParents(Path path) {
        try {
            Files.createDirectories(path);
        } catch (FileAlreadyExistsException e) {
            throw refusal(path, new IOException("it is a file, where a folder is needed", e));
        } catch (IOException e) {
            throw refusal(path, e);
        }
    }

    public static void write(Path path, Content content) {
        writeAll(Map.of(path, content));
    }

    /** Writes files that belong together. None is replaced until all have been written. */
    public static void writeAll(Map<Path, Content> files) {
        Map<Path, Bytes> encoded = new LinkedHashMap<>();
        files.forEach((path, content) -> encoded.put(path, bytes -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
        }));
        replace(encoded);
    }

    public static void writeBytes(Path path, Bytes content) {
        replace(Map.of(path, content));
    }

    private static void replace(Map<Path, Bytes> files) {
        Map<Path, Path> temporaries = new LinkedHashMap<>();
        try {
            files.forEach((path, content) -> attempt(path, () -> {
                Path temporary = temporaryFor(target(path));
                temporaries.put(path, temporary);
                fill(temporary, content, target(path));
            }));
            temporaries.forEach((path, temporary) ->
                    attempt(path, () -> Files.move(temporary, target(path), StandardCopyOption.ATOMIC_MOVE)));
        } finally {
            temporaries.forEach((path, temporary) -> attempt(path, () -> Files.deleteIfExists(temporary)));
        }
    }

    private static void fill(Path temporary, Bytes content, Path target) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW))) {
            copyAccess(target, temporary);
            content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    /** Gives the new file the permissions and the group of the file that it replaces. */
    private static void copyAccess(Path target, Path temporary) throws IOException {
        PosixFileAttributeView access = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
        if (access != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            access.setPermissions(old.permissions());
            try {
                access.setGroup(old.group());
            } catch (FileSystemException ignored) {
                // Only a member of a group may assign a file to it, so the file keeps the writer's group.
            }
        }
    }

    private static void attempt(Path path, Step step) {
        try {
            step.run();
        } catch (IOException e) {
            throw refusal(path, e);
        }
    }

    /** Writing to a link replaces the file that it points to. */
    private static Path target(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is not an ordinary file");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        return Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
    }

    private static Path temporaryFor(Path target) {
        return target.resolveSibling(
                ".telar-" + new UUID(ProcessHandle.current().pid(), new Random().nextLong()) + ".tmp");
    }

    private static BadInputException refusal(Path path, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadInputException(path + ": its folder does not exist. Create it, or use another path.");
        }
        String reason = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new BadInputException(path + ": cannot be written (" + reason + "). Use another path.");
    }
}
