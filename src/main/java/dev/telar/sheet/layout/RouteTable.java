package dev.telar.sheet.layout;

import dev.telar.model.Names;
import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Schema;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Reads a flow shop's sheet: a row for each job and a column for each machine, or the other way round.
 *
 * @param ids the column of the rows' labels
 * @param named whether the header of that column says that it holds ids
 */
public record RouteTable(Grid grid, Grid.Line header, int ids, boolean named) {

    /** Its header is the first row that names the ids, or else the first that is about as wide as any. */
    public static Optional<RouteTable> find(Grid grid, Columns columns, Context context, Set<String> machines) {
        int widest =
                grid.top().stream().mapToInt(line -> line.filled().length).max().orElse(0);
        List<Grid.Line> wide = grid.top().stream()
                .filter(line -> line.filled().length > 1 || (widest == 2 && line.filled()[0] > 0))
                .toList();
        for (Grid.Line line : wide) {
            List<Grid.Value> others = line.values().stream()
                    .map(value -> machines.contains(value.text()) ? Grid.Value.BLANK : value)
                    .toList();
            int ids = new Header(grid, new Grid.Line(line.number(), others), columns, context).indexOf("id");
            if (ids >= 0 && 2 * line.filled().length > widest) {
                context.mapping().markUsed(columns.table(), "id");
                return Optional.of(new RouteTable(grid, line, ids, true));
            }
        }
        return wide.stream()
                .filter(line -> line.filled().length >= widest - 1)
                .findFirst()
                .map(line -> new RouteTable(grid, line, grid.firstColumn(line), false));
    }

    /** The headers beside that of the ids. */
    public List<String> headers() {
        return header.indices()
                .filter(index -> index != ids)
                .mapToObj(index -> header.text(index))
                .toList();
    }

    /**
     * The rows of the jobs. The machines are the given ones, in that order; if there are none, they are the columns
     * that hold numbers, and are added to the list.
     */
    public List<RawRow> read(Columns columns, List<RawRow> machines, boolean rowsAreMachines, Context context) {
        Faults faults = context.faults();
        new HeaderReview(new Header(grid, header, columns, context)).requireFirst();
        boolean flipped = rowsAreMachines || cornerSaysMachine();
        List<Grid.Line> lines = new Totals(grid, columns.table(), grid.below(header), ids, faults)
                .data(line -> false).stream()
                        .filter(line -> !line.at(ids).isBlank()
                                || line.indices()
                                        .anyMatch(index -> line.at(index).isTime()))
                        .toList();
        lines.forEach(line -> ListTable.requireWithin(grid, header, line, faults));
        requireLabels(lines, faults);
        Set<String> route = machines.stream()
                .flatMap(row -> row.fields().stream())
                .map(RawRow.Field::text)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Integer> timed = timedColumns(lines, flipped ? Set.of() : route, flipped, faults);
        List<Axis> down = lines.stream().map(line -> new Axis(line, ids)).toList();
        List<Axis> across = timed.stream().map(index -> new Axis(header, index)).toList();
        List<Axis> stages = stages(flipped ? down : across, route, machines, faults);
        List<Heading> units = units(stages, route, faults);
        List<RawRow> rows = new ArrayList<>();
        for (Axis job : flipped ? across : down) {
            RawRow row = new RawRow(grid.place(job.line(), job.index()), new ArrayList<>())
                    .with("id", grid, job.line(), job.index(), Heading.NONE);
            for (int i = 0; i < stages.size(); i++) {
                Axis stage = stages.get(i);
                Grid.Line line = flipped ? stage.line() : job.line();
                int index = flipped ? job.index() : stage.index();
                if (line.at(index).isBlank()) {
                    faults.add(
                            grid.place(line, index),
                            "the time of " + Names.quote(job.label()) + " on " + Names.quote(stage.label())
                                    + " is missing. Write 0 if the job skips that machine.");
                }
                Heading unit = units.get(i).or(flipped ? Heading.of(job.label()) : Heading.NONE);
                row.with(columns.route().orElseThrow(), grid, line, index, unit);
            }
            rows.add(row);
        }
        Map<String, List<String>> parts = new LinkedHashMap<>();
        parts.put("id", List.of(flipped ? "the columns" : header.text(ids)));
        parts.put(
                columns.route().orElseThrow(), stages.stream().map(Axis::label).toList());
        faults.log().table(columns.table(), grid.place(header, -1), true, rows.size(), parts);
        return rows;
    }

    /** The cell that labels a row or a column. */
    private record Axis(Grid.Line line, int index) {

        String label() {
            return line.text(index);
        }
    }

    /**
     * The unit of each machine's times: that of its label, or else that of the corner cell or of a title. The id of a
     * listed machine gives no unit. Outside brackets a unit may be part of a name, as in line_d, so it counts only if
     * every label has one.
     */
    private List<Heading> units(List<Axis> stages, Set<String> route, Faults faults) {
        List<Heading> own = new ArrayList<>();
        stages.forEach(stage -> own.add(
                route.contains(stage.label())
                        ? Heading.NONE
                        : Heading.of(stage.label()).withAnyUnit()));
        if (own.stream().allMatch(heading -> heading.measure() != null)) {
            return own;
        }
        for (int i = 0; i < stages.size(); i++) {
            Axis stage = stages.get(i);
            if (own.get(i).measure() != null && Heading.of(stage.label()).measure() == null) {
                new Captions.Caption(stage.label(), grid.place(stage.line(), stage.index())).warnUnused(faults);
                own.set(i, Heading.NONE);
            }
        }
        Heading shared =
                Captions.settle(Heading.of(header.text(ids)).withAnyUnit(), Captions.above(grid, header), faults);
        return own.stream().map(heading -> heading.or(shared)).toList();
    }

    private boolean cornerSaysMachine() {
        List<String> words =
                Heading.of(header.text(ids).split("[/\\\\|]", -1)[0]).words();
        return Vocabulary.namesTable(String.join(" ", words), Schema.MACHINES)
                || Vocabulary.namesStrongly(words, Schema.MACHINES, "machine");
    }

    /**
     * Requires labels on both the rows and the columns, since a row or column of times would otherwise be read as
     * names.
     */
    private void requireLabels(List<Grid.Line> lines, Faults faults) {
        boolean headed = header.indices()
                .anyMatch(index -> index != ids && !header.at(index).isNumber());
        boolean labelled = lines.stream().anyMatch(line -> !line.at(ids).isNumber());
        if (!named && !header.at(ids).isBlank() && !cornerSaysMachine() && !(headed && labelled)) {
            faults.add(
                    grid.place(header, ids),
                    Names.quote(header.text(ids))
                            + " is not the header of the jobs' ids. A flow shop needs a first"
                            + " row such as job,cut,sew, and each job's id under job.");
        }
        for (int index : lines.isEmpty() ? new int[0] : lines.get(0).filled()) {
            if (index != ids
                    && header.at(index).isBlank()
                    && lines.get(0).at(index).isTime()) {
                faults.add(
                        grid.place(header, index),
                        "this column holds numbers and has no header. Name its machine, or remove it.");
            }
        }
    }

    private List<Integer> timedColumns(List<Grid.Line> lines, Set<String> route, boolean flipped, Faults faults) {
        Map<Boolean, List<Integer>> parted = header.indices()
                .filter(index -> index != ids)
                .boxed()
                .collect(Collectors.partitioningBy(index -> {
                    String text = header.text(index);
                    if (!route.isEmpty()) {
                        return route.contains(text) || route.stream().anyMatch(machine -> isFor(machine, text));
                    }
                    return !Vocabulary.means(text, "total")
                            && !(index < ids && Vocabulary.isCounter(text))
                            && (lines.isEmpty()
                                    || lines.stream()
                                            .anyMatch(line -> line.at(index).isTime()));
                }));
        for (int index : parted.getOrDefault(false, List.of())) {
            String text = header.text(index);
            ColumnSample cells = ColumnSample.of(lines, index);
            faults.log().unused(grid.place(), text, false);
            if (!Vocabulary.isCounter(text)
                    && !Vocabulary.means(text, "total")
                    && (cells.areTimes() || cells.areWrittenDates())) {
                faults.warn(grid.place(header, index) + ": " + Names.quote(text) + " holds "
                        + (cells.areTimes() ? "numbers" : "dates")
                        + ", and was not used. A flow shop has only the times of the machines in its route.");
            }
        }
        List<Integer> timed = parted.getOrDefault(true, List.of());
        return route.isEmpty() ? Totals.withoutSums(grid, header, timed, lines, flipped, faults) : timed;
    }

    /** Whether a label is a machine's id, with or without a unit. */
    private static boolean isFor(String machine, String label) {
        Heading heading = Heading.of(label);
        return Mapping.isSame(machine, label)
                || (heading.measure() != null && Mapping.isSame(machine, String.join(" ", heading.words())));
    }

    private List<Axis> stages(List<Axis> listed, Set<String> route, List<RawRow> machines, Faults faults) {
        if (route.isEmpty() && listed.isEmpty()) {
            faults.add(grid.place(header, -1), "no machine has times here. Give each one a column of numbers.");
            return listed;
        }
        if (route.isEmpty()) {
            listed.forEach(stage -> machines.add(
                    RawRow.of(grid, stage.line()).with("id", grid, stage.line(), stage.index(), Heading.NONE)));
            faults.warn(grid.place() + ": read as a flow shop whose machines are "
                    + Names.some(listed.stream().map(Axis::label).toList()) + ".");
            return listed;
        }
        List<Axis> stages = new ArrayList<>();
        for (String machine : route) {
            List<Axis> same = listed.stream()
                    .filter(stage -> stage.label().equals(machine))
                    .toList();
            if (same.isEmpty()) {
                same = listed.stream()
                        .filter(stage -> isFor(machine, stage.label()))
                        .toList();
            }
            if (same.size() != 1) {
                faults.add(
                        grid.place(header, -1),
                        "the machine " + Names.quote(machine) + " has " + same.size()
                                + " sets of times here. Give it one, under its id.");
            }
            stages.addAll(same);
        }
        return stages;
    }
}
