package dev.telar.table;

import java.util.List;
import java.util.Optional;

/**
 * The settings and tables of a problem type.
 *
 * @param tables the main table first, which is the one that a file of a single sheet holds; a table that defines ids
 *     comes before the tables that refer to them
 */
public record Schema(String type, Columns settings, List<Columns> tables) {

    public static final String MACHINES = "machines";

    public Optional<Columns> table(String name) {
        return tables.stream().filter(columns -> columns.table().equals(name)).findFirst();
    }

    public Columns main() {
        return tables.get(0);
    }
}
