package dev.telar.sheet.layout;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Place;
import dev.telar.table.Schema;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What {@code --map} says: the header of a column, as {@code due} or {@code jobs.due}; or the sheet of a table, as
 * {@code jobs}. An empty header says that the column is not there.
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

    /** Whether a column's usual names do not count in this row. A mapping without a table leaves other sheets alone. */
    boolean overrides(String table, String column, Grid.Line line) {
        return header(table, column)
                .filter(mapped -> mapped.isEmpty()
                        ? !column.equals("id")
                        : line.values().stream().anyMatch(value -> isSame(mapped, value.text())))
                .isPresent();
    }

    public boolean namesTable(String sheet, String table) {
        return given.containsKey(table) ? isSame(given.get(table), sheet) : Vocabulary.namesTable(sheet, table);
    }

    void markUsed(String table, String column) {
        used.add(key(table, column));
    }

    /** Refuses an entry that names nothing of the schema, or nothing in the file. */
    public void review(Schema schema, Predicate<String> hasTable, Place file, Faults faults) {
        Set<String> plain = new LinkedHashSet<>();
        Set<String> qualified = new HashSet<>();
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
            } else if (!value.isEmpty() && !used.contains(key) && !hasTable.test(key)) {
                faults.add(
                        file,
                        "there is no header or sheet " + Names.quote(value) + ", which --map names for " + key
                                + ". Check its spelling.");
            }
        });
    }

    private String key(String table, String column) {
        return given.containsKey(table + "." + column) ? table + "." + column : column;
    }

    /** The sheet that is named for a table. */
    public Optional<Grid> sheet(Book book, String table) {
        List<Grid> named = book.grids.stream()
                .filter(grid -> namesTable(grid.name(), table))
                .toList();
        List<Grid> exact = named.stream()
                .filter(grid -> Vocabulary.key(grid.name()).equals(table))
                .toList();
        if (named.size() > 1 && exact.size() != 1) {
            throw new BadInputException(
                    book.place + ": " + Names.quote(named.get(0).name()) + " and "
                            + Names.quote(named.get(1).name()) + " could both be the table " + table
                            + ". Keep one, or choose one with --map " + table + "=NAME.");
        }
        return Stream.concat(exact.stream(), named.stream()).findFirst();
    }
}
