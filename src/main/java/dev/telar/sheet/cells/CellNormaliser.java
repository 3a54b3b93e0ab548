package dev.telar.sheet.cells;

import dev.telar.model.Flaw;
import dev.telar.model.Names;
import dev.telar.model.Unit;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import dev.telar.table.Tables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Spells the cells of sheets as JSON would have them, by the kind of their column. What it cannot read it leaves. */
public final class CellNormaliser {

    private final AmbiguousFormat marks;
    private final AmbiguousFormat dates;
    private final Unit unit;
    private final Faults faults;
    private final IdentityHashMap<RawRow.Field, Kind> kinds = new IdentityHashMap<>();
    /** The columns whose unit has been reviewed. */
    private final Set<List<String>> reviewed = new HashSet<>();

    /** The settings are as they were typed. */
    public CellNormaliser(Map<String, String> settings, Unit unit, Faults faults) {
        this.unit = unit;
        this.faults = faults;
        marks = new AmbiguousFormat("decimalMark", Tables.DECIMAL_MARKS, settings.get("decimalMark"), this::number);
        dates = new AmbiguousFormat(
                "dateOrder",
                Tables.DATE_ORDERS,
                settings.get("dateOrder"),
                (field, dayFirst) -> DateText.date(field.value().text(), dayFirst));
    }

    /** Every row of a file must be observed before any is spelled. */
    public void observe(List<RawRow> rows, Columns columns) {
        for (RawRow row : rows) {
            for (RawRow.Field field : row.fields()) {
                Kind kind = columns.kind(field.column());
                if (isNumeric(kind)) {
                    kinds.put(field, kind);
                    marks.observe(field);
                }
                if (kind == Kind.INSTANT) {
                    dates.observe(field);
                }
            }
        }
    }

    /** With {@code pointUsual}, a number in doubt has a decimal point. */
    public Cell.Entries spell(RawRow row, Columns columns, boolean pointUsual) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        List<Cell> route = new ArrayList<>();
        for (RawRow.Field field : row.fields()) {
            Kind kind = columns.kind(field.column());
            Cell cell = new Cell.Scalar(
                    field.place(),
                    UnitConversion.isByQuantity(field, columns.table())
                            ? byQuantity(field, row, pointUsual)
                            : spell(field, kind, columns.table(), pointUsual));
            if (kind == Kind.ROUTE) {
                route.add(cell);
            } else {
                cells.put(field.column(), cell);
            }
        }
        columns.route().ifPresent(column -> cells.put(column, new Cell.Items(row.place(), route)));
        return new Cell.Entries(row.place(), cells);
    }

    private String byQuantity(RawRow.Field field, RawRow row, boolean pointUsual) {
        Function<RawRow.Field, Optional<String>> number =
                each -> marks.read(each, false, pointUsual ? Boolean.TRUE : null, faults);
        Optional<String> quantity = row.fields().stream()
                .filter(each -> each.column().equals("quantity"))
                .findFirst()
                .flatMap(number);
        if (quantity.isEmpty()) {
            faults.add(
                    field.place(),
                    field.column() + ": " + Names.quote(field.heading().text())
                            + " is a time for each piece, and this row has no number"
                            + " for quantity. Add one, or give the whole time.");
        }
        return number.apply(field)
                .flatMap(time -> quantity.map(pieces -> UnitConversion.times(time, pieces)))
                .orElse(field.value().text());
    }

    private String spell(RawRow.Field field, Kind kind, String table, boolean pointUsual) {
        boolean isSetting = table.equals(Flaw.SETTINGS);
        String text = field.value().text();
        if (text.startsWith("#") && field.value().isError()) {
            faults.add(
                    field.place(),
                    field.column() + ": "
                            + (text.equals(Grid.Value.NO_RESULT)
                                    ? "this formula was saved without its result. Open the"
                                            + " workbook in a spreadsheet, and save it again."
                                    : Names.quote(text)
                                            + " is a spreadsheet's error. Mend the formula, or type the value."));
        }
        Supplier<Optional<String>> number = () -> {
            reviewUnit(field, kind, table);
            return marks.read(field, isSetting, pointUsual ? Boolean.TRUE : null, faults);
        };
        Optional<String> spelled = switch (kind) {
            case TEXT -> Optional.empty();
            case NUMBER, DURATION, RATE, ROUTE -> number.get();
            case INSTANT -> dates.read(field, isSetting, null, faults).or(number);
            case CLOCK -> DateText.clock(text);
            case WEEKDAYS -> weekdays(field);
            case FLAG ->
                Stream.of("true", "false")
                        .filter(word -> Vocabulary.means(text, word))
                        .findFirst();
            case TIME_UNIT -> Vocabulary.unit(text).map(Unit::key);
            case TERMS -> Optional.of(text.replaceAll("(?<=\\d),(?=\\d)", ".").replace(';', ','));
        };
        if (kind == Kind.ROUTE
                && !text.startsWith("#")
                && spelled.filter(value -> !value.startsWith("-")).isEmpty()) {
            // Once these cells are one list, a fault could no longer point at its own.
            faults.add(
                    field.place(),
                    Names.quote(text)
                            + " is not a time. Write a number such as 12.5, and 0 if the job skips the machine.");
        }
        return spelled.orElse(text);
    }

    private void reviewUnit(RawRow.Field field, Kind kind, String table) {
        Measure measure = field.heading().measure();
        if (measure == null || !reviewed.add(List.of(field.place().source(), field.column(), measure.toString()))) {
            return;
        }
        UnitConversion.misfit(field, kind, table)
                .ifPresent(why -> faults.add(field.place(), field.column() + ": " + why));
        if (kind == Kind.NUMBER) {
            faults.warn(field.place() + ": " + field.column() + " is a plain number, so the unit in "
                    + Names.quote(field.heading().text()) + " was not used.");
        }
    }

    private Optional<String> weekdays(RawRow.Field field) {
        String text = field.value().text();
        if (DateText.hasLoneM(text)) {
            faults.add(
                    field.place(),
                    field.column() + ": the M in " + Names.quote(text)
                            + " could be martes or miércoles. Write the days as Lun, Mar, Mié and so on.");
        }
        return Optional.of(DateText.weekdays(text));
    }

    private Optional<String> number(RawRow.Field field, boolean withPoint) {
        return UnitConversion.read(
                        field,
                        kinds.getOrDefault(field, Kind.NUMBER),
                        withPoint || field.value().exact(),
                        unit)
                .map(UnitConversion::spell);
    }

    private static boolean isNumeric(Kind kind) {
        return kind == Kind.NUMBER
                || kind == Kind.DURATION
                || kind == Kind.RATE
                || kind == Kind.ROUTE
                || kind == Kind.INSTANT;
    }
}
