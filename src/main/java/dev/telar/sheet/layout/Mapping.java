package dev.telar.sheet.layout;

import dev.telar.model.Flaw;
import dev.telar.model.Names;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.Place;
import dev.telar.table.Schema;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What {@code --map} says: the header of a column, as {@code due} or {@code jobs.due}; or the sheet of a table, as
 * {@code jobs}. An empty name says that there is none, and a plus joins several.
 */
public final class Mapping {

    private final Map<String, String> given;
    private final Set<String> used = new HashSet<>();

    public Mapping(Map<String, String> given) {
        this.given = given;
    }

    static boolean isSame(String mapped, String text) {
        return mapped.equals(text)
                || (!Vocabulary.key(mapped).isEmpty() && Vocabulary.key(mapped).equals(Vocabulary.key(text)));
    }

    public Optional<String> header(String table, String column) {
        return Optional.ofNullable(given.get(key(table, column)));
    }

    /** The headers that a column is mapped to, if this row has them all. */
    List<String> headers(String table, String column, Grid.Line line) {
        return header(table, column)
                .filter(mapped -> !mapped.isEmpty())
                .map(mapped -> parts(mapped, line.texts().toList()))
                .orElse(List.of());
    }

    /** Whether a column's usual names do not count in this row. A mapping without a table leaves other sheets alone. */
    boolean overrides(String table, String column, Grid.Line line) {
        return header(table, column)
                .filter(mapped -> mapped.isEmpty()
                        ? !column.equals("id")
                        : !headers(table, column, line).isEmpty())
                .isPresent();
    }

    /** The sheets that a table is mapped to; nothing if it is not mapped. */
    public Optional<List<Grid>> sheets(Book book, String table) {
        List<String> names = book.grids.stream().map(Grid::label).toList();
        return Optional.ofNullable(given.get(table))
                .map(mapped -> parts(mapped, names).stream()
                        .map(part -> book.grids.stream()
                                .filter(grid -> isSame(part, grid.label()))
                                .min(Comparator.comparing(grid -> !grid.label().equals(part)))
                                .orElseThrow())
                        .toList());
    }

    /** Whether the user has said that a header or a sheet is meant to go unused. */
    public boolean isUnused(String text) {
        String unused = given.get(Flags.UNUSED);
        return unused != null
                && !text.isEmpty()
                && (("+" + unused + "+").contains("+" + text + "+")
                        || Arrays.stream(unused.split("\\+")).anyMatch(name -> isSame(name, text)));
    }

    void markUsed(String table, String column) {
        used.add(key(table, column));
    }

    /** Refuses an entry that names nothing of the schema, or nothing in the file. */
    public void review(Schema schema, Book book, Faults faults) {
        Set<String> plain = new LinkedHashSet<>();
        Set<String> qualified = new HashSet<>(Set.of(Flags.UNUSED, Flaw.SETTINGS));
        for (Columns table : schema.tables()) {
            plain.addAll(table.all());
            plain.add(table.table());
            table.all().forEach(column -> qualified.add(table.table() + "." + column));
        }
        given.forEach((key, value) -> {
            if (!plain.contains(key) && !qualified.contains(key)) {
                faults.add(
                        Place.COMMAND_LINE,
                        "--map: " + Names.quote(key) + " is no column or table of a " + schema.type()
                                + " problem, whose name comes first. " + Names.suggest(key, plain));
            } else if (!value.isEmpty()
                    && !key.equals(Flags.UNUSED)
                    && !used.contains(key)
                    && !isSheet(key, schema, book)) {
                faults.add(
                        book.place,
                        "there is no header or sheet " + Names.quote(value) + ", which --map names for " + key
                                + ". Check its spelling.");
            }
        });
    }

    private boolean isSheet(String key, Schema schema, Book book) {
        boolean isTable = key.equals(Flaw.SETTINGS)
                || schema.tables().stream().anyMatch(table -> table.table().equals(key));
        boolean isLone = book.grids.size() == 1 && key.equals(schema.main().table());
        return isLone || (isTable && !sheets(book, key).orElse(List.of()).isEmpty());
    }

    /** A name may hold a plus itself, so the whole is tried first. */
    private static List<String> parts(String mapped, List<String> names) {
        return Stream.of(
                        List.of(mapped),
                        Arrays.stream(mapped.split("\\+")).map(String::strip).toList())
                .filter(parts -> !mapped.isEmpty()
                        && parts.stream().allMatch(part -> names.stream().anyMatch(name -> isSame(part, name))))
                .findFirst()
                .orElse(List.of());
    }

    /** The plain keys {@code products} and {@code machines} name tables, though there are such columns too. */
    private String key(String table, String column) {
        String qualified = table + "." + column;
        return given.containsKey(qualified)
                        || Set.of("products", Schema.MACHINES).contains(column)
                ? qualified
                : column;
    }
}
