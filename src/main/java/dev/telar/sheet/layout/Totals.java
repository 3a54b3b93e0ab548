package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.model.Unit;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.NumberText;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Faults;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells rows and columns of totals from those of data. */
final class Totals {

    /** The share of a total that the rounding of its parts may explain. */
    private static final double MAX_ROUNDING = 0.03;

    /** A total of subtotals may reach back over so many of them. */
    private static final int MAX_GROUPS = 100;

    /** A column's numbers under one decimal mark, summed over the first so many rows of data. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Sums(double[] values, double[] rounding, int[] count, boolean point) {

        static Sums of(List<Grid.Value> cells, boolean point) {
            Sums sums = new Sums(
                    new double[cells.size() + 1], new double[cells.size() + 1], new int[cells.size() + 1], point);
            for (int i = 0; i < cells.size(); i++) {
                Optional<BigDecimal> number = number(cells.get(i), point);
                sums.values[i + 1] =
                        sums.values[i] + number.map(BigDecimal::doubleValue).orElse(0.0);
                sums.rounding[i + 1] =
                        sums.rounding[i] + number.map(Totals::rounding).orElse(0.0);
                sums.count[i + 1] = sums.count[i] + (number.isPresent() ? 1 : 0);
            }
            return sums;
        }

        /** Whether a cell holds the sum or the mean of the rows from one up to another, give or take rounding. */
        boolean explain(Grid.Value total, int from, int to, boolean mean) {
            BigDecimal stated = number(total, point).orElse(BigDecimal.ZERO);
            double size = Math.abs(stated.doubleValue());
            double sum = (values[to] - values[from]) / (mean ? count[to] - count[from] : 1);
            double slack = Totals.rounding(stated)
                    + Math.min(rounding[to] - rounding[from], MAX_ROUNDING * size)
                    + 1e-6 * size;
            return size > 0 && Math.abs(stated.doubleValue() - sum) <= slack;
        }
    }

    private final Grid grid;
    private final String table;
    private final List<Grid.Line> lines;
    private final int ids;
    private final Faults faults;
    private final List<Grid.Line> plain = new ArrayList<>();
    private final Map<Integer, List<Sums>> sums = new HashMap<>();

    /** {@code ids} is the column of the ids, or -1. */
    Totals(Grid grid, String table, List<Grid.Line> lines, int ids, Faults faults) {
        this.grid = grid;
        this.table = table;
        this.lines = lines;
        this.ids = ids;
        this.faults = faults;
    }

    /**
     * The rows less those that say "Total" or "Average", or have no id, and hold that of the rows beside them. Any
     * other row whose id says so stays, with a warning.
     *
     * @param isData the rows that are no totals whatever they say
     */
    List<Grid.Line> data(Predicate<Grid.Line> isData) {
        // For each row that may be a total: how many plain rows come before it.
        IdentityHashMap<Grid.Line, Integer> suspects = new IdentityHashMap<>();
        for (Grid.Line line : lines) {
            if ((isLabelled(line) || (ids >= 0 && line.at(ids).isBlank())) && !isData.test(line)) {
                suspects.put(line, plain.size());
            } else {
                plain.add(line);
            }
        }
        if (suspects.isEmpty()) {
            return lines;
        }
        NavigableSet<Integer> borders = new TreeSet<>(suspects.values());
        borders.addAll(List.of(0, plain.size()));
        int[] usual = usualColumns();
        List<Grid.Line> kept = new ArrayList<>();
        for (Grid.Line line : lines) {
            Integer at = suspects.get(line);
            if (at == null || !leaveOut(line, rowsSummed(line, at, borders), usual)) {
                kept.add(line);
            }
        }
        return kept;
    }

    /**
     * Decides whether a candidate row is a total, and logs or warns. A row is sparse if it lacks a cell that most rows
     * have.
     */
    private boolean leaveOut(Grid.Line line, int rowsSummed, int[] usualColumns) {
        boolean sparse =
                Arrays.stream(usualColumns).anyMatch(index -> line.at(index).isBlank());
        Grid.Value label = label(line).orElse(Grid.Value.BLANK);
        boolean bare = Vocabulary.means(label.text(), "total");
        boolean isTotal = label.isBlank()
                ? rowsSummed > 1
                        && (2 * line.filled().length <= plain.get(0).filled().length
                                || line.indices()
                                        .allMatch(index -> line.at(index).isTime()))
                : rowsSummed > 1
                        || (rowsSummed == 1 ? sparse || bare : sparse && bare)
                        || (ids >= 0 && line.at(ids).isBlank() && label.text().length() > 1);
        if (isTotal) {
            faults.log().leftOut(table, grid.place(line, -1), label.text(), "a total");
            if (!sparse && !bare) {
                faults.warn(grid.place(line, -1) + ": this row holds totals, and was ignored.");
            }
        } else if (isLabel(line.at(ids))) {
            faults.warn(grid.place(line, ids) + ": " + Names.quote(line.text(ids))
                    + " was read as an id. If the row holds totals, remove it.");
        }
        return isTotal;
    }

    /** The most rows, right before or after it, of which the row holds a sum or a mean; 0 if it holds none. */
    private int rowsSummed(Grid.Line line, int at, NavigableSet<Integer> borders) {
        boolean mean = label(line).filter(Grid.Value::saysMean).isPresent();
        List<Integer> others = Stream.of(
                        borders.headSet(at, false).descendingSet().stream().limit(MAX_GROUPS),
                        borders.tailSet(at, false).stream().limit(1),
                        Stream.of(0, at == 0 ? plain.size() : 0))
                .flatMap(some -> some)
                .toList();
        int most = 0;
        for (int column : line.filled()) {
            for (Sums each : line.at(column).isTime() ? sums(column) : List.<Sums>of()) {
                for (int other : others) {
                    if (Math.abs(at - other) > most
                            && each.explain(line.at(column), Math.min(at, other), Math.max(at, other), mean)) {
                        most = Math.abs(at - other);
                    }
                }
            }
        }
        return most;
    }

    private List<Sums> sums(int column) {
        return sums.computeIfAbsent(column, unseen -> {
            List<Grid.Value> cells = plain.stream().map(line -> line.at(column)).toList();
            return List.of(Sums.of(cells, true), Sums.of(cells, false));
        });
    }

    private int[] usualColumns() {
        IntPredicate isUsual = index ->
                plain.stream().filter(line -> !line.at(index).isBlank()).count() >= 0.75 * plain.size();
        return plain.isEmpty()
                ? new int[0]
                : plain.get(0).indices().filter(isUsual).toArray();
    }

    private boolean isLabelled(Grid.Line line) {
        return isLabel(line.at(ids))
                || (isLabel(line.first()) && Vocabulary.means(line.first().text(), "total"));
    }

    private static Optional<Grid.Value> label(Grid.Line line) {
        return line.values().stream().filter(Totals::isLabel).findFirst();
    }

    /** SAP marks a total with stars. */
    private static boolean isLabel(Grid.Value value) {
        return value.saysSum()
                || value.saysMean()
                || (value.text().startsWith("*") && value.text().matches("\\*+"));
    }

    /**
     * Removes a column of row totals from a flow shop's columns of times. To rule out chance, its header must say
     * "total", or it must be the last column of a sheet with at least three jobs.
     */
    static List<Integer> withoutSums(
            Grid grid, Grid.Line header, List<Integer> timed, List<Grid.Line> lines, boolean flipped, Faults faults) {
        List<Integer> kept = new ArrayList<>();
        for (int index : timed) {
            String text = header.text(index);
            boolean says = Vocabulary.anyMeans(Vocabulary.words(text), "total");
            if (timed.size() > 2
                    && (says || (!flipped && lines.size() > 2 && index == timed.get(timed.size() - 1)))
                    && isSumOfRows(lines, index, timed)) {
                faults.warn(grid.place(header, index) + ": " + Names.quote(text)
                        + " holds the sum of each row, and was ignored. If it"
                        + " is a machine, list it in a table of machines.");
            } else {
                kept.add(index);
                if (says) {
                    faults.warn(grid.place(header, index) + ": " + Names.quote(text)
                            + " was read as an id. If the column holds totals, remove it.");
                }
            }
        }
        return kept;
    }

    /** Whether in every row a column holds the sum of the others. */
    private static boolean isSumOfRows(List<Grid.Line> lines, int column, List<Integer> columns) {
        return lines.stream().allMatch(line -> {
            List<Grid.Value> parts = columns.stream()
                    .filter(other -> other != column)
                    .map(line::at)
                    .toList();
            return Stream.of(true, false)
                    .anyMatch(point -> Sums.of(parts, point).explain(line.at(column), 0, parts.size(), false));
        });
    }

    private static double rounding(BigDecimal number) {
        return number.ulp().doubleValue() / 2;
    }

    private static Optional<BigDecimal> number(Grid.Value value, boolean point) {
        return NumberText.duration(value.number(), point || value.exact(), Unit.HOURS, Unit.HOURS);
    }
}
