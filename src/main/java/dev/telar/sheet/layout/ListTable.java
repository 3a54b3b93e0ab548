package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.DateText;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import dev.telar.table.Times;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads a sheet that has a header, and a row for each row of the table. */
public final class ListTable {

    /** A wider export keeps only its first columns as details. */
    private static final int MAX_DETAILS = 100;

    private final Header header;
    private final Grid grid;
    private final Columns columns;
    private final Faults faults;
    private final List<ColumnSource> sources;
    private final List<Integer> free;

    public ListTable(Header header) {
        this.header = header;
        grid = header.grid;
        columns = header.columns;
        faults = header.context.faults();
        sources = CompanionColumns.sources(header);
        free = free(header, sources);
    }

    /** A column of dates with no header over it, as holidays are often listed. */
    public static Optional<List<RawRow>> ofDates(Grid grid, Columns columns, Faults faults) {
        int index = grid.lines()
                .get(grid.lines().size() - 1)
                .indices()
                .filter(column -> ColumnSample.of(grid.lines(), column).areWrittenDates())
                .findFirst()
                .orElse(-1);
        List<Grid.Line> lines = grid.lines().stream()
                .dropWhile(line -> line.filled().length == 1 && !DateText.isDate(line.text(index)))
                .toList();
        boolean plain = lines.stream()
                .allMatch(line -> line.indices()
                        .allMatch(column -> (column == index)
                                == (DateText.isDate(line.text(column))
                                        || line.at(column).isTime())));
        if (columns.kind("from") != Kind.INSTANT || index < 0 || lines.isEmpty() || !plain) {
            return Optional.empty();
        }
        faults.log().table(columns.table(), grid.place(), false, lines.size(), Map.of("from", List.of("")));
        return Optional.of(lines.stream()
                .map(line -> RawRow.of(grid, line).with("from", grid, line, index, Heading.NONE))
                .toList());
    }

    /** The required columns that the sheet does not give. */
    public List<String> missing() {
        return columns.needs(
                column -> sources.stream().anyMatch(source -> source.column().equals(column)));
    }

    /** Whether the sheet has what the table needs, in cells of the right kind, and no id twice. */
    public boolean fits() {
        Set<String> ids = new HashSet<>();

        return missing().isEmpty()
                && header.found().stream().allMatch(this::kindFits)
                && (!header.rows().isEmpty() || grid.lines().size() == 1)
                && (!header.has("id")
                        || columns.table().equals("jobs")
                        || header.rows().stream()
                                .map(line -> line.text(header.indexOf("id")))
                                .allMatch(id -> !id.isEmpty() && ids.add(id)));
    }

    private boolean kindFits(Header.Found found) {
        Kind kind = columns.kind(found.column());
        ColumnSample cells = header.contents(found.index());
        return kind == Kind.TEXT
                || kind == Kind.STATUS
                || kind == Kind.USE
                || cells.isEmpty()
                || cells.areTimes()
                || cells.areDates()
                || header.fits(found);
    }

    public List<RawRow> read() {
        new HeaderReview(header).review(missing(), free);
        if (!missing().isEmpty()) {
            return List.of();
        }
        Heading shared = sharedUnit();
        Map<Integer, Heading> details = details();
        List<RawRow> rows = new ArrayList<>();
        for (Grid.Line line : DataRows.of(header, this::isPairing)) {
            RawRow row = RawRow.of(grid, line);
            for (ColumnSource source : sources) {
                Heading own = source.heading().apply(line);
                Heading heading = Measure.appliesTo(columns.kind(source.column())) ? own.or(shared) : own;
                row.with(source.column(), source.value().apply(line), grid.place(line, source.index()), heading);
            }
            requireWithin(grid, header.line, line, faults);
            if (!row.fields().isEmpty()) {
                requireValues(row, line);
                details.forEach((index, heading) -> row.addDetail(heading, line.at(index), row.place()));
                rows.add(row);
            }
        }
        Map<String, List<String>> headers = new LinkedHashMap<>();
        sources.stream()
                .sorted(Comparator.comparingInt(ColumnSource::index))
                .forEach(source -> headers.put(
                        source.column(),
                        source.indices().stream().map(header::text).toList()));
        faults.log().table(columns.table(), grid.place(header.line, -1), false, rows.size(), headers);
        return rows;
    }

    /** The columns that the table does not read. */
    public List<UnusedColumn> unused() {
        Set<Integer> carried = details().keySet();
        return missing().isEmpty()
                ? free.stream()
                        .map(index -> new UnusedColumn(header, index, carried.contains(index)))
                        .toList()
                : List.of();
    }

    static List<Integer> free(Header header, Collection<ColumnSource> sources) {
        return header.line
                .indices()
                .boxed()
                .filter(index -> header.isFree(index)
                        && sources.stream().noneMatch(source -> source.indices().contains(index)))
                .toList();
    }

    /** In CSV, a cell beyond the header means that a separator has shifted the row. */
    static void requireWithin(Grid grid, Grid.Line header, Grid.Line line, Faults faults) {
        int[] filled = line.filled();
        int last = filled[filled.length - 1];
        if (last >= header.values().size() && !grid.place().inWorkbook()) {
            faults.add(
                    grid.place(line, last),
                    Names.quote(line.text(last))
                            + " is beyond the last column. Quote any text or number that holds a separator.");
        }
    }

    /** A unit in the sheet's name, as in "Changeovers (h)". One in a title is not sure enough, and draws a warning. */
    private Heading sharedUnit() {
        Heading named = Heading.of(grid.name());
        if (named.measure() == null
                && sources.stream()
                        .anyMatch(source -> Measure.appliesTo(columns.kind(source.column()))
                                && source.indices().size() == 1
                                && source.heading().apply(header.line).measure() == null)) {
            Captions.above(grid, header.line).forEach(title -> title.warnUnused(faults));
        }
        return named;
    }

    /** By index: the planner's own columns, each under a name that no other has. */
    private Map<Integer, Heading> details() {
        Map<Integer, Heading> details = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        int count = columns.is(Columns.Trait.HAS_DETAILS) ? Math.min(MAX_DETAILS, free.size()) : 0;
        for (int index : free.subList(0, count)) {
            String text = UnusedColumn.name(header.text(index));
            String name = text;
            for (int copy = 2; !names.add(name); copy++) {
                name = text + " " + copy;
            }
            details.put(index, new Heading(name, List.of(), null, false));
        }
        return details;
    }

    /** A shift with neither a start nor an end says that its days are closed. */
    private void requireValues(RawRow row, Grid.Line line) {
        List<String> lacking = columns.needs(row::has);
        boolean closed = columns.table().equals("shifts") && lacking.equals(List.of("from", "to"));
        for (String column : lacking) {
            List<String> standIns = columns.standIns().getOrDefault(column, List.of());
            int index = sources.stream()
                    .filter(source -> source.column().equals(column) || standIns.contains(source.column()))
                    .mapToInt(ColumnSource::index)
                    .findFirst()
                    .orElse(-1);
            if (closed
                    || (columns.kind(column) == Kind.CLOCK
                            && row.fields().stream().anyMatch(field -> Vocabulary.means(field.text(), Times.CLOSED)))) {
                row.with(column, Grid.Value.ofText(Times.CLOSED), grid.place(line, index), Heading.NONE);
            } else {
                faults.add(
                        grid.place(line, index),
                        column + ": the value is missing. Every row of " + columns.table() + " needs one.");
            }
        }
    }

    /**
     * Whether a row of a table without ids names two things, such as a job and a machine. Such a row is data even if
     * one of them is called "Total".
     */
    private boolean isPairing(Grid.Line line) {
        return !header.has("id")
                && header.found().stream()
                                .filter(column -> namesThing(column.column())
                                        && !line.at(column.index()).isBlank())
                                .count()
                        > 1;
    }

    /**
     * Whether a column holds names. Other optional text columns may hold figures for display, such as a plan's
     * lateness.
     */
    private boolean namesThing(String column) {
        return columns.kind(column) == Kind.TEXT
                && (columns.required().contains(column)
                        || Set.of("machine", "from").contains(column)
                        || columns.newer().contains(column));
    }
}
