package dev.telar.sheet;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Moment;
import dev.telar.table.OutputTable;
import dev.telar.table.file.FileNames;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a small workbook for a planner to fill in, from the files in {@code template}. */
public final class Template {

    public static final List<String> LANGUAGES = List.of("en", "es");

    private static final Pattern DATE = Pattern.compile("\\+(\\d+)(?: (.*))?");

    private Template() {}

    /** The examples lie in the week that starts on the Monday after {@code today}. */
    public static void write(Path file, String language, LocalDate today) {
        if (!LANGUAGES.contains(language)) {
            throw new BadInputException("there is no template in " + Names.quote(language) + ". Use en or es.");
        }
        if (!FileNames.extension(file).equals("xlsx")) {
            throw new BadInputException(file + ": the template is a workbook. End the name in .xlsx.");
        }
        if (Files.exists(file)) {
            throw new BadInputException(
                    file + ": this file exists, and may be filled in. Give another name, or remove it.");
        }
        LocalDate monday = today.with(TemporalAdjusters.next(DayOfWeek.MONDAY));
        Map<String, List<List<String>>> parts = parts(language);
        String helpName = List.copyOf(parts.keySet()).get(parts.size() - 1);
        List<String> helpLine = Objects.requireNonNull(parts.remove(helpName)).get(0);
        OutputTable help = OutputTable.of(helpName, helpLine.get(0), helpLine.get(1), helpLine.get(2))
                .add(null, null, last(helpLine));
        List<OutputTable> sheets = new ArrayList<>();
        Map<String, List<String>> notes = new HashMap<>();
        parts.forEach((name, columns) -> {
            sheets.add(sheet(name, columns, monday));
            notes.put(name, columns.stream().map(Template::last).toList());
            columns.forEach(column -> help.add(name, column.get(0), last(column)));
        });
        sheets.add(help);
        XlsxOutput.write(file, sheets, notes);
    }

    /** Columns whose examples are all names are formatted as text, so that an id such as 007 stays as it is typed. */
    private static OutputTable sheet(String name, List<List<String>> columns, LocalDate monday) {
        String[] others = columns.stream()
                .filter(column ->
                        column.subList(1, column.size() - 1).stream().noneMatch(cell -> cell.matches("[\\p{L}*@].*"))
                                || column.stream().anyMatch(DATE.asMatchPredicate()))
                .map(column -> column.get(0))
                .toArray(String[]::new);
        OutputTable sheet = new OutputTable(
                Columns.of(name, columns.stream().map(column -> column.get(0)).toArray(String[]::new))
                        .holding(Kind.NUMBER, others));
        IntStream.range(1, columns.get(0).size() - 1)
                .filter(row -> !columns.get(0).get(row).equals("@"))
                .forEach(row -> sheet.add(columns.stream()
                        .map(column -> example(column.get(row), monday))
                        .toArray()));
        return sheet;
    }

    private static @Nullable Object example(String text, LocalDate monday) {
        Matcher date = DATE.matcher(text);
        if (date.matches()) {
            return new Moment(monday.plusDays(Integer.parseInt(date.group(1)))
                    + (date.group(2) == null ? "" : "T" + date.group(2)));
        }
        return text.isEmpty() || text.equals("@") ? null : text.matches("\\d+") ? new BigDecimal(text) : text;
    }

    /** By sheet: each column's header, examples and note. */
    private static Map<String, List<List<String>>> parts(String language) {
        Map<String, List<List<String>>> parts = new LinkedHashMap<>();
        List<List<String>> columns = new ArrayList<>();
        try (InputStream text =
                Objects.requireNonNull(Template.class.getResourceAsStream("template/" + language + ".txt"))) {
            for (String line : new String(text.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList()) {
                if (line.startsWith("[")) {
                    columns = new ArrayList<>();
                    parts.put(line.substring(1, line.length() - 1), columns);
                } else if (!line.isBlank() && !line.startsWith("#")) {
                    columns.add(
                            Arrays.stream(line.split("\\|")).map(String::strip).toList());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return parts;
    }

    private static String last(List<String> line) {
        return line.get(line.size() - 1);
    }
}
