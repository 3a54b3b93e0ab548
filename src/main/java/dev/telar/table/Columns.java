package dev.telar.table;

import dev.telar.model.Flaw;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Describes a table of an input file: its name, its columns, and what they hold.
 *
 * @param required the columns that format 1 requires; {@link #needs} allows for those that format 2 lets a row omit
 * @param kinds the kind of each column that does not hold plain text
 * @param matrix how a sheet may hold the table as a matrix; null if it may not
 * @param newer the columns that were added in format 2
 * @param standIns for each required column that a row may omit, the columns of which it must then have one
 */
public record Columns(
        String table,
        List<String> required,
        List<String> optional,
        Map<String, Kind> kinds,
        @Nullable Matrix matrix,
        Set<String> newer,
        Map<String, List<String>> standIns,
        Set<Trait> traits) {

    /**
     * The JSON key under which a row keeps the planner's extra columns. In a written sheet, the headers of those
     * columns start with this word and a colon.
     */
    public static final String DETAILS = "details";

    /** Properties that only some tables have. */
    public enum Trait {
        /** The whole table came with format 2. */
        NEWER,
        /** It ties machines to each other. Older files use the names of such tables for other things. */
        COUPLES,
        /** Several sheets may hold its rows. */
        ADDS_UP,
        /** Its rows keep the planner's own columns. */
        HAS_DETAILS
    }

    /**
     * A table whose rows are the cells of a matrix.
     *
     * @param anchor the table whose ids label the {@code across} side, so that the matrix may lie either way round; or
     *     empty, if both sides have the same labels
     * @param value the column that a cell gives; or empty, if a cell only says yes or no
     */
    public record Matrix(String down, String across, String anchor, String value) {}

    public static Columns of(String table, String... required) {
        return new Columns(table, List.of(required), List.of(), Map.of(), null, Set.of(), Map.of(), Set.of());
    }

    /** The settings that every problem type has, and the given ones. */
    public static Columns settings(String... names) {
        return of(Flaw.SETTINGS)
                .optional("formatVersion", "type", "name", "timeUnit")
                .optional(names)
                .optional(SheetSetting.DATE_ORDER.key(), SheetSetting.DECIMAL_MARK.key())
                .newer(SheetSetting.keys().stream().skip(2).toArray(String[]::new))
                .holding(Kind.NUMBER, "formatVersion")
                .holding(Kind.TIME_UNIT, "timeUnit", SheetSetting.RATE_UNIT.key());
    }

    /** With more optional columns. */
    public Columns optional(String... names) {
        return new Columns(table, required, plus(optional, names), kinds, matrix, newer, standIns, traits);
    }

    /** With more optional columns, which came with format 2. */
    public Columns newer(String... names) {
        Set<String> more = Set.copyOf(plus(newer, names));
        return new Columns(table, required, plus(optional, names), kinds, matrix, more, standIns, traits);
    }

    /** A row may leave out this required column if it has one of the others; with no others, it always may. */
    public Columns excusing(String column, String... others) {
        Map<String, List<String>> more = new HashMap<>(standIns);
        more.put(column, List.of(others));
        return new Columns(table, required, optional, kinds, matrix, newer, Map.copyOf(more), traits);
    }

    public Columns with(Trait... more) {
        return new Columns(table, required, optional, kinds, matrix, newer, standIns, Set.of(more));
    }

    public Columns holding(Kind kind, String... names) {
        Map<String, Kind> more = new HashMap<>(kinds);
        Stream.of(names).forEach(name -> more.put(name, kind));
        return new Columns(table, required, optional, Map.copyOf(more), matrix, newer, standIns, traits);
    }

    public Columns orMatrix(String down, String across, String anchor, String value) {
        return new Columns(
                table, required, optional, kinds, new Matrix(down, across, anchor, value), newer, standIns, traits);
    }

    public Columns allRequired() {
        return new Columns(table, all(), List.of(), kinds, matrix, newer, standIns, traits);
    }

    /** Without the columns that came with format 2. */
    public Columns ofFormatOne() {
        List<String> older =
                optional.stream().filter(column -> !newer.contains(column)).toList();
        return new Columns(table, required, older, kinds, matrix, Set.of(), Map.of(), traits);
    }

    /** The same columns, in the same order, under another name. */
    public Columns named(String name) {
        return new Columns(name, all(), List.of(), kinds, null, Set.of(), Map.of(), Set.of());
    }

    /** The required columns and then the optional ones, except that a matrix's rows come first. */
    public List<String> all() {
        Set<String> all = new LinkedHashSet<>();
        if (matrix != null && !required.contains(matrix.down())) {
            all.add(matrix.down());
        }
        all.addAll(required);
        all.addAll(optional);
        return List.copyOf(all);
    }

    public boolean has(String column) {
        return required.contains(column) || optional.contains(column);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The required columns that a row lacks, given those that it has. */
    public List<String> needs(Predicate<String> present) {
        return required.stream()
                .filter(column -> !present.test(column))
                .filter(column -> {
                    List<String> others = standIns.get(column);
                    return others == null
                            || (!others.isEmpty() && others.stream().noneMatch(present));
                })
                .toList();
    }

    public Kind kind(String column) {
        return kinds.getOrDefault(column, Kind.TEXT);
    }

    /** The column of kind {@link Kind#ROUTE}, if there is one. */
    public Optional<String> route() {
        return required.stream().filter(column -> kind(column) == Kind.ROUTE).findFirst();
    }

    private static List<String> plus(Collection<String> some, String... more) {
        return Stream.concat(some.stream(), Stream.of(more)).toList();
    }
}
