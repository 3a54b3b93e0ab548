package dev.telar.sheet.layout;

import dev.telar.sheet.text.NameList;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Schema;
import java.util.OptionalInt;

/**
 * Decides whether a column of orders, products, shifts or downtime names resources. Files also head their machines
 * "Resource", and name the crew that works a machine's shift.
 */
record ResourceColumn(Header header, int index) {

    static boolean isCandidate(Header header, Header.Found found) {
        return found.column().equals("resource") && header.columns.newer().contains(found.column());
    }

    boolean fits() {
        String text = header.text(index);
        if (text.equals("resource") && header.line.texts().anyMatch(other -> other.matches("machines?"))) {
            // So Telar writes it.
            return true;
        }
        KnownNames known = header.context.known();
        ColumnSample cells = header.contents(index);
        boolean mayBeMachines = Vocabulary.names(text, "", "machine");
        if (mayBeMachines
                && (cells.any(this::namesMachines) || (machines().isEmpty() && !known.has(Schema.MACHINES)))) {
            return false;
        }
        if (header.columns.has("id")) {
            boolean ticks = cells.mostly(Vocabulary::isYesOrNo) && !cells.areNumbers();
            return !ticks && !cells.areWrittenDates();
        }
        return (cells.isEmpty()
                        || cells.any(known::isResource)
                        || (known.hasResources() && (mayBeMachines || saysMold())))
                && machines().stream().noneMatch(this::sharesRowWith);
    }

    private boolean saysMold() {
        return Vocabulary.hints(Vocabulary.words(header.text(index)), "resource");
    }

    private boolean namesMachines(String text) {
        KnownNames known = header.context.known();
        return Vocabulary.means(text, "all")
                || NameList.split(text, known::isMachineOrGroup).stream().anyMatch(known::isMachineOrGroup);
    }

    /** Another column that is headed as the machine's. */
    private OptionalInt machines() {
        return header.line
                .indices()
                .filter(other -> other != index && Vocabulary.names(header.text(other), "", "machine"))
                .findFirst();
    }

    /** Beside a machine, a crew or a mold is a remark on that machine's row. */
    private boolean sharesRowWith(int machines) {
        return header.rows().stream()
                        .allMatch(row ->
                                Vocabulary.isNothing(row.text(index)) || !Vocabulary.isNothing(row.text(machines)))
                && !header.contents(index).isEmpty();
    }
}
