package dev.telar.benchmark.store;

import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Function;

/** Names for problems and configs. */
public final class Labels {

    private static final int MAX_LENGTH = 60;

    private Labels() {}

    public static String stem(Path file) {
        return fileName(file).replaceFirst("(?<=.)\\.\\w{1,8}$", "");
    }

    public static String fileName(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName());
    }

    /** The shortest name that tells a file from the others: its stem, its name, or its path as given. */
    public static String among(Path file, Collection<Path> all) {
        if (isUnique(file, all, Labels::stem)) {
            return stem(file);
        }
        return isUnique(file, all, Labels::fileName) ? fileName(file) : file.toString();
    }

    /** Whether this way of naming gives the file a name that none of the others has. */
    public static boolean isUnique(Path file, Collection<Path> all, Function<Path, String> naming) {
        return all.stream().map(naming).filter(naming.apply(file)::equals).count() == 1;
    }

    /**
     * Makes a name safe for a file and for Timefold's report, which puts names into its scripts unescaped. A name that
     * has to change gets a short digest as a suffix, to keep it distinct.
     */
    public static String safe(String name) {
        String safe = name.replaceAll("(?U)[^\\w .()-]|^[ .]|[ .]$", "_");
        return safe.equals(name) && safe.length() <= MAX_LENGTH
                ? safe
                : safe.substring(0, Math.min(MAX_LENGTH, safe.length())) + "-"
                        + Digest.of(name).substring(0, 4);
    }
}
