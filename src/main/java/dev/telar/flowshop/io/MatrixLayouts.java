package dev.telar.flowshop.io;

import dev.telar.flowshop.model.FlowJob;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.NumberLines;
import dev.telar.table.format.NumberLines.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Reads the flow shop benchmark layouts. A problem starts with its numbers of jobs and machines, and text between
 * problems is skipped. The times follow in one of three forms:
 *
 * <ul>
 *   <li>Taillard's has a row for each machine. It is recognised by its captions, or by its seed and bounds.
 *   <li>OR-Library and VRF files have a row of {@code machine time} pairs for each job.
 *   <li>A plain matrix has a row for each job or for each machine.
 * </ul>
 */
public final class MatrixLayouts {

    /** The setting that says what the rows of a plain matrix are. */
    static final String ROWS = "rows";

    private static final int TAILLARD_HEADER = 5;

    private final NumberLines lines;
    private final Tables settings;

    private MatrixLayouts(TextFile file, Tables settings) {
        lines = new NumberLines(file);
        this.settings = settings;
    }

    /** Returns the file's problems, or none if its first numbers are not the sizes of a problem. */
    public static List<Supplier<FlowShopProblem>> read(TextFile file, Tables settings) {
        MatrixLayouts reader = new MatrixLayouts(file, settings);
        List<Supplier<FlowShopProblem>> problems = new ArrayList<>();
        while (reader.lines.skipText()) {
            Line first = reader.lines.peek("the sizes");
            List<String> header = reader.header();
            if (header.isEmpty() && problems.isEmpty()) {
                break;
            }
            if (header.isEmpty()) {
                throw reader.lines.refusal(
                        first,
                        "the problem above is complete, and this line is not the sizes"
                                + " of another. Check its number of jobs and machines.");
            }
            List<List<BigDecimal>> times =
                    reader.times(Integer.parseInt(header.get(0)), Integer.parseInt(header.get(1)), header.size() > 2);
            problems.add(() -> reader.problem(times));
        }
        return problems;
    }

    /**
     * Reads the two sizes, from one line or two, with Taillard's seed and bounds if present. Returns an empty list if
     * the lines are no header.
     */
    private List<String> header() {
        List<String> words = lines.sizes();
        return words.size() == 2 || words.size() == TAILLARD_HEADER ? words : List.of();
    }

    /** Reads the times, and returns them indexed by job and then machine. */
    private List<List<BigDecimal>> times(int jobs, int machines, boolean seeded) {
        boolean taillard = lines.skipCaptions("processing times") || seeded;
        Line first = lines.peek("the times of " + jobs + " jobs on " + machines + " machines");
        int length = first.words().size();
        String rowSetting = settings.settings().choice(ROWS, List.of("jobs", "machines"), Function.identity());
        settings.faults().throwIfAny();
        if (length == 2 * machines && (length != jobs || (!taillard && rowSetting == null && isPairs(first)))) {
            return pairs(jobs, machines);
        }
        if (rowSetting == null && length != jobs && length != machines) {
            throw lines.refusal(
                    first,
                    "the row has " + length + " numbers, which fits neither " + jobs + " jobs nor " + machines
                            + " machines. Check it and the sizes above.");
        }
        boolean byMachine = rowSetting == null ? length == jobs : rowSetting.equals("machines");
        List<List<BigDecimal>> rows = byMachine ? rows(machines, jobs) : rows(jobs, machines);
        if (rowSetting == null && !taillard && jobs == machines && !rows.equals(transposed(rows))) {
            throw lines.refusal(
                    first,
                    "with as many jobs as machines, a row could be either. Say"
                            + " which with --set rows=jobs or --set rows=machines.");
        }
        return byMachine ? transposed(rows) : rows;
    }

    private List<List<BigDecimal>> pairs(int jobs, int machines) {
        List<Line> written = lines.ahead(jobs);
        List<List<BigDecimal>> rows = rows(jobs, 2 * machines);
        for (Line line : written) {
            if (!isPairs(line)) {
                throw lines.refusal(
                        line,
                        "the machines are not in order. In a flow shop every job"
                                + " lists them as 0, 1, 2, ... each before its time.");
            }
        }
        return rows.stream()
                .map(row -> IntStream.range(0, machines)
                        .mapToObj(i -> row.get(2 * i + 1))
                        .toList())
                .toList();
    }

    /** Whether every second word is a machine number, counting up from 0 or from 1. */
    private static boolean isPairs(Line line) {
        int first = line.words().get(0).equals("1") ? 1 : 0;
        return IntStream.range(0, line.words().size() / 2)
                .allMatch(i -> line.words().get(2 * i).equals(String.valueOf(first + i)));
    }

    private List<List<BigDecimal>> rows(int count, int length) {
        List<List<BigDecimal>> rows = new ArrayList<>();
        while (rows.size() < count) {
            rows.add(lines.numbers(lines.take("row " + (rows.size() + 1) + " of " + count), length));
        }
        return rows;
    }

    private FlowShopProblem problem(List<List<BigDecimal>> times) {
        FlowShopProblem.Builder problem = FlowShopTables.begin(settings);
        IntStream.rangeClosed(1, times.get(0).size()).forEach(machine -> problem.addMachine(String.valueOf(machine)));
        IntStream.range(0, times.size())
                .forEach(job -> problem.add(new FlowJob(String.valueOf(job + 1), times.get(job))));
        return settings.finish(problem::build);
    }

    private static List<List<BigDecimal>> transposed(List<List<BigDecimal>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(i -> rows.stream().map(row -> row.get(i)).toList())
                .toList();
    }
}
