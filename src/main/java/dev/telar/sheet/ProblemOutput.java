package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.model.Flaw;
import dev.telar.sheet.text.NameList;
import dev.telar.sheet.text.ReservedWords;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import dev.telar.table.Schema;
import dev.telar.table.SheetSetting;
import dev.telar.table.Tables;
import dev.telar.table.file.FileNames;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.CsvOutput;
import dev.telar.table.format.JsonOutput;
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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
            for (OutputTable sheet : sheets(document, schema, table -> Files.exists(path.resolve(table + ".csv")))) {
                files.put(
                        path.resolve(sheet.name() + ".csv"),
                        out -> CsvOutput.write(sheet.map(ProblemOutput::unambiguous), out));
            }
            OutputFile.writeAll(files);
        } else if (FileNames.extension(path).equals("xlsx")) {
            XlsxOutput.write(path, sheets(document, schema, table -> false));
        } else if (takes(path)) {
            OutputFile.write(path, out -> JsonOutput.write(document, out));
        } else {
            throw new BadInputException(path
                    + ": a problem cannot be written with this extension."
                    + " End the name in .json or .xlsx, or give a folder.");
        }
    }

    /**
     * Lists every table of the document's format version with all its columns, so that a planner can fill them in. A
     * table of a newer version is also written if the folder already has a file for it, which would otherwise be stale.
     */
    private static List<OutputTable> sheets(Map<String, Object> document, Schema schema, Predicate<String> isThere) {
        boolean older = Integer.valueOf(Tables.FORMAT_VERSION).equals(document.get("formatVersion"));
        List<OutputTable> sheets = new ArrayList<>();
        for (Columns columns : schema.tables()) {
            OutputTable given =
                    document.get(columns.table()) instanceof OutputTable sheet ? sheet : new OutputTable(columns);
            if (columns.route().isPresent()) {
                sheets.add(route(given, (OutputTable) Objects.requireNonNull(document.get(Schema.MACHINES))));
            } else if (!older || !columns.is(Columns.Trait.NEWER) || isThere.test(columns.table())) {
                sheets.add(flat(given, older ? columns.ofFormatOne() : columns));
            }
        }
        OutputTable settings =
                new OutputTable(Columns.of(Flaw.SETTINGS, "setting", "value").holding(Kind.TERMS, "value"));
        schema.settings().all().stream()
                .filter(key -> !key.equals("rows"))
                .filter(key -> !schema.settings().newer().contains(key)
                        || !(older || SheetSetting.keys().contains(key)))
                .forEach(key -> settings.add(key, settingCell(document.get(key))));
        sheets.add(settings);
        return sheets.stream()
                .map(sheet -> sheet.map(value -> value instanceof String text ? ReservedWords.guard(text) : value))
                .toList();
    }

    /** The weights of an objective go into one cell, as in "makespan=1, flowTime=2". */
    private static @Nullable Object settingCell(@Nullable Object value) {
        return value instanceof Map<?, ?> weights
                ? weights.entrySet().stream()
                        .map(term -> term.getKey() + "=" + OutputTable.spell(term.getValue()))
                        .collect(Collectors.joining(", "))
                : value;
    }

    /** Flattens a table: each detail gets a column of its own, and a list of names goes into one cell. */
    private static OutputTable flat(OutputTable given, Columns columns) {
        int at = given.header().indexOf(Columns.DETAILS);
        List<Map<?, ?>> details = given.rows().stream()
                .<Map<?, ?>>map(row -> at >= 0 && row.get(at) instanceof Map<?, ?> own ? own : Map.of())
                .toList();
        List<?> keys = details.stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .toList();
        OutputTable flat = new OutputTable(columns.optional(
                keys.stream().map(key -> Columns.DETAILS + ": " + key).toArray(String[]::new)));
        List<List<@Nullable Object>> rows = given.under(columns).rows();
        for (int i = 0; i < rows.size(); i++) {
            flat.add(Stream.concat(rows.get(i).stream(), keys.stream().map(details.get(i)::get))
                    .toArray());
        }
        return flat.map(value -> value instanceof List<?> names ? NameList.join(names) : value);
    }

    private static OutputTable route(OutputTable jobs, OutputTable machines) {
        String[] ids = machines.rows().stream()
                .map(row -> ReservedWords.guard(String.valueOf(row.get(0))))
                .toArray(String[]::new);
        String corner = "id";
        while (Arrays.asList(ids).contains(corner)) {
            corner = corner.equals("id") ? "job" : corner + " id";
        }
        OutputTable wide =
                new OutputTable(Columns.of(jobs.name(), corner).optional(ids).holding(Kind.DURATION, ids));
        jobs.rows()
                .forEach(row -> wide.add(
                        Stream.concat(Stream.of(row.get(0)), ((List<?>) Objects.requireNonNull(row.get(1))).stream())
                                .toArray()));
        return wide;
    }

    /**
     * Pads a number with three decimals to four, since a reader could take the point in 1.125 for a thousands
     * separator.
     */
    private static Object unambiguous(Object value) {
        return value instanceof BigDecimal number && number.scale() == 3
                ? number.setScale(4, RoundingMode.UNNECESSARY)
                : value;
    }
}
