package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.Heading;
import dev.telar.table.Columns;
import dev.telar.table.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Fills in what a whole sheet of setups, shifts or downtime is for: a machine, a resource, or an attribute such as
 * colour.
 */
public final class SheetScope {

    private SheetScope() {}

    /** {@code named} is what the sheet's name says beside its table, as the L1 of "Changeovers L1". */
    public static void apply(List<RawRow> rows, Columns columns, Optional<String> named, Place sheet, Context context) {
        KnownNames known = context.known();
        named.filter(known::isMachineOrGroup).ifPresent(machine -> fill(rows, "machine", machine, sheet));
        if (columns.has("resource") && rows.stream().noneMatch(row -> row.has("machine"))) {
            named.flatMap(known::resource).ifPresent(resource -> fill(rows, "resource", resource, sheet));
        }
        if (!columns.has("attribute") || rows.stream().anyMatch(row -> row.has("attribute"))) {
            return;
        }
        Set<String> labels = rows.stream()
                .flatMap(row -> row.fields().stream())
                .filter(field -> field.column().equals("from") || field.column().equals("to"))
                .map(RawRow.Field::text)
                .collect(Collectors.toSet());
        named.flatMap(known::attribute).or(() -> known.attributeOf(labels)).ifPresent(attribute -> {
            fill(rows, "attribute", attribute, sheet);
            Conventions.log(context.faults(), Reading.Basis.INFERRED, "changeovers go by " + Names.quote(attribute));
        });
    }

    private static void fill(List<RawRow> rows, String column, String text, Place sheet) {
        rows.stream()
                .filter(row -> !row.has(column))
                .forEach(row -> row.with(column, Grid.Value.ofText(text), sheet, Heading.NONE));
    }
}
