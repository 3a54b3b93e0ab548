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
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells rows and columns of totals from those of data. */
final class Totals {

    /** The share of a total that the rounding of its parts may explain. */
    private static final double MAX_ROUNDING = 0.03;

    /** Of a longer run of rows that are labelled as totals, only the last can be. */
    private static final int MAX_ROWS = 100;

    private Totals() {}

    /**
     * The rows under a header, less the last ones that say "Total" or "Average" and hold that of a column above. Any
     * other row whose id says so stays, with a warning.
     *
     * @param ids the column of the ids, or -1
     * @param isData the rows that are no totals whatever they say
     */
    static List<Grid.Line> without(Grid grid, Grid.Line header, int ids, Predicate<Grid.Line> isData, Faults faults) {
        Predicate<Grid.Line> labelled = line -> isLabelled(line, ids) && !isData.test(line);
        List<Grid.Line> lines = grid.below(header);
        int end = lines.size();
        while (end > 0 && lines.size() - end < MAX_ROWS && labelled.test(lines.get(end - 1))) {
            end--;
        }
        List<Grid.Line> data = end == lines.size()
                ? lines
                : lines.stream().filter(labelled.negate()).toList();
        List<Grid.Line> kept = new ArrayList<>(lines.subList(0, end));
        for (Grid.Line line : lines.subList(end, lines.size())) {
            if (data.size() > 1 && summarises(line, data)) {
                faults.warn(grid.place(line, -1) + ": this row holds totals, and was ignored.");
            } else {
                kept.add(line);
            }
        }
        kept.stream()
                .filter(line -> isLabel(line.at(ids)))
                .forEach(line -> faults.warn(grid.place(line, ids) + ": "
                        + Names.quote(line.at(ids).text())
                        + " was read as an id. If the row holds totals, remove it."));
        return kept;
    }

    /** A flow shop's columns of times, less one of sums. Chance is ruled out by its header, or by three jobs. */
    static List<Integer> withoutSums(
            Grid grid, Grid.Line header, List<Integer> timed, List<Grid.Line> lines, boolean flipped, Faults faults) {
        List<Integer> kept = new ArrayList<>();
        for (int index : timed) {
            String text = header.at(index).text();
            boolean says = Vocabulary.words(text).stream().anyMatch(word -> Vocabulary.means(word, "total"));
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
        return lines.stream()
                .allMatch(line -> matches(
                        line.at(column),
                        columns.stream()
                                .filter(other -> other != column)
                                .map(line::at)
                                .toList(),
                        false));
    }

    private static boolean isLabelled(Grid.Line line, int ids) {
        Grid.Value first = line.at(line.filled()[0]);
        return isLabel(first) && (ids >= 0 || Vocabulary.means(first.text(), "total"));
    }

    private static boolean isLabel(Grid.Value value) {
        return value.saysSum() || value.saysMean();
    }

    private static boolean summarises(Grid.Line line, List<Grid.Line> data) {
        boolean mean = line.at(line.filled()[0]).saysMean();
        return Arrays.stream(line.filled())
                .anyMatch(column -> matches(
                        line.at(column),
                        data.stream().map(each -> each.at(column)).toList(),
                        mean));
    }

    private static boolean matches(Grid.Value total, List<Grid.Value> parts, boolean mean) {
        return Stream.of(true, false).anyMatch(point -> {
            BigDecimal stated = number(total, point).orElse(BigDecimal.ZERO);
            List<BigDecimal> numbers =
                    parts.stream().flatMap(part -> number(part, point).stream()).toList();
            double sum = numbers.stream().mapToDouble(BigDecimal::doubleValue).sum();
            double rounding = numbers.stream().mapToDouble(Totals::rounding).sum();
            double size = Math.abs(stated.doubleValue());
            return size > 0
                    && Math.abs(stated.doubleValue() - (mean ? sum / numbers.size() : sum))
                            <= rounding(stated) + Math.min(rounding, MAX_ROUNDING * size) + 1e-6 * size;
        });
    }

    private static double rounding(BigDecimal number) {
        return number.ulp().doubleValue() / 2;
    }

    private static Optional<BigDecimal> number(Grid.Value value, boolean point) {
        return NumberText.duration(value.number(), point || value.exact(), Unit.HOURS, Unit.HOURS);
    }
}
