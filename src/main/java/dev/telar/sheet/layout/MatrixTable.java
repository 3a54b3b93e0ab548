package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a sheet that holds a table as a matrix. A blank cell, or a dash, gives no row. */
public final class MatrixTable {

    private final Grid grid;
    private final Columns columns;
    private final Columns.Matrix matrix;
    private final Grid.Line header;
    private final Faults faults;
    private final KnownNames known;

    /** The columns of the rows' labels, and of a machine that a row is for. */
    private final int labels;

    private final int machines;
    private final int[] across;

    private MatrixTable(Grid grid, Columns columns, Grid.Line header, Context context) {
        this.grid = grid;
        this.columns = columns;
        this.header = header;
        faults = context.faults();
        known = context.known();
        matrix = Objects.requireNonNull(columns.matrix());
        int first = grid.firstColumn(header);
        boolean byMachine = columns.optional().contains("machine")
                && names(header.text(first), "machine")
                && !isLabel(header.text(first + 1));
        machines = byMachine ? first : -1;
        labels = byMachine ? first + 1 : first;
        across = header.indices().filter(index -> index > labels).toArray();
    }

    /** The matrix under the first row in which known names are at least half of the cells after the first. */
    public static Optional<MatrixTable> find(Grid grid, Columns columns, Context context) {
        return grid.top().stream()
                .filter(line -> {
                    int[] rest = line.indices().filter(index -> index > 0).toArray();
                    long ids = Arrays.stream(rest)
                            .filter(index -> isLabel(line.text(index), columns, context.known()))
                            .count();
                    return columns.matrix() != null && ids > 0 && 2 * ids + 1 >= rest.length;
                })
                .findFirst()
                .or(() -> overProducts(grid, columns, context))
                .map(line -> new MatrixTable(grid, columns, line, context));
    }

    /** Where no sheet lists the machines, the row above the first product or job names them. */
    private static Optional<Grid.Line> overProducts(Grid grid, Columns columns, Context context) {
        List<Grid.Line> top = grid.top();
        boolean open = !context.known().has(Schema.MACHINES)
                && columns.matrix() != null
                && columns.matrix().anchor().equals(Schema.MACHINES)
                && columns.has("product");
        return IntStream.range(1, open ? top.size() : 0)
                .filter(i -> context.known().isId(top.get(i).first().text()))
                .limit(1)
                .mapToObj(i -> top.get(i - 1))
                .filter(line -> line.filled().length > 1
                        && line.indices()
                                .skip(1)
                                .mapToObj(line::text)
                                .noneMatch(text -> Vocabulary.isColumn(text) && text.matches("\\D{3,}")))
                .findFirst();
    }

    /** Whether machines or molds label one side and other ids the other, or the same names label both. */
    public boolean fits() {
        Predicate<String> anchor = name -> matrix.anchor().isEmpty()
                ? isLabel(name) && !known.isMachine(name)
                : known.isIn(matrix.anchor(), name) || !known.has(matrix.anchor());
        Predicate<String> other = name -> isLabel(name) && !known.isMachine(name);
        return (share(top(), anchor) > 0 && share(side(), other) > 0)
                || (share(side(), anchor) > 0 && share(top(), other) > 0);
    }

    /** {@code zeroTime} is the setting of that name, or empty. */
    public List<RawRow> read(String zeroTime) {
        boolean flipped = isFlipped();
        String down = down(flipped ? top() : side());
        String ofRows = flipped ? matrix.across() : down;
        String ofColumns = flipped ? down : matrix.across();
        MatrixValues values = new MatrixValues(grid, columns, header, labels, zeroTime, faults);
        List<RawRow> rows = new ArrayList<>();
        int[] ids = Arrays.stream(across).filter(this::isIdColumn).toArray();
        for (Grid.Line line : grid.below(header)) {
            ListTable.requireWithin(grid, header, line, faults);
            for (int index : ids) {
                if (values.gives(line, index, flipped)) {
                    RawRow row = new RawRow(grid.place(line, index), new ArrayList<>())
                            .with("machine", grid, line, machines, Heading.NONE)
                            .with(ofRows, label(line.at(labels)), grid.place(line, labels), Heading.NONE)
                            .with(ofColumns, label(header.at(index)), grid.place(header, index), Heading.NONE);
                    rows.add(values.addTo(row, line, index));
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
        Map<String, List<String>> parts = new LinkedHashMap<>();
        parts.put(ofRows, List.of("the rows"));
        parts.put(ofColumns, List.of("the columns"));
        values.column().ifPresent(column -> parts.put(column, List.of("the cells")));
        faults.log().table(columns.table(), grid.place(header, -1), true, rows.size(), parts);
        return rows;
    }

    /**
     * Whether an apparent list header is really this matrix's header, with ids such as "A" that resemble column names.
     */
    public boolean explains(Header list) {
        return header.number() <= list.line.number()
                && list.found().stream()
                        .allMatch(found -> found.index() <= labels
                                || isLabel(found.heading().text()))
                && list.found().stream()
                                .filter(found -> found.match() == Vocabulary.Match.EXACT && found.index() > labels)
                                .count()
                        < 2;
    }

    /** Whether this sheet's first row of labels lies under the header of a list, as a row of its data would. */
    public boolean liesUnder(Header list) {
        return header.number() > list.line.number() && list.line.filled().length == header.filled().length;
    }

    /** Times may go by job or by product. The labels tell which; if they could be either, the corner cell does. */
    private String down(List<String> names) {
        if (!matrix.down().equals("job")) {
            return matrix.down();
        }
        double jobs = share(names, name -> known.isIn("jobs", name));
        double products = share(names, known::isProduct);
        boolean saysProduct = Arrays.stream(header.text(labels).split("[/\\\\|(]"))
                .anyMatch(part -> Vocabulary.names(part, columns.table(), "product"));
        return (products > 0 && saysProduct) || products > jobs ? "product" : "job";
    }

    /**
     * Whether a column belongs to the matrix. One with an unknown label and only words in it, such as notes, is logged
     * as unused.
     */
    private boolean isIdColumn(int index) {
        String text = header.text(index);
        Stream<Grid.Value> cells = grid.below(header).stream().map(line -> line.at(index));
        boolean isId = isLabel(text)
                || (!Vocabulary.means(text, "total")
                        && cells.anyMatch(cell -> cell.isTime()
                                || Vocabulary.means(cell.text(), "true")
                                || Vocabulary.means(cell.text(), "forbidden")));
        if (!isId) {
            faults.log().unused(grid.place(), text, false);
        }
        return isId;
    }

    /** A setup from an empty machine has no label, or one such as "(empty)". */
    private Grid.Value label(Grid.Value value) {
        return matrix.anchor().isEmpty() && !known.isId(value.text()) && Vocabulary.means(value.text(), "empty")
                ? Grid.Value.BLANK
                : value;
    }

    /**
     * Whether the matrix is transposed. The labels decide, or the first word of the corner cell if they fit both ways.
     */
    private boolean isFlipped() {
        double onTop = share(top(), name -> known.isIn(matrix.anchor(), name));
        double onSide = share(side(), name -> known.isIn(matrix.anchor(), name));
        if (!matrix.anchor().isEmpty() && Math.min(onTop, onSide) == 0) {
            return onSide > 0;
        }
        String corner = header.text(labels).split("[/\\\\|(]", -1)[0];
        if (!matrix.anchor().isEmpty()
                && !names(corner, matrix.down())
                && !names(corner, matrix.across())
                && !names(corner, "product")) {
            faults.add(
                    grid.place(header, labels),
                    "the labels of both sides could be " + matrix.anchor() + ". Write " + matrix.down() + " or "
                            + matrix.across() + " in this cell, to say what the rows are.");
        }
        return names(corner, matrix.across());
    }

    private List<String> top() {
        return Arrays.stream(across).mapToObj(index -> header.text(index)).toList();
    }

    private List<String> side() {
        return grid.below(header).stream().map(line -> line.text(labels)).toList();
    }

    private boolean isLabel(String text) {
        return isLabel(text, columns, known);
    }

    private static boolean isLabel(String text, Columns columns, KnownNames known) {
        return known.isId(text) || (columns.has("attribute") && known.isAttributeValue(text));
    }

    private boolean names(String text, String column) {
        return Vocabulary.namesStrongly(Vocabulary.words(text), columns.table(), column);
    }

    private static double share(List<String> labels, Predicate<String> test) {
        return labels.isEmpty() ? 0 : (double) labels.stream().filter(test).count() / labels.size();
    }
}
