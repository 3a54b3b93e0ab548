package dev.telar.table;

import dev.telar.model.Flaw;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The name of a table and of its columns.
 *
 * @param kinds of the columns that do not hold text
 * @param matrix how a sheet may hold the table as a matrix, if it may
 */
public record Columns(
        String table,
        List<String> required,
        List<String> optional,
        Map<String, Kind> kinds,
        @Nullable Matrix matrix) {

    /**
     * A table whose rows are the cells of a matrix.
     *
     * @param anchor the table whose ids label the {@code across} side, so that the matrix may lie either way round; or
     *     empty, if both sides have the same labels
     * @param value the column that a cell gives; or empty, if a cell only says yes or no
     */
    public record Matrix(String down, String across, String anchor, String value) {}

    public static Columns of(String table, String... required) {
        return new Columns(table, List.of(required), List.of(), Map.of(), null);
    }

    /** The settings of every problem, and these. */
    public static Columns settings(String... names) {
        return of(Flaw.SETTINGS)
                .optional("formatVersion", "type", "name", "timeUnit")
                .optional(names)
                .optional("dateOrder", "decimalMark")
                .holding(Kind.NUMBER, "formatVersion")
                .holding(Kind.TIME_UNIT, "timeUnit");
    }

    /** With more optional columns. */
    public Columns optional(String... names) {
        return new Columns(
                table,
                required,
                Stream.concat(optional.stream(), Stream.of(names)).toList(),
                kinds,
                matrix);
    }

    public Columns holding(Kind kind, String... names) {
        Map<String, Kind> more = new HashMap<>(kinds);
        Stream.of(names).forEach(name -> more.put(name, kind));
        return new Columns(table, required, optional, Map.copyOf(more), matrix);
    }

    public Columns orMatrix(String down, String across, String anchor, String value) {
        return new Columns(table, required, optional, kinds, new Matrix(down, across, anchor, value));
    }

    public Columns allRequired() {
        return new Columns(table, all(), List.of(), kinds, matrix);
    }

    /** The required columns and then the optional ones, except that a matrix's rows come first. */
    public List<String> all() {
        return Stream.of(
                        matrix == null || required.contains(matrix.down()) ? List.<String>of() : List.of(matrix.down()),
                        required,
                        optional)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public Kind kind(String column) {
        return kinds.getOrDefault(column, Kind.TEXT);
    }

    /** The column of kind {@link Kind#ROUTE}, if there is one. */
    public Optional<String> route() {
        return required.stream().filter(column -> kind(column) == Kind.ROUTE).findFirst();
    }
}
