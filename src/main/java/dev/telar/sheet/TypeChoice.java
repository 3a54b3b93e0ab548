package dev.telar.sheet;

import dev.telar.sheet.grid.Book;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.layout.Header;
import dev.telar.sheet.layout.RouteTable;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Schema;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Determines which type of problem a {@link Book} holds. A bare list of jobs gets the first schema. */
record TypeChoice(Book book, List<Schema> schemas, Context trial) {

    /**
     * Takes the type that the setting names, or the first type if {@code --machines} is given. Otherwise takes the
     * first type whose main table is present, trying those with the most matching sheets first, and among those the
     * ones whose main table has the most required columns. If no main table is present, the most matching sheets
     * decide.
     */
    Schema choose(String told) {
        return schemas.stream()
                .filter(schema -> told.equalsIgnoreCase(schema.type()))
                .findFirst()
                .or(() -> Optional.of(schemas.get(0)).filter(first -> trial.equalMachines() > 0))
                .or(() -> schemas.stream()
                        .sorted(Comparator.comparingLong((Schema schema) -> -sheetCount(schema))
                                .thenComparingInt(
                                        schema -> -schema.main().required().size()))
                        .filter(this::suits)
                        .findFirst())
                .orElseGet(() -> Collections.max(schemas, Comparator.comparingLong(this::sheetCount)));
    }

    private long sheetCount(Schema schema) {
        return schema.tables().stream()
                .filter(columns -> !columns.is(Columns.Trait.COUPLES))
                .filter(columns -> !trial.mapping()
                        .sheets(book, columns.table())
                        .orElseGet(() -> book.grids.stream()
                                .filter(grid -> Vocabulary.namesTable(grid.name(), columns.table()))
                                .toList())
                        .isEmpty())
                .count();
    }

    private boolean suits(Schema schema) {
        Grid grid = new SheetRoles(book, schema, trial)
                .of(schema.main()).stream().findFirst().orElse(null);
        if (grid == null || schema.main().route().isEmpty()) {
            return grid != null
                    && (sheetCount(schema) > 1 || schema.tables().size() == 1 || schema.equals(schemas.get(0)))
                    && Header.best(grid, schema.main(), trial)
                            .filter(header -> header.missing().isEmpty())
                            .isPresent();
        }
        List<String> headers = RouteTable.find(grid, schema.main(), trial, Set.of())
                .map(RouteTable::headers)
                .orElse(List.of());
        Optional<Grid> machines = SheetRoles.named(book, trial.mapping(), Schema.MACHINES);
        if (machines.isPresent()) {
            return machines.get().lines().stream()
                    .skip(1)
                    .flatMap(Grid.Line::texts)
                    .anyMatch(headers::contains);
        }
        Optional<Header> asOrders = Header.best(grid, schemas.get(0).main(), trial);
        return !headers.isEmpty()
                && asOrders.filter(header -> header.indexOf("product") >= 0 && header.indexOf("quantity") >= 0)
                        .isEmpty()
                && asOrders.stream()
                        .flatMap(header -> header.certain().stream())
                        .allMatch(found -> found.column().equals("id")
                                || (found.column().equals("machine") && found.index() == 0));
    }
}
