package dev.telar.sheet.grid;

import dev.telar.model.BadInputException;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Place;
import dev.telar.table.Schema;
import dev.telar.table.file.FileNames;
import dev.telar.table.file.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sheets of a workbook, the CSV files of a folder, or one CSV file. */
public final class Book {

    private static final Set<String> CSV = Set.of("csv", "tsv");

    public final Place place;
    /** The sheets that hold any cell. */
    public final List<Grid> grids;

    private Book(String name, List<Grid> grids) {
        place = Place.of(name);
        this.grids = grids.stream().filter(grid -> !grid.lines().isEmpty()).toList();
    }

    /** A folder or a workbook; nothing if the path is neither. */
    public static Optional<Book> open(Path path, Consumer<String> warnings) {
        if (Files.isDirectory(path)) {
            List<Path> files = csvFiles(path);
            List<String> names = CsvFolder.names(files);
            List<Grid> grids = IntStream.range(0, files.size())
                    .mapToObj(i -> CsvGrid.read(TextFile.read(files.get(i), warnings), names.get(i)))
                    .toList();
            return Optional.of(new Book(path.toString(), grids));
        }
        return Files.isRegularFile(path)
                ? WorkbookFile.read(path).map(grids -> new Book(path.toString(), grids))
                : Optional.empty();
    }

    /** Whether a folder has a CSV file that is named for the main table of one of these types. */
    public static boolean isProblemFolder(Path folder, List<Schema> schemas) {
        try {
            return CsvFolder.names(CsvFolder.files(folder)).stream()
                    .anyMatch(name -> schemas.stream()
                            .anyMatch(schema ->
                                    Vocabulary.namesTable(name, schema.main().table())));
        } catch (IOException e) {
            return false;
        }
    }

    /** A book of one CSV file. The file's name is not used to identify the table. */
    public static Book ofCsv(TextFile file) {
        return new Book(file.name(), List.of(CsvGrid.read(file, "")));
    }

    public static boolean isCsv(Path file) {
        return CSV.contains(FileNames.extension(file));
    }

    /** Whether a text is JSON, and no table. A CSV file's title may open with a bracket, as a JSON array does. */
    public static boolean isJson(TextFile file) {
        String head = file.text().stripLeading();
        Path path = Path.of(file.name());
        return head.startsWith("{")
                || (head.startsWith("[") && !isCsv(path))
                || FileNames.extension(path).equals("json");
    }

    /** Whether a row near the top has several cells, and names a column in one. A benchmark layout has no such row. */
    public static boolean hasHeader(TextFile file) {
        List<String> top =
                file.text().lines().filter(line -> !line.isBlank()).limit(10).toList();
        // A benchmark's title may hold commas, but then the line under it does not.
        return IntStream.range(0, top.size())
                .anyMatch(i -> Stream.of(",", ";", "\t", "|")
                        .anyMatch(separator -> top.get(i).contains(separator)
                                && (i + 1 == top.size() || top.get(i + 1).contains(separator))
                                && Arrays.stream(top.get(i).split(Pattern.quote(separator)))
                                        .anyMatch(cell -> cell.length() > 1 && Vocabulary.isColumn(cell))));
    }

    private static List<Path> csvFiles(Path folder) {
        try {
            List<Path> found = CsvFolder.files(folder);
            if (found.isEmpty()) {
                throw new BadInputException(folder
                        + ": this folder holds no CSV file. Name a file in it,"
                        + " or add one for each table, such as jobs.csv.");
            }
            return found;
        } catch (IOException e) {
            throw new BadInputException(folder + ": this folder cannot be read. Check its permissions.");
        }
    }
}
