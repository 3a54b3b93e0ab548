package dev.telar.sheet.grid;

import dev.telar.sheet.text.Vocabulary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The CSV files of a folder, and the names of the sheets that they stand for. */
final class CsvFolder {

    private static final List<String> TABLES = List.of(
            "jobs",
            "machines",
            "products",
            "efficiencies",
            "durations",
            "setups",
            "shifts",
            "breaks",
            "downtime",
            "settings",
            "pieces",
            "molds",
            "rates",
            "fits",
            "parts");

    private CsvFolder() {}

    /** Hidden files, and the lock files of spreadsheets, are passed over. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Book.isCsv(file)
                            && Files.isRegularFile(file)
                            && !stem(file).matches("[.~].*"))
                    .sorted()
                    .toList();
        }
    }

    /**
     * A name for each file. Spreadsheets export a sheet as "week-Orders.csv" or "Plan 9 - Orders.csv", so a start that
     * all the files share is dropped if that makes more of them names of tables.
     */
    static List<String> names(List<Path> files) {
        List<String> stems = files.stream().map(CsvFolder::stem).toList();
        String first = stems.isEmpty() ? "" : stems.get(0);
        List<String> best = stems;
        for (int dash = first.indexOf('-'); dash >= 0; dash = first.indexOf('-', dash + 1)) {
            String prefix = first.substring(0, dash + 1);
            if (stems.stream().allMatch(stem -> stem.startsWith(prefix))) {
                List<String> bare = stems.stream()
                        .map(stem -> stem.substring(prefix.length()).strip())
                        .toList();
                best = tables(bare) > tables(best) ? bare : best;
            }
        }
        return best;
    }

    private static long tables(List<String> names) {
        return names.stream()
                .filter(name -> TABLES.stream()
                        .anyMatch(table -> Vocabulary.matchTable(name, table).isStrong()))
                .count();
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }
}
