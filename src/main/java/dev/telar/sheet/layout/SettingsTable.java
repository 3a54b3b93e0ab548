package dev.telar.sheet.layout;

import dev.telar.model.Flaw;
import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads a sheet with a setting's name and its value in each row. Titles, a header and notes beside are passed over. */
public final class SettingsTable {

    private SettingsTable() {}

    /** One row that holds them all. A name that is not known stays as it was typed. */
    public static RawRow read(Grid grid, Columns settings, Faults faults) {
        RawRow row = new RawRow(grid.place(), new ArrayList<>());
        Set<String> seen = new HashSet<>();
        Grid.Line header = new Grid.Line(0, List.of());
        for (Grid.Line line : grid.lines()) {
            int[] filled = line.filled();
            if (filled.length < 2) {
                continue;
            }
            int at = filled[0];
            int valueAt = filled[1];
            Heading heading = Heading.of(line.text(at));
            Grid.Value value = line.at(valueAt);
            if (Vocabulary.means(heading.text(), "key")
                    || (seen.isEmpty()
                            && header.values().isEmpty()
                            && Vocabulary.means(
                                    String.join(" ", Heading.of(value.text()).words()), "value"))) {
                header = line;
                continue;
            }
            if (valueAt > at + 1 && headsNotes(header, valueAt)) {
                continue;
            }
            String key = settings.all().stream()
                    .filter(name -> Vocabulary.namesStrongly(heading.words(), Flaw.SETTINGS, name))
                    .findFirst()
                    .or(() -> settings.all().stream()
                            .filter(name -> !seen.contains(name) && isWeakName(heading, name, line.at(valueAt)))
                            .findFirst())
                    .orElse(heading.text());
            if (!settings.has(key) && isRemark(heading, value, settings)) {
                faults.log().unused(grid.place(), heading.text(), false);
                continue;
            }
            if (!seen.add(key)) {
                faults.add(grid.place(line, at), key + " is given twice. Keep one row.");
            }
            for (int more = valueAt + 1; grid.commaSeparated() && !line.at(more).isBlank(); more++) {
                if (settings.kind(key) == Kind.TERMS && !line.text(more).contains(" ")) {
                    value = Grid.Value.ofText(value.text() + "," + line.text(more));
                } else if (line.at(more).isNumber()) {
                    faults.add(grid.place(line, more), "a comma has cut the value of " + key + " in two. Quote it.");
                }
            }
            Heading unit = Measure.appliesTo(settings.kind(key))
                    ? Captions.settle(heading, Captions.from(grid, line, valueAt + 1), faults)
                            .or(Heading.of(header.text(valueAt)))
                    : heading;
            row.with(key, value, grid.place(line, valueAt), unit);
        }
        return withStartTime(row);
    }

    /** Whether a row names the start of the plan and gives its date. */
    public static boolean givesStart(Grid grid) {
        return grid.top().stream()
                .filter(line -> line.filled().length > 1)
                .anyMatch(line -> isWeakName(Heading.of(line.first().text()), "start", line.at(line.filled()[1])));
    }

    /**
     * Whether a row is a remark, such as "Planner", "Ana": plain words under a name unlike any setting. A figure may
     * matter, so it is not one.
     */
    private static boolean isRemark(Heading heading, Grid.Value value, Columns settings) {
        return !value.isTime()
                && !DateText.isDate(value.text())
                && DateText.clock(value.text()).isEmpty()
                && !Vocabulary.isYesOrNo(value.text())
                && Vocabulary.unit(value.text()).isEmpty()
                && ColumnSample.clockRange(value.text()).isEmpty()
                && Names.nearest(heading.text(), settings.all()).isEmpty();
    }

    /** The start's time of day may have a row of its own. */
    private static RawRow withStartTime(RawRow row) {
        Optional<RawRow.Field> time = row.fields().stream()
                .filter(field -> field.text().contains(":")
                        && DateText.clock(field.text()).isPresent()
                        && Vocabulary.names(field.column(), "shifts", "from"))
                .findFirst();
        Optional<RawRow.Field> start =
                row.field("start").filter(field -> !field.text().matches(".*[1-9]\\d?:.*"));
        if (time.isPresent() && start.isPresent()) {
            row.fields().remove(time.get());
            row.rewrite(
                    "start",
                    field -> CompanionColumns.joined(field.value(), time.get().value()));
        }
        return row;
    }

    /** Whether a column comes after that of the values, under a header other than "unit". */
    private static boolean headsNotes(Grid.Line header, int column) {
        int[] filled = header.filled();
        return filled.length > 1
                && column > filled[1]
                && !header.at(column).isBlank()
                && !Vocabulary.namesStrongly(Vocabulary.words(header.text(column)), Flaw.SETTINGS, "timeUnit");
    }

    /** A name such as "Plan start" or "Start time" counts only if a date follows it. */
    private static boolean isWeakName(Heading heading, String setting, Grid.Value value) {
        return Vocabulary.names(heading.text(), Flaw.SETTINGS, setting)
                && (!setting.equals("start") || DateText.isDate(value.text()));
    }
}
