package dev.telar.table;

import dev.telar.model.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gathers the {@link Reading} of a file while it is read. A sheet is identified by the source of its {@link Place}. */
public final class ReadingLog {

    /** A table as it was found in the sheet of this source. */
    private record Found(String source, Reading.Table table) {}

    private final Map<String, String> sheetNames = new HashMap<>();
    private final List<Found> tables = new ArrayList<>();
    private final Map<List<String>, Reading.Convention> units = new HashMap<>();
    private final Set<Reading.Convention> conventions = new LinkedHashSet<>();
    private final List<Reading.LeftOut> leftOut = new ArrayList<>();
    private final Set<Reading.Unused> unused = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<List<String>> mapped = new HashSet<>();

    ReadingLog() {}

    public void sheet(Place place, String name) {
        sheetNames.put(place.source(), name);
    }

    /** Whether the file is a spreadsheet, whose columns {@code --map} can name. */
    public boolean isOfSheets() {
        return !sheetNames.isEmpty();
    }

    /** Notes a table that was found. The place is its header row, and the map gives the headers of each column. */
    public void table(String table, Place place, boolean matrix, int rows, Map<String, List<String>> headers) {
        List<Reading.Column> columns = headers.entrySet().stream()
                .map(column -> new Reading.Column(column.getKey(), column.getValue(), null))
                .toList();
        tables.add(
                new Found(place.source(), new Reading.Table(table, sheet(place), place.line(), matrix, rows, columns)));
    }

    public void unit(Place place, String column, Reading.Convention unit) {
        units.merge(List.of(place.source(), column), unit, ReadingLog::combined);
    }

    /** The unit of a column whose rows have two. An assumed unit prevails, since the planner must check it. */
    private static Reading.Convention combined(Reading.Convention first, Reading.Convention other) {
        if (first.equals(other) || first.basis() == Reading.Basis.ASSUMED) {
            return first;
        }
        return other.basis() == Reading.Basis.ASSUMED
                ? other
                : new Reading.Convention("as each row says", Reading.Basis.STATED, "", "");
    }

    public void convention(String meaning, Reading.Basis basis, String setting, String value) {
        conventions.add(new Reading.Convention(meaning, basis, setting, value));
    }

    public void leftOut(String table, Place row, String label, String why) {
        leftOut.add(new Reading.LeftOut(table, sheet(row), row.line(), label, why));
    }

    /** Notes a column that is not used, or a whole sheet if the header is empty. */
    public void unused(Place place, String header, boolean carried) {
        unused.add(new Reading.Unused(sheet(place), header, carried));
    }

    /** Notes that the user has said which header a column is. */
    public void mapped(String table, String column) {
        mapped.add(List.of(table, column));
    }

    public boolean isMapped(String table, String column) {
        return mapped.contains(List.of(table, column));
    }

    /** The first header that a column was read from. */
    public Optional<String> header(String table, String column) {
        return column(table, column).map(found -> found.headers().get(0));
    }

    /** Whether a column was read, and nothing says in which unit it is. */
    public boolean isUnitAssumed(String table, String column) {
        return column(table, column)
                .map(Reading.Column::unit)
                .filter(unit -> unit.basis() == Reading.Basis.ASSUMED)
                .isPresent();
    }

    /** The flag that reads a header as a column. It names the table wherever another sheet could be affected. */
    public String mapFlag(String table, String column, String header) {
        return Flags.map(sheetNames.size() > 1 ? table + "." + column : column, header);
    }

    public Reading reading(String file) {
        return new Reading(
                file,
                tables.stream().map(this::withUnits).toList(),
                List.copyOf(conventions),
                leftOut,
                List.copyOf(unused),
                warnings);
    }

    void warning(String text) {
        warnings.add(text);
    }

    private Optional<Reading.Column> column(String table, String column) {
        return tables.stream()
                .filter(found -> found.table().table().equals(table))
                .flatMap(found -> withUnits(found).columns().stream())
                .filter(found -> found.column().equals(column))
                .findFirst();
    }

    private Reading.Table withUnits(Found found) {
        Reading.Table table = found.table();
        List<Reading.Column> columns = table.columns().stream()
                .map(each -> new Reading.Column(
                        each.column(), each.headers(), units.get(List.of(found.source(), each.column()))))
                .toList();
        return new Reading.Table(
                table.table(), table.sheet(), table.headerRow(), table.matrix(), table.rows(), columns);
    }

    private String sheet(Place place) {
        return sheetNames.getOrDefault(place.source(), "");
    }
}
