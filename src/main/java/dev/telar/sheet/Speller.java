package dev.telar.sheet;

import dev.telar.model.Decimals;
import dev.telar.model.Flaw;
import dev.telar.model.Names;
import dev.telar.model.Unit;
import dev.telar.table.Cell;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import dev.telar.table.Tables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells the cells of sheets as JSON would have them, by the kind of their column. What it cannot read it leaves. */
final class Speller {

    private static final Pattern ERROR =
            Pattern.compile("#[\u00A1\u00BF]?(N/[AD]|REF!|DIV/0!|VAL(UE|OR)!|N(AME|OMBRE)\\?|NUM!|NUL[LO]!"
                    + "|SPILL!|CALC!|FORMULA!|#{2,})");

    private final Convention marks;
    private final Convention dates;
    private final Unit unit;
    private final Faults faults;
    private final IdentityHashMap<RawRow.Field, Kind> kinds = new IdentityHashMap<>();

    /** The settings are as they were typed. */
    Speller(Map<String, String> settings, Unit unit, Faults faults) {
        this.unit = unit;
        this.faults = faults;
        marks = new Convention("decimalMark", Tables.DECIMAL_MARKS, settings.get("decimalMark"), this::number);
        dates = new Convention(
                "dateOrder",
                Tables.DATE_ORDERS,
                settings.get("dateOrder"),
                (field, dayFirst) -> DateText.date(field.value().text(), dayFirst));
    }

    /** Every row of a file must be observed before any is spelled. */
    void observe(List<RawRow> rows, Columns columns) {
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
    Cell.Entries spell(RawRow row, Columns columns, boolean pointUsual) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        List<Cell> route = new ArrayList<>();
        for (RawRow.Field field : row.fields()) {
            Kind kind = columns.kind(field.column());
            Cell cell = new Cell.Scalar(
                    field.place(), spell(field, kind, columns.table().equals(Flaw.SETTINGS), pointUsual));
            if (kind == Kind.ROUTE) {
                route.add(cell);
            } else {
                cells.put(field.column(), cell);
            }
        }
        columns.route().ifPresent(column -> cells.put(column, new Cell.Items(row.place(), route)));
        return new Cell.Entries(row.place(), cells);
    }

    private String spell(RawRow.Field field, Kind kind, boolean isSetting, boolean pointUsual) {
        String text = field.value().text();
        if (text.startsWith("#") && ERROR.matcher(text).matches()) {
            faults.add(
                    field.place(),
                    field.column() + ": "
                            + (text.equals(Grid.Value.NO_RESULT)
                                    ? "this formula was saved without its result. Open the"
                                            + " workbook in a spreadsheet, and save it again."
                                    : Names.quote(text)
                                            + " is a spreadsheet's error. Mend the formula, or type the value."));
        }
        Supplier<Optional<String>> number =
                () -> marks.read(field, isSetting, pointUsual ? Boolean.TRUE : null, faults);
        Optional<String> spelled = switch (kind) {
            case TEXT -> Optional.empty();
            case NUMBER, DURATION, RATE, ROUTE -> number.get();
            case INSTANT -> dates.read(field, isSetting, null, faults).or(number);
            case CLOCK -> DateText.clock(text);
            case WEEKDAYS -> Optional.of(DateText.weekdays(text));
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

    private Optional<String> number(RawRow.Field field, boolean withPoint) {
        String text = field.value().text();
        boolean point = withPoint || field.value().exact();
        Heading heading = field.heading();
        Unit given = Objects.requireNonNullElse(heading.unit(), unit);
        Optional<BigDecimal> number = switch (kinds.getOrDefault(field, Kind.NUMBER)) {
            case NUMBER ->
                NumberText.number(text, point)
                        .map(value -> heading.percent() && !text.endsWith("%") ? value.movePointLeft(2) : value);
            case RATE ->
                NumberText.number(text, point)
                        .map(value -> heading.perUnit() ? NumberText.convert(value, unit, given) : value);
            default -> NumberText.duration(text, point, given, unit);
        };
        return number.map(value -> Math.abs(value.scale()) > 50
                ? value.toString()
                : Decimals.trimmed(value).toPlainString());
    }

    private static boolean isNumeric(Kind kind) {
        return kind == Kind.NUMBER
                || kind == Kind.DURATION
                || kind == Kind.RATE
                || kind == Kind.ROUTE
                || kind == Kind.INSTANT;
    }
}
