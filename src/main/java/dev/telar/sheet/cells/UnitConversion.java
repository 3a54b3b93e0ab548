package dev.telar.sheet.cells;

import dev.telar.model.Decimals;
import dev.telar.model.Names;
import dev.telar.model.Unit;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.NumberText;
import dev.telar.table.Kind;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.Optional;

/** Brings a cell's number from the unit that its heading states to the problem's. */
final class UnitConversion {

    private static final MathContext DIGITS = new MathContext(15);

    private UnitConversion() {}

    /**
     * Converts a cell to the problem's unit; empty if it is not a number with this decimal mark. A time for several
     * pieces becomes the time for one.
     */
    static Optional<BigDecimal> read(RawRow.Field field, Kind kind, boolean point, Unit bare, Unit unit) {
        String text = field.value().number();
        Heading heading = field.heading();
        Measure measure = Objects.requireNonNullElse(heading.measure(), new Measure(bare, Measure.Form.TIME));
        boolean perPieces = measure.form() == Measure.Form.TIME_PER_PIECES;
        if (kind == Kind.NUMBER || kind == Kind.SHARE) {
            return NumberText.number(text, point)
                    .map(value -> heading.percent() && !text.endsWith("%") ? value.movePointLeft(2) : value);
        }
        if (kind != Kind.RATE) {
            return NumberText.duration(text, point, measure.unit(), unit)
                    .map(time -> perPieces ? time.divide(measure.pieces(), MathContext.DECIMAL128) : time);
        }
        if (perPieces) {
            return NumberText.duration(text, point, measure.unit(), Unit.SECONDS)
                    .map(seconds -> seconds.signum() == 0
                            ? seconds
                            : measure.pieces()
                                    .multiply(BigDecimal.valueOf(unit.seconds()))
                                    .divide(seconds, DIGITS));
        }
        return NumberText.number(text, point)
                .map(value -> NumberText.convert(value.multiply(measure.pieces()), unit, measure.unit()));
    }

    /** Why a column cannot be in its heading's unit, and what to write. */
    static Optional<String> misfit(RawRow.Field field, Kind kind, String table) {
        Measure measure = field.heading().measure();
        if (measure == null || kind == Kind.NUMBER || kind == Kind.SHARE) {
            return Optional.empty();
        }
        boolean fits = switch (measure.form()) {
            case TIME -> kind != Kind.RATE;
            case PIECES_PER_TIME -> kind == Kind.RATE;
            case TIME_PER_PIECES ->
                kind == Kind.RATE || field.column().equals("unitTime") || isByQuantity(field, table);
            case UNCLEAR -> false;
        };
        String advice = kind == Kind.RATE
                ? "Give a rate, as in (pcs/h), or a time for each piece, as in (s/pc)."
                : field.column().equals("unitTime")
                        ? "Give the time for a number of pieces, as in (min/pc) or (h/1000 pcs)."
                        : "Give the whole time, under a plain unit such as (h) or (min).";
        return fits
                ? Optional.empty()
                : Optional.of("the unit in " + Names.quote(field.heading().text()) + " does not fit. " + advice);
    }

    /** Whether it is a job's time for each piece, which its quantity must multiply. */
    static boolean isByQuantity(RawRow.Field field, String table) {
        Measure measure = field.heading().measure();
        return measure != null
                && measure.form() == Measure.Form.TIME_PER_PIECES
                && table.equals("jobs")
                && field.column().equals("duration");
    }

    /** Corrects a time or a rate that was read as hours and minutes but is in minutes and seconds. */
    static String fromMinutesAndSeconds(String number, Kind kind) {
        BigDecimal sixty = BigDecimal.valueOf(Unit.MINUTES.seconds());
        return spell(
                kind == Kind.RATE
                        ? new BigDecimal(number).multiply(sixty, DIGITS)
                        : new BigDecimal(number).divide(sixty, DIGITS));
    }

    static String times(String time, String quantity) {
        return spell(new BigDecimal(time).multiply(new BigDecimal(quantity), DIGITS));
    }

    static String spell(BigDecimal value) {
        return Math.abs(value.scale()) > 50
                ? value.toString()
                : Decimals.trimmed(value).toPlainString();
    }
}
