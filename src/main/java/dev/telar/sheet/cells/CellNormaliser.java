package dev.telar.sheet.cells;

import dev.telar.model.Names;
import dev.telar.model.Unit;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.NameList;
import dev.telar.sheet.text.Status;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.sheet.text.Weekdays;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import dev.telar.table.Place;
import dev.telar.table.Times;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rewrites sheet cells in the form that JSON input has, according to the kind of their column. A cell that it cannot
 * read is left unchanged, for the table's reader to report.
 */
public final class CellNormaliser {

    private final NumberCells numbers;
    private final DateCells dates;
    private final Faults faults;

    /** By sheet and column. */
    private final Map<List<String>, ColumnProfile> profile = new HashMap<>();

    /** The settings are as they were typed. {@code withCommas} are the sources that are CSV with commas. */
    public CellNormaliser(Map<String, String> settings, Set<String> withCommas, Faults faults) {
        this.faults = faults;
        numbers = new NumberCells(settings, withCommas, faults);
        dates = new DateCells(settings, faults);
    }

    /** Every row of a file must be observed before any is spelled. */
    public void observe(List<RawRow> rows, Columns columns) {
        for (RawRow row : rows) {
            for (RawRow.Field field : row.fields()) {
                Kind kind = columns.kind(field.column());
                if (kind.isNumber() || kind == Kind.ROUTE || kind == Kind.INSTANT) {
                    numbers.observe(field, kind, profile(field));
                }
                if (kind == Kind.INSTANT || kind == Kind.WEEKDAYS) {
                    dates.observe(field);
                }
            }
        }
    }

    /** Spells all the rows of a table. */
    public Cell.Items spell(List<RawRow> rows, Columns columns, Place place) {
        return new Cell.Items(
                place, rows.stream().<Cell>map(row -> spell(row, columns)).toList());
    }

    /** The settings come before the tables, since a cell may refer to the start. */
    public Cell.Entries spell(RawRow row, Columns columns) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        Map<String, Cell> details = new LinkedHashMap<>();
        List<Cell> route = new ArrayList<>();
        for (RawRow.Field field : row.fields()) {
            Kind kind = columns.kind(field.column());
            if (field.column().equals(Columns.DETAILS) && columns.is(Columns.Trait.HAS_DETAILS)) {
                details.put(field.heading().text(), new Cell.Scalar(field.place(), field.text()));
            } else if (kind == Kind.NAMES) {
                List<Cell> names = NameList.split(field.text(), name -> false).stream()
                        .<Cell>map(name -> new Cell.Scalar(field.place(), name))
                        .toList();
                cells.put(field.column(), new Cell.Items(field.place(), names));
            } else if (kind == Kind.ROUTE) {
                route.add(new Cell.Scalar(field.place(), routeTime(field, row, columns)));
            } else if (!saysNothing(field, kind, columns)) {
                String text = spell(field, row, columns).orElse(field.text());
                cells.put(field.column(), new Cell.Scalar(field.place(), text));
            }
        }
        columns.route().ifPresent(column -> cells.put(column, new Cell.Items(row.place(), route)));
        if (!details.isEmpty()) {
            cells.put(Columns.DETAILS, new Cell.Entries(row.place(), details));
        }
        return new Cell.Entries(row.place(), cells);
    }

    /** A dash or "TBD" in place of an optional number, date or time is a blank. */
    private boolean saysNothing(RawRow.Field field, Kind kind, Columns columns) {
        boolean blank = (kind.isNumber() || kind == Kind.INSTANT || kind == Kind.CLOCK)
                && !Character.isDigit(field.text().charAt(0))
                && !columns.required().contains(field.column())
                && Vocabulary.isNothing(field.text());
        if (blank && profile(field).isFirst("nothing")) {
            Conventions.assumed(
                    faults, Names.quote(field.text()) + " under " + field.column() + " means that there is none");
        }
        return blank;
    }

    private Optional<String> spell(RawRow.Field field, RawRow row, Columns columns) {
        String text = field.text();
        if (text.startsWith("#") && field.value().isError()) {
            faults.add(
                    field.place(),
                    field.column() + ": "
                            + (text.equals(Grid.Value.NO_RESULT)
                                    ? "this formula was saved without its result."
                                            + " Open the workbook in a spreadsheet, and save it again."
                                    : Names.quote(text)
                                            + " is a spreadsheet's error. Mend the formula, or type the value."));
        }
        if (columns.table().equals("setups")
                && field.column().equals("duration")
                && !field.value().isNumber()
                && Vocabulary.means(text, "forbidden")) {
            return Optional.of("forbidden");
        }
        if (UnitConversion.isByQuantity(field, columns.table())) {
            return numbers.byQuantity(field, row, profile(field));
        }
        Kind kind = columns.kind(field.column());
        return switch (kind) {
            case TEXT, NAMES -> Optional.empty();
            case NUMBER, SHARE, DURATION, RATE, ROUTE -> numbers.read(field, kind, columns.table(), profile(field));
            case INSTANT ->
                dates.read(field, profile(field))
                        .or(() -> field.column().equals("to")
                                        && text.contains(":")
                                        && row.field("from")
                                                .flatMap(from -> DateCells.day(from.text()))
                                                .isPresent()
                                ? DateText.clock(text)
                                : Optional.empty())
                        .or(() -> numbers.read(field, kind, columns.table(), profile(field)));
            case CLOCK ->
                Vocabulary.means(text, Times.CLOSED) || Vocabulary.isNothing(text)
                        ? Optional.of(Times.CLOSED)
                        : DateText.clock(text);
            case WEEKDAYS -> dates.read(field, profile(field)).or(() -> weekdays(field));
            case FLAG ->
                Stream.of("true", "false")
                        .filter(word -> Vocabulary.means(text, word))
                        .findFirst();
            case STATUS -> ticked(field);
            case USE -> Vocabulary.use(text);
            case TIME_UNIT -> Vocabulary.unit(text).map(Unit::key);
            case TERMS -> Optional.of(text.replaceAll("(?<=\\d),(?=\\d)", ".").replace(';', ','));
        };
    }

    private String routeTime(RawRow.Field field, RawRow row, Columns columns) {
        Optional<String> time = spell(field, row, columns);
        if (!field.text().startsWith("#")
                && time.filter(value -> !value.startsWith("-")).isEmpty()) {
            // Once these cells are one list, a fault could no longer point at its own.
            faults.add(
                    field.place(),
                    Names.quote(field.text())
                            + " is not a time. Write a number such as 12.5, and 0 if the job skips the machine.");
        }
        return time.orElse(field.text());
    }

    /** Under a header such as "Done", a yes is that status and a no is an open order. */
    private static Optional<String> ticked(RawRow.Field field) {
        boolean yes = Vocabulary.means(field.text(), "true");
        return yes || Vocabulary.means(field.text(), "false")
                ? Status.of(field.heading().text())
                        .filter(status -> status != Status.OPEN)
                        .map(status -> (yes ? status : Status.OPEN).key())
                : Optional.empty();
    }

    private Optional<String> weekdays(RawRow.Field field) {
        if (Weekdays.hasLoneM(field.text())) {
            faults.add(
                    field.place(),
                    field.column() + ": the M in " + Names.quote(field.text())
                            + " could be martes or miércoles. Write the days as Lun, Mar, Mié and so on.");
        }
        return Optional.of(Weekdays.spell(field.text()));
    }

    private ColumnProfile profile(RawRow.Field field) {
        return profile.computeIfAbsent(List.of(field.place().source(), field.column()), unseen -> new ColumnProfile());
    }
}
