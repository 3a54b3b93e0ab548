package dev.telar.sheet.grid;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs small workbooks, and spells out what is read from them. */
final class Books {

    static final Path FILES = Path.of("src/test/resources/files");

    private Books() {}

    static List<Grid> grids(Path file) {
        return Book.open(file, warning -> {}).orElseThrow().grids;
    }

    /** The rows of the first sheet. */
    static List<String> rows(Path file) {
        return rows(grids(file).get(0));
    }

    /** Each row as its number and its cells, as in "2:A|10". */
    static List<String> rows(Grid grid) {
        return grid.lines().stream()
                .map(line -> line.number() + ":"
                        + line.values().stream().map(Grid.Value::text).collect(Collectors.joining("|")))
                .toList();
    }

    static Path zip(Path file, Map<String, String> parts) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
