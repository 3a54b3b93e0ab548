package dev.telar.table.file;

import java.nio.file.Path;
import java.util.Locale;

/** What a file's name says of it. */
public final class FileNames {

    private FileNames() {}

    /** The part of a file's name after its last dot, in lower case. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }
}
