package dev.telar.table;

import java.util.List;

/**
 * The settings and tables of a problem type.
 *
 * @param tables the first is what a lone sheet holds, and tables of ids come before those that refer to them
 */
public record Schema(String type, Columns settings, List<Columns> tables) {

    public static final String MACHINES = "machines";

    public Columns main() {
        return tables.get(0);
    }
}
