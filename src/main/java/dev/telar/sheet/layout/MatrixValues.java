package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Measure;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.SheetSetting;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the cells of a matrix hold: which column, in which unit, and whether a cell gives a row at all. */
final class MatrixValues {

    private static final Pattern NOTHING = Pattern.compile("(?i)[-\u2013\u2014]*|n/?a");
    private static final Pattern ZERO = Pattern.compile("0+([.,:]0+)*");

    private final Grid grid;
    private final Faults faults;
    private final Heading heading;
    private final String column;
    private final boolean byMachine;
    private final String zeroTime;
    private final int labels;
    private final Grid.Line header;
    private boolean zeroSeen;

    /** Times and rates are in the unit of the corner cell, or else of a title or of the sheet's name. */
    MatrixValues(Grid grid, Columns columns, Grid.Line header, int labels, String zeroTime, Faults faults) {
        this.grid = grid;
        this.faults = faults;
        this.zeroTime = zeroTime;
        this.labels = labels;
        this.header = header;
        String usual = Objects.requireNonNull(columns.matrix()).value();
        Heading corner = Heading.of(header.text(labels));
        heading = Measure.appliesTo(columns.kind(usual))
                ? Captions.settle(corner.withAnyUnit(), Captions.above(grid, header), faults)
                        .or(Heading.of(grid.name()))
                : corner;
        byMachine = columns.has("unitTime");
        column = byMachine ? timeColumn(usual) : usual;
    }

    /** Nothing if a cell only says yes or no. */
    Optional<String> column() {
        return Optional.of(column).filter(name -> !name.isEmpty());
    }

    /** Whether a cell gives a row of the table. In a flipped matrix the sheet's rows are the machines. */
    boolean gives(Grid.Line line, int index, boolean flipped) {
        String text = line.text(index);
        boolean saysNo = Vocabulary.means(text, "false")
                && (column.isEmpty() || (byMachine && !line.at(index).isNumber()));
        if (NOTHING.matcher(text).matches() || saysNo) {
            return false;
        }
        if (column.isEmpty() && !Vocabulary.means(text, "true") && !text.matches("[\u2713\u2714]")) {
            faults.add(
                    grid.place(line, index),
                    Names.quote(text) + " is neither yes nor no. Write x or 1, or leave the cell blank.");
        }
        return !byMachine || !ZERO.matcher(line.at(index).number()).matches() || isInstant(line, index, flipped);
    }

    RawRow addTo(RawRow row, Grid.Line line, int index) {
        return column.isEmpty() ? row : row.with(column, grid, line, index, heading);
    }

    /**
     * Whether a 0 is a real time of zero. It is if all the job's times are 0, or if the setting says so. Otherwise it
     * means that the machine cannot make the job.
     */
    private boolean isInstant(Grid.Line line, int index, boolean flipped) {
        if (column.equals("rate")) {
            return false;
        }
        Stream<Grid.Value> rivals = flipped
                ? grid.below(header).stream().map(other -> other.at(index))
                : line.values().stream().skip(labels + 1L);
        if (zeroTime.equalsIgnoreCase("instant") || (zeroTime.isEmpty() && areZero(rivals))) {
            return true;
        }
        if (!zeroSeen) {
            zeroSeen = true;
            String meaning = "a time of 0 means that the machine cannot make it";
            Conventions.bySetting(faults, SheetSetting.ZERO_TIME.key(), "cannot", !zeroTime.isEmpty(), meaning);
            if (zeroTime.isEmpty()) {
                faults.warn(grid.place(line, index)
                        + ": a time of 0 was taken to mean that the machine cannot make it. If so, add "
                        + SheetSetting.ZERO_TIME.flag("cannot") + "; if it takes no time, "
                        + SheetSetting.ZERO_TIME.flag("instant") + ".");
            }
        }
        return false;
    }

    private static boolean areZero(Stream<Grid.Value> values) {
        return values.filter(Grid.Value::isTime)
                .allMatch(value -> ZERO.matcher(value.number()).matches());
    }

    /**
     * Decides whether the cells are rates, times per piece or times per order: by the unit, or else by the words of the
     * sheet's name and titles.
     */
    private String timeColumn(String usual) {
        Measure measure = heading.measure();
        List<String> words = Stream.concat(
                        Stream.of(grid.name(), header.text(labels)),
                        grid.above(header).stream().flatMap(Grid.Line::texts))
                .flatMap(text -> Vocabulary.words(text).stream())
                .toList();
        if (measure != null && measure.form() == Measure.Form.PIECES_PER_TIME) {
            return "rate";
        }
        boolean perPiece = Vocabulary.hints(words, "unitTime")
                || (measure != null && (measure.form() == Measure.Form.TIME_PER_PIECES || usual.equals("rate")));
        return perPiece ? "unitTime" : usual;
    }
}
