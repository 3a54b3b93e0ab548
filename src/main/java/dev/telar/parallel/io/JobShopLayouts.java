package dev.telar.parallel.io;

import dev.telar.model.Names;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.RouteStep;
import dev.telar.parallel.model.Term;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.NumberLines;
import dev.telar.table.format.NumberLines.Line;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Reads the job shop benchmark layouts. A problem starts with its numbers of jobs and machines, and text between
 * problems is skipped. The first problem decides the layout of the file. Machines may count from 0 or from 1.
 */
public final class JobShopLayouts {

    private static final int MAX_MACHINES = 65_535;
    private static final int TAILLARD_HEADER = 6;

    private enum Layout {
        /** A row for each job: its number of steps, and for each a count and that many {@code machine time} pairs. */
        FLEXIBLE,
        /** OR-Library's: a row of {@code machine time} pairs for each job. */
        PAIRS,
        /** Taillard's: a row of times for each job, and then a row of machines for each. */
        TWO_MATRICES
    }

    /** A machine on which a step may run, as the file numbers it, and the line that names it. */
    private record Option(int job, int step, int machine, BigDecimal time, Line line) {}

    private final NumberLines lines;
    private final int jobs;
    private final int machines;
    private final List<Option> options = new ArrayList<>();

    private JobShopLayouts(NumberLines lines, List<String> sizes) {
        this.lines = lines;
        jobs = Integer.parseInt(sizes.get(0));
        machines = Integer.parseInt(sizes.get(1));
    }

    /** Returns the file's problems, or none if it is in none of these layouts. */
    public static List<Supplier<ParallelProblem>> read(TextFile file, Tables settings) {
        boolean toldFlowShop = settings.settings().has("rows")
                || settings.settings().name("type").equalsIgnoreCase("flowshop");
        Layout layout = toldFlowShop ? null : layoutOf(file).orElse(null);
        if (layout == null) {
            return List.of();
        }
        NumberLines lines = new NumberLines(file);
        List<Supplier<ParallelProblem>> problems = new ArrayList<>();
        while (lines.skipText()) {
            Line first = lines.peek("the sizes");
            List<String> sizes = lines.sizes();
            if (!isHeader(sizes)) {
                throw lines.refusal(
                        first,
                        "the problem above is complete, and this line is not the sizes of another. Check its number"
                                + " of jobs and machines.");
            }
            JobShopLayouts shop = new JobShopLayouts(lines, sizes);
            if (shop.machines > MAX_MACHINES) {
                throw lines.refusal(first, shop.machines + " machines are over the limit of 65,535. Check the sizes.");
            }
            shop.readRoutes(layout);
            problems.add(() -> shop.problem(settings));
        }
        return problems;
    }

    private static boolean isHeader(List<String> sizes) {
        return sizes.size() == 2 || sizes.size() == 3 || sizes.size() == TAILLARD_HEADER;
    }

    private static Optional<Layout> layoutOf(TextFile file) {
        NumberLines lines = new NumberLines(file);
        List<String> sizes = lines.skipText() ? lines.sizes() : List.of();
        if (!isHeader(sizes)) {
            return Optional.empty();
        }
        return file.name().toLowerCase(Locale.ROOT).endsWith(".fjs")
                ? Optional.of(Layout.FLEXIBLE)
                : new JobShopLayouts(lines, sizes).layoutByContent(sizes.size());
    }

    /** What could be a flow shop is left to that type: a lone matrix, or pairs whose machines are all in order. */
    private Optional<Layout> layoutByContent(int headerLength) {
        if (lines.skipCaptions("times") && headerLength == TAILLARD_HEADER) {
            return Optional.of(Layout.TWO_MATRICES);
        }
        List<Line> rows = lines.ahead(jobs);
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        int length = rows.get(0).words().size();
        // With twice as many jobs as machines, a row of pairs is as long as a machine's row of a flow shop.
        if (length == 2 * machines
                && (length != jobs
                        || (rows.size() > machines && rows.get(machines).words().size() == length))
                && rows.stream().anyMatch(row -> visitsEach(row, 2) && !isInOrder(row))) {
            return Optional.of(Layout.PAIRS);
        }
        if (length == machines && rows.size() == jobs && hasMachineMatrix()) {
            return Optional.of(Layout.TWO_MATRICES);
        }
        boolean fitsFlowShop = headerLength == 2
                && (length == jobs || length == machines || length == 2 * machines)
                && rows.stream().allMatch(row -> row.words().size() == length);
        return Optional.of(Layout.FLEXIBLE)
                .filter(flexible -> !fitsFlowShop
                        && 2 * rows.stream().filter(this::isFlexibleRow).count() >= jobs);
    }

    private boolean hasMachineMatrix() {
        List<Line> below = lines.ahead(2 * jobs + 1).stream().skip(jobs).toList();
        return !below.isEmpty()
                && (String.join("", below.get(0).words()).matches("(?i)machines:?")
                        || (machines > 1
                                && below.stream()
                                                .takeWhile(row -> visitsEach(row, 1))
                                                .count()
                                        >= jobs));
    }

    /** Whether the row names each machine once, in every word or in every second one. */
    private boolean visitsEach(Line row, int stride) {
        if (row.words().size() != stride * machines) {
            return false;
        }
        int[] named = IntStream.range(0, machines)
                .map(i -> whole(row, stride * i))
                .sorted()
                .toArray();
        return (named[0] == 0 || named[0] == 1) && IntStream.range(0, machines).allMatch(i -> named[i] == named[0] + i);
    }

    private boolean isInOrder(Line pairs) {
        return IntStream.range(1, machines).allMatch(i -> whole(pairs, 2 * i) > whole(pairs, 2 * i - 2));
    }

    /** Whether the row's counts of steps and of machines account for all its words. */
    private boolean isFlexibleRow(Line row) {
        int at = 1;
        for (int left = whole(row, 0); left > 0; left--) {
            int count = whole(row, at);
            if (count < 1 || count > machines) {
                return false;
            }
            at += 1 + 2 * count;
        }
        return at > 1 && at == row.words().size();
    }

    private void readRoutes(Layout layout) {
        lines.skipCaptions("times");
        List<Line> rows = rows();
        if (layout == Layout.TWO_MATRICES) {
            List<List<BigDecimal>> times =
                    rows.stream().map(row -> lines.numbers(row, machines)).toList();
            lines.skipCaptions("machines");
            List<Line> routes = rows();
            IntStream.range(0, jobs).forEach(job -> addRoute(job, routes.get(job), 1, times.get(job)));
            return;
        }
        for (int job = 0; job < jobs; job++) {
            if (layout == Layout.FLEXIBLE) {
                addFlexibleRoute(job, rows.get(job));
            } else {
                List<BigDecimal> pairs = lines.numbers(rows.get(job), 2 * machines);
                addRoute(
                        job,
                        rows.get(job),
                        2,
                        IntStream.range(0, machines)
                                .mapToObj(i -> pairs.get(2 * i + 1))
                                .toList());
            }
        }
    }

    private List<Line> rows() {
        return IntStream.rangeClosed(1, jobs)
                .mapToObj(row -> lines.take("row " + row + " of " + jobs))
                .toList();
    }

    private void addRoute(int job, Line row, int stride, List<BigDecimal> times) {
        lines.numbers(row, stride * machines);
        for (int step = 0; step < machines; step++) {
            options.add(new Option(job, step, machine(row, stride * step), times.get(step), row));
        }
    }

    private void addFlexibleRoute(int job, Line row) {
        List<BigDecimal> numbers = lines.numbers(row, row.words().size());
        if (!isFlexibleRow(row)) {
            throw lines.refusal(
                    row,
                    "the row's " + numbers.size() + " numbers do not fit its counts. Give the number of steps, and for"
                            + " each step a count from 1 to " + machines + " and that many pairs of machine and time.");
        }
        int at = 1;
        for (int step = 0; at < numbers.size(); step++) {
            Map<Integer, BigDecimal> times = new HashMap<>();
            for (int left = whole(row, at++); left > 0; left--, at += 2) {
                Option option = new Option(job, step, machine(row, at), numbers.get(at + 1), row);
                BigDecimal earlier = times.putIfAbsent(option.machine(), option.time());
                if (earlier == null) {
                    options.add(option);
                } else if (earlier.compareTo(option.time()) != 0) {
                    throw lines.refusal(
                            row,
                            "step " + (step + 1) + " has two times on machine " + option.machine() + ". Keep one.");
                }
            }
        }
    }

    private int machine(Line row, int index) {
        int machine = whole(row, index);
        if (machine < 0 || machine > machines) {
            throw lines.refusal(
                    row,
                    Names.quote(row.words().get(index)) + " is not one of the " + machines
                            + " machines. Check it and the sizes above.");
        }
        return machine;
    }

    /** The word at this index as a whole number; -1 if it is none, or if the row is shorter. */
    private static int whole(Line row, int index) {
        try {
            return index < row.words().size()
                    ? Math.max(-1, Integer.parseInt(row.words().get(index)))
                    : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    private ParallelProblem problem(Tables settings) {
        ParallelProblem.Builder problem = ParallelTables.begin(settings, Objective.of(Term.MAKESPAN));
        List<String> names = IntStream.rangeClosed(1, Math.max(jobs, machines))
                .mapToObj(String::valueOf)
                .toList();
        names.subList(0, jobs).forEach(id -> problem.add(Job.named(id).build()));
        names.subList(0, machines).forEach(id -> problem.add(Machine.named(id)));
        int first = firstMachine();
        for (Option option : options) {
            problem.add(RouteStep.ofJob(
                    names.get(option.job()), option.step() + 1, names.get(option.machine() - first), option.time()));
        }
        return settings.finish(problem::build);
    }

    /** Machines count from 0 if the file has a machine 0. With a machine past the last too, the rarer is the slip. */
    private int firstMachine() {
        List<Option> lowest =
                options.stream().filter(option -> option.machine() == 0).toList();
        List<Option> highest =
                options.stream().filter(option -> option.machine() == machines).toList();
        if (!lowest.isEmpty() && !highest.isEmpty()) {
            throw lines.refusal(
                    (lowest.size() < highest.size() ? lowest : highest).get(0).line(),
                    "the file has both a machine 0 and a machine " + machines + ". Number the machines from 0 to "
                            + (machines - 1) + ", or from 1 to " + machines + ".");
        }
        return lowest.isEmpty() ? 1 : 0;
    }
}
