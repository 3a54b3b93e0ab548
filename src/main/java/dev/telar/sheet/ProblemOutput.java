package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.sheet.text.ReservedWords;
import dev.telar.table.Columns;
import dev.telar.table.CsvOutput;
import dev.telar.table.FileNames;
import dev.telar.table.JsonOutput;
import dev.telar.table.Kind;
import dev.telar.table.OutputFile;
import dev.telar.table.Schema;
import dev.telar.table.Sheet;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes a problem's document as JSON, as a workbook or as a folder of CSV files. */
public final class ProblemOutput {

    private ProblemOutput() {}

    /** A name with no extension, or a folder that is there, means CSV files. */
    public static boolean isFolder(Path path) {
        return Files.isDirectory(path) || FileNames.extension(path).isEmpty();
    }

    public static boolean takes(Path path) {
        return isFolder(path) || Set.of("json", "xlsx").contains(FileNames.extension(path));
    }

    public static void write(Map<String, Object> document, Schema schema, Path path) {
        if (isFolder(path)) {
            OutputFile.makeFolder(path);
            Map<Path, OutputFile.Content> files = new LinkedHashMap<>();
            for (Sheet sheet : sheets(document, schema)) {
                files.put(
                        path.resolve(sheet.name() + ".csv"),
                        out -> CsvOutput.write(sheet.map(ProblemOutput::unambiguous), out));
            }
            OutputFile.writeAll(files);
        } else if (FileNames.extension(path).equals("xlsx")) {
            XlsxOutput.write(path, sheets(document, schema));
        } else if (takes(path)) {
            OutputFile.write(path, out -> JsonOutput.write(document, out));
        } else {
            throw new BadInputException(path
                    + ": a problem cannot be written with this extension."
                    + " End the name in .json or .xlsx, or give a folder.");
        }
    }

    /** Every table with all its columns, so that there is a place to fill in and no earlier file is left over. */
    private static List<Sheet> sheets(Map<String, Object> document, Schema schema) {
        List<Sheet> sheets = new ArrayList<>();
        for (Columns columns : schema.tables()) {
            Sheet given = document.get(columns.table()) instanceof Sheet sheet ? sheet : new Sheet(columns);
            sheets.add(
                    columns.route().isPresent()
                            ? route(given, (Sheet) Objects.requireNonNull(document.get(Schema.MACHINES)))
                            : given.under(columns));
        }
        Sheet settings = new Sheet(Columns.of(Flaw.SETTINGS, "setting", "value").holding(Kind.TERMS, "value"));
        schema.settings().all().stream()
                .filter(key -> !key.equals("rows"))
                .forEach(key -> settings.add(
                        key,
                        document.get(key) instanceof Map<?, ?> weights
                                ? weights.entrySet().stream()
                                        .map(term -> term.getKey() + "=" + Sheet.spell(term.getValue()))
                                        .collect(Collectors.joining(", "))
                                : document.get(key)));
        sheets.add(settings);
        return sheets.stream()
                .map(sheet -> sheet.map(value -> value instanceof String text ? ReservedWords.guard(text) : value))
                .toList();
    }

    private static Sheet route(Sheet jobs, Sheet machines) {
        String[] ids = machines.rows().stream()
                .map(row -> ReservedWords.guard(String.valueOf(row.get(0))))
                .toArray(String[]::new);
        String corner = "id";
        while (Arrays.asList(ids).contains(corner)) {
            corner = corner.equals("id") ? "job" : corner + " id";
        }
        Sheet wide = new Sheet(Columns.of(jobs.name(), corner).optional(ids).holding(Kind.DURATION, ids));
        jobs.rows()
                .forEach(row -> wide.add(
                        Stream.concat(Stream.of(row.get(0)), ((List<?>) Objects.requireNonNull(row.get(1))).stream())
                                .toArray()));
        return wide;
    }

    /** 1.125 could be read as a thousand and more, and 1.1250 cannot. */
    private static Object unambiguous(Object value) {
        return value instanceof BigDecimal number && number.scale() == 3
                ? number.setScale(4, RoundingMode.UNNECESSARY)
                : value;
    }
}
