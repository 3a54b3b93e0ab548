package dev.telar.sheet;

import dev.telar.model.Flaw;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Set;

/** Reads a sheet with a setting's name and its value in each row. Titles, a header and notes beside are passed over. */
final class SettingsTable {

    private SettingsTable() {}

    /** One row that holds them all. A name that is not known stays as it was typed. */
    static RawRow read(Grid grid, Columns settings, Faults faults) {
        RawRow row = new RawRow(grid.place(), new ArrayList<>());
        Set<String> seen = new HashSet<>();
        for (Grid.Line line : grid.lines()) {
            int at = line.filled()[0];
            Heading heading = Heading.of(line.at(at).text());
            Grid.Value value = line.at(at + 1);
            if (value.isBlank() || Vocabulary.means(value.text(), "value") || Vocabulary.means(heading.text(), "key")) {
                continue;
            }
            String key = settings.all().stream()
                    .filter(name -> Vocabulary.match(heading.words(), Flaw.SETTINGS, name) != Vocabulary.Match.NONE)
                    .findFirst()
                    .orElse(heading.text());
            if (!seen.add(key)) {
                faults.add(grid.place(line, at), key + " is given twice. Keep one row.");
            }
            for (int more = at + 2; grid.commaSeparated() && !line.at(more).isBlank(); more++) {
                if (settings.kind(key) == Kind.TERMS && !line.at(more).text().contains(" ")) {
                    value = Grid.Value.ofText(value.text() + "," + line.at(more).text());
                } else if (line.at(more).isNumber()) {
                    faults.add(grid.place(line, more), "a comma has cut the value of " + key + " in two. Quote it.");
                }
            }
            row.with(key, value, grid.place(line, at + 1), heading);
        }
        return row;
    }
}
