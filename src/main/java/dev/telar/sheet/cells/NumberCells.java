package dev.telar.sheet.cells;

import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.model.Unit;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.NumberText;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import dev.telar.table.SheetSetting;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads the cells of numbers, shares, times and rates, and logs their units. */
final class NumberCells {

    private final Map<String, String> settings;
    private final Set<String> withCommas;
    private final Faults faults;
    private final Unit unit;
    private final AmbiguousFormat marks;
    private final IdentityHashMap<RawRow.Field, Kind> kinds = new IdentityHashMap<>();

    private final Set<Character> thousandsMarks = new HashSet<>();

    /** Whether Telar wrote the file, which then means just what it says. */
    private final boolean isOwn;

    /** {@code withCommas} are the sources that are CSV with commas, where a number in doubt has a decimal point. */
    NumberCells(Map<String, String> settings, Set<String> withCommas, Faults faults) {
        this.settings = settings;
        this.withCommas = withCommas;
        this.faults = faults;
        unit = Vocabulary.unit(settings.getOrDefault("timeUnit", "")).orElse(Unit.MINUTES);
        isOwn = settings.containsKey("formatVersion");
        marks = new AmbiguousFormat(
                SheetSetting.DECIMAL_MARK,
                List.of("numbers have a decimal point", "numbers have a decimal comma"),
                settings,
                this::number);
    }

    void observe(RawRow.Field field, Kind kind, ColumnProfile profile) {
        profile.observe(field, kind);
        thousandsMarks.addAll(profile.thousandsMarks());
        kinds.put(field, kind);
        marks.observe(field);
    }

    /** In the problem's unit; nothing if the cell is no number. */
    Optional<String> read(RawRow.Field field, Kind kind, String table, ColumnProfile profile) {
        reviewUnit(field, kind, table, profile);
        Optional<String> number = plain(field);
        if (kind == Kind.SHARE) {
            return number.map(share -> share(share, field, profile)).or(() -> tick(field.text()));
        }
        boolean isClock = field.text().contains(":") && NumberText.isShortClock(field.text());
        return isClock && kind != Kind.INSTANT && isMinutesAndSeconds(field, profile)
                ? number.map(time -> UnitConversion.fromMinutesAndSeconds(time, kind))
                : number;
    }

    /** A job's whole time, from its time for each piece and its quantity. */
    Optional<String> byQuantity(RawRow.Field field, RawRow row, ColumnProfile profile) {
        Optional<String> quantity = row.field("quantity").flatMap(this::plain);
        if (quantity.isEmpty()) {
            faults.add(
                    field.place(),
                    field.column() + ": " + Names.quote(field.heading().text())
                            + " is a time for each piece, and this row has no number for quantity."
                            + " Add one, or give the whole time.");
        }
        return read(field, Kind.DURATION, "jobs", profile)
                .flatMap(time -> quantity.map(pieces -> UnitConversion.times(time, pieces)));
    }

    private Optional<String> plain(RawRow.Field field) {
        Boolean usual = withCommas.contains(field.place().source())
                ? Boolean.TRUE
                : thousandsMarks.size() == 1 ? Boolean.valueOf(thousandsMarks.contains(',')) : null;
        return marks.read(field, usual, isOwn, faults);
    }

    private Optional<String> number(RawRow.Field field, boolean withPoint) {
        Kind kind = kinds.getOrDefault(field, Kind.NUMBER);
        return UnitConversion.read(field, kind, withPoint || field.value().exact(), bareUnit(kind), unit)
                .map(UnitConversion::spell);
    }

    /** The unit of a number that neither its cell nor its header gives one. */
    private Unit bareUnit(Kind kind) {
        String told = settings.get(SheetSetting.RATE_UNIT.key());
        return kind == Kind.RATE && told != null ? Vocabulary.unit(told).orElse(unit) : unit;
    }

    /** Reads a yes or a tick among efficiencies as 100%, and a no as 0. */
    private static Optional<String> tick(String text) {
        return Vocabulary.means(text, "true") || text.matches("[\u2713\u2714]")
                ? Optional.of("1")
                : Optional.of("0").filter(zero -> Vocabulary.means(text, "false"));
    }

    private String share(String number, RawRow.Field field, ColumnProfile profile) {
        SheetSetting setting = SheetSetting.EFFICIENCY_SCALE;
        String told = settings.getOrDefault(setting.key(), "");
        boolean marked = field.text().endsWith("%") || field.heading().percent();
        if (marked
                || number.equals("0")
                || !(told.isEmpty() ? profile.percentages && !isOwn : told.equalsIgnoreCase("percent"))) {
            return number;
        }
        Conventions.bySetting(faults, setting.key(), "percent", !told.isEmpty(), "efficiencies are percentages");
        return UnitConversion.times(number, "0.01");
    }

    /** 1:30 is hours and minutes, unless a setting or the header says otherwise or no hours would make sense. */
    private boolean isMinutesAndSeconds(RawRow.Field field, ColumnProfile profile) {
        SheetSetting setting = SheetSetting.CLOCK_TIMES;
        String told = settings.getOrDefault(setting.key(), "");
        Measure measure = field.heading().measure();
        Unit headed = measure == null ? null : measure.unit();
        boolean perPiece = field.column().equals("unitTime")
                || (measure != null && measure.form() == Measure.Form.TIME_PER_PIECES);
        if (field.heading().saysMinutesAndSeconds() || headed == Unit.SECONDS || headed == Unit.HOURS) {
            return headed != Unit.HOURS;
        }
        boolean isShort = told.isEmpty()
                ? headed == Unit.MINUTES && (perPiece || profile.longClocks)
                : told.equalsIgnoreCase("m:ss");
        if (profile.isFirst("clock")) {
            String meaning = isShort ? "minutes and seconds" : "hours and minutes";
            String form = isShort ? "m:ss" : "h:mm";
            Conventions.bySetting(
                    faults, setting.key(), form, !told.isEmpty(), "a time such as " + field.text() + " is " + meaning);
            if (told.isEmpty() && (perPiece || headed == Unit.MINUTES || profile.longClocks)) {
                faults.warn(field.place() + ": " + Names.quote(field.text()) + " was read as " + meaning
                        + ". If so, add " + setting.flag(form) + "; if not, "
                        + setting.flag(isShort ? "h:mm" : "m:ss") + ".");
            }
        }
        return isShort;
    }

    private void reviewUnit(RawRow.Field field, Kind kind, String table, ColumnProfile profile) {
        Measure measure = field.heading().measure();
        boolean timed = kind == Kind.DURATION || kind == Kind.RATE || kind == Kind.ROUTE;
        boolean inCell = timed
                && !field.value().exact()
                && NumberText.hasUnit(field.text())
                && field.value().isTime();
        if (!profile.isFirst(inCell ? "unit in cell" : measure == null ? "no unit" : measure.toString())) {
            return;
        }
        if (timed) {
            String stated = inCell ? "as each row says" : measure == null ? null : measure.spoken();
            Reading.Convention convention =
                    stated == null ? bare(kind) : new Reading.Convention(stated, Reading.Basis.STATED, "", "");
            faults.log().unit(field.place(), field.column(), convention);
        }
        UnitConversion.misfit(field, kind, table)
                .ifPresent(why -> faults.add(field.place(), field.column() + ": " + why));
        if (measure != null && (kind == Kind.NUMBER || kind == Kind.SHARE)) {
            faults.warn(field.place() + ": " + field.column() + " is a plain number, so the unit in "
                    + Names.quote(field.heading().text()) + " was not used.");
        }
    }

    private Reading.Convention bare(Kind kind) {
        String setting = kind == Kind.RATE ? SheetSetting.RATE_UNIT.key() : "timeUnit";
        boolean stated = isOwn || settings.containsKey(setting) || settings.containsKey("timeUnit");
        Measure measure =
                new Measure(bareUnit(kind), kind == Kind.RATE ? Measure.Form.PIECES_PER_TIME : Measure.Form.TIME);
        Reading.Basis basis = stated ? Reading.Basis.STATED : Reading.Basis.ASSUMED;
        return new Reading.Convention(
                measure.spoken(), basis, setting, measure.unit().key());
    }
}
