package dev.telar.benchmark;

import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Stream;

/** Names for problems and configs. */
final class Labels {

    private static final int LONGEST = 60;

    private Labels() {}

    static String stem(Path file) {
        return fileName(file).replaceFirst("(?<=.)\\.\\w{1,8}$", "");
    }

    static String fileName(Path file) {
        return String.valueOf(file.toAbsolutePath().normalize().getFileName());
    }

    /** The shortest name that tells a file from the others: its stem, its name, or its path as given. */
    static String among(Path file, Collection<Path> all) {
        return Stream.<Function<Path, String>>of(Labels::stem, Labels::fileName)
                .filter(naming -> all.stream()
                                .map(naming)
                                .filter(naming.apply(file)::equals)
                                .count()
                        == 1)
                .map(naming -> naming.apply(file))
                .findFirst()
                .orElse(file.toString());
    }

    /** A name as a file's, and as Timefold's report can take it: that puts names into its scripts unescaped. */
    static String safe(String name) {
        String safe = name.replaceAll("(?U)[^\\w .()-]|^[ .]|[ .]$", "_");
        return safe.equals(name) && safe.length() <= LONGEST
                ? safe
                : safe.substring(0, Math.min(LONGEST, safe.length())) + "-"
                        + Digest.of(name).substring(0, 4);
    }
}
