package dev.telar.sheet;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.layout.Header;
import dev.telar.sheet.layout.StepColumns;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Schema;
import java.util.List;
import java.util.Optional;

/**
 * Settles the sheets whose name fits two tables. "Resources" may be the machines, and "Routing" the rates by product
 * and machine. Each keeps that older meaning unless the file shows otherwise.
 */
record SharedNames(SheetRoles roles) {

    /** Whether the sheet, by its name, belongs to another table that has that name too. */
    boolean goesElsewhere(Grid grid, Columns columns) {
        return switch (columns.table()) {
            case Schema.MACHINES, "resources" ->
                namesBoth(grid, Schema.MACHINES, "resources")
                        && holdsResources(grid) != columns.is(Columns.Trait.COUPLES);
            case "rates", "routes" ->
                namesBoth(grid, "rates", "routes") && holdsRoutes(grid) != columns.is(Columns.Trait.COUPLES);
            default -> false;
        };
    }

    private boolean namesBoth(Grid grid, String older, String newer) {
        return table(newer).isPresent()
                && Vocabulary.namesTable(grid.name(), older)
                && Vocabulary.namesTable(grid.name(), newer);
    }

    /** It does if the machines are given elsewhere. A sheet with a weak name for them counts only beside a capacity. */
    private boolean holdsResources(Grid grid) {
        Context trial = roles.trial();
        List<Vocabulary.Match> others = roles.book().grids.stream()
                .filter(other -> !other.hidden()
                        && !trial.mapping().isUnused(other.name())
                        && !Vocabulary.namesTable(other.name(), "resources"))
                .map(other -> Vocabulary.matchTable(other.name(), Schema.MACHINES))
                .toList();
        return trial.equalMachines() > 0
                || trial.mapping().sheets(roles.book(), Schema.MACHINES).isPresent()
                || others.stream().anyMatch(Vocabulary.Match::isStrong)
                || (others.contains(Vocabulary.Match.WEAK)
                        && Header.best(grid, table("resources").orElseThrow(), trial)
                                .filter(header -> header.indexOf("capacity") >= 0)
                                .isPresent());
    }

    private boolean holdsRoutes(Grid grid) {
        Columns routes = table("routes").orElseThrow();
        Context trial = roles.trial();
        return Header.best(grid, routes, trial)
                        .filter(list -> list.missing().isEmpty() && InlineRoutes.hasSeveralSteps(list))
                        .isPresent()
                || StepColumns.find(grid, routes, trial)
                        .filter(StepColumns::namesGroup)
                        .isPresent()
                || !roles.fits(grid, table("rates").orElseThrow());
    }

    private Optional<Columns> table(String name) {
        return roles.schema().table(name);
    }
}
