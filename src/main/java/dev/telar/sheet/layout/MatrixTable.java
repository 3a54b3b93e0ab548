package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a sheet that holds a table as a matrix. A blank cell, or a dash, gives no row. */
public final class MatrixTable {

    private static final Pattern NOTHING = Pattern.compile("(?i)[-\u2013\u2014]*|n/?a");

    private final Grid grid;
    private final Columns columns;
    private final Columns.Matrix matrix;
    private final Grid.Line header;
    private final Faults faults;
    /** The columns of the rows' labels, and of a machine that a row is for. */
    private final int labels;

    private final int machines;
    private final int[] across;

    private MatrixTable(Grid grid, Columns columns, Grid.Line header, Set<String> known, Faults faults) {
        this.grid = grid;
        this.columns = columns;
        this.header = header;
        this.faults = faults;
        matrix = Objects.requireNonNull(columns.matrix());
        int first = Stream.concat(Stream.of(header), grid.below(header).stream())
                .mapToInt(line -> line.filled()[0])
                .min()
                .orElseThrow();
        boolean byMachine = columns.optional().contains("machine")
                && names(header.at(first).text(), "machine")
                && !known.contains(header.at(first + 1).text());
        machines = byMachine ? first : -1;
        labels = byMachine ? first + 1 : first;
        across = Arrays.stream(header.filled()).filter(index -> index > labels).toArray();
    }

    /** The matrix under the first row in which known ids are at least half of the cells after the first. */
    public static Optional<MatrixTable> find(Grid grid, Columns columns, Set<String> known, Faults faults) {
        return grid.top().stream()
                .filter(line -> {
                    int[] rest = Arrays.stream(line.filled())
                            .filter(index -> index > 0)
                            .toArray();
                    long ids = Arrays.stream(rest)
                            .filter(index -> known.contains(line.at(index).text()))
                            .count();
                    return columns.matrix() != null && ids > 0 && 2 * ids + 1 >= rest.length;
                })
                .findFirst()
                .map(line -> new MatrixTable(grid, columns, line, known, faults));
    }

    /** {@code anchors} are the ids that belong on the matrix's {@code across} side, and {@code known} all ids. */
    public List<RawRow> read(Set<String> anchors, Set<String> known) {
        boolean flipped = isFlipped(anchors);
        Heading corner = heading();
        List<RawRow> rows = new ArrayList<>();
        int[] ids = idColumns(known);
        for (Grid.Line line : grid.below(header)) {
            ListTable.requireWithin(grid, header, line, faults);
            for (int index : ids) {
                if (gives(line, index)) {
                    RawRow row = new RawRow(grid.place(line, index), new ArrayList<>())
                            .with("machine", grid, line, machines, Heading.NONE)
                            .with(
                                    flipped ? matrix.across() : matrix.down(),
                                    label(line.at(labels), known),
                                    grid.place(line, labels),
                                    Heading.NONE)
                            .with(
                                    flipped ? matrix.down() : matrix.across(),
                                    label(header.at(index), known),
                                    grid.place(header, index),
                                    Heading.NONE);
                    rows.add(matrix.value().isEmpty() ? row : row.with(matrix.value(), grid, line, index, corner));
                }
            }
        }
        if (rows.isEmpty()
                && !grid.below(header).isEmpty()
                && Set.of("efficiencies", "fits").contains(columns.table())) {
            faults.add(
                    grid.place(),
                    "the matrix has no entry, so nothing could be made anywhere."
                            + " Fill it in, or remove the sheet to allow everything.");
        }
        return rows;
    }

    /** Whether a row that could head a list is this matrix's, with ids such as "A" that look like names of columns. */
    public boolean explains(Header list, Set<String> known) {
        return header.number() <= list.line.number()
                && list.found().stream()
                        .allMatch(found -> found.index() <= labels
                                || known.contains(found.heading().text()))
                && list.found().stream()
                                .filter(found -> found.match() == Vocabulary.Match.EXACT && found.index() > labels)
                                .count()
                        < 2;
    }

    /** Times and rates are in the unit of the corner cell, or else of a title. */
    private Heading heading() {
        Heading corner = Heading.of(header.at(labels).text());
        return Set.of(Kind.DURATION, Kind.RATE).contains(columns.kind(matrix.value()))
                ? Captions.settle(corner.withAnyUnit(), Captions.above(grid, header), faults)
                : corner;
    }

    /** A column is passed over if its label is no id and it holds only words, such as notes. */
    private int[] idColumns(Set<String> known) {
        Map<Boolean, List<Integer>> parted = Arrays.stream(across)
                .boxed()
                .collect(Collectors.partitioningBy(index -> known.contains(
                                header.at(index).text())
                        || (!Vocabulary.means(header.at(index).text(), "total")
                                && grid.below(header).stream()
                                        .map(line -> line.at(index))
                                        .anyMatch(value -> value.isTime() || Vocabulary.means(value.text(), "true")))));
        faults.warnIgnored(
                grid.place(),
                "these columns",
                parted.getOrDefault(false, List.of()).stream()
                        .map(index -> header.at(index).text())
                        .toList());
        return parted.getOrDefault(true, List.of()).stream()
                .mapToInt(index -> index)
                .toArray();
    }

    private boolean gives(Grid.Line line, int index) {
        String text = line.at(index).text();
        if (NOTHING.matcher(text).matches() || (matrix.value().isEmpty() && Vocabulary.means(text, "false"))) {
            return false;
        }
        if (matrix.value().isEmpty() && !Vocabulary.means(text, "true") && !text.matches("[\u2713\u2714]")) {
            faults.add(
                    grid.place(line, index),
                    Names.quote(text) + " is neither yes nor no. Write x or 1, or leave the cell blank.");
        }
        return true;
    }

    /** A setup from an empty machine has no label, or one such as "(empty)". */
    private Grid.Value label(Grid.Value value, Set<String> known) {
        return matrix.anchor().isEmpty() && !known.contains(value.text()) && Vocabulary.means(value.text(), "empty")
                ? Grid.Value.BLANK
                : value;
    }

    /** The labels tell which way round it lies; if both sides fit, the first word in the corner names the rows. */
    private boolean isFlipped(Set<String> anchors) {
        double onTop = share(Arrays.stream(across).mapToObj(header::at), anchors);
        double onSide = share(grid.below(header).stream().map(line -> line.at(labels)), anchors);
        if (!matrix.anchor().isEmpty() && Math.min(onTop, onSide) == 0) {
            return onSide > 0;
        }
        String corner = header.at(labels).text().split("[/\\\\|(]", -1)[0];
        if (!matrix.anchor().isEmpty() && !names(corner, matrix.down()) && !names(corner, matrix.across())) {
            faults.add(
                    grid.place(header, labels),
                    "the labels of both sides could be " + matrix.anchor() + ". Write " + matrix.down() + " or "
                            + matrix.across() + " in this cell, to say what the rows are.");
        }
        return names(corner, matrix.across());
    }

    private boolean names(String text, String column) {
        return Vocabulary.match(Vocabulary.words(text), columns.table(), column) != Vocabulary.Match.NONE;
    }

    private static double share(Stream<Grid.Value> labels, Set<String> ids) {
        return labels.mapToInt(label -> ids.contains(label.text()) ? 1 : 0)
                .average()
                .orElse(0);
    }
}
