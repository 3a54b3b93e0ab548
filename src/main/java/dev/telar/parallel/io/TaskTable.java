package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
import dev.telar.parallel.model.Task;
import dev.telar.sheet.PlanSheets;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import dev.telar.table.TimeCells;
import dev.telar.table.Times;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A plan as its table of tasks. */
public final class TaskTable {

    private static final Columns WRITTEN =
            Columns.of("tasks", "job", "machine").optional("setupStart", "start", "end", "quantity", "lateness");

    /** The columns needed to compute a plan's times again. A workbook also shows the product and the due date. */
    public static final Columns ORDER = WRITTEN.optional("product", "due").holding(Kind.NUMBER, "quantity");

    private static final Columns TIMED =
            Columns.of("tasks", "job", "machine", "start", "end").optional("setupStart", "quantity", "lateness");

    private TaskTable() {}

    /** A split job's lateness is that of its last lot, and stands on each of its rows. */
    public static OutputTable rows(ParallelPlan plan) {
        return sheet(plan, TimeCells::exact).under(WRITTEN);
    }

    /** The rows for a workbook, with date cells and the columns that help a planner to move a row. */
    static OutputTable editable(ParallelPlan plan) {
        return sheet(plan, TimeCells::moment)
                .under(Columns.of(
                                PlanSheets.PLAN,
                                "machine",
                                "job",
                                "product",
                                "quantity",
                                "setupStart",
                                "start",
                                "end",
                                "due",
                                "lateness")
                        .holding(Kind.NUMBER, "quantity", "setupStart", "start", "end", "due", "lateness"));
    }

    /** The job's product, or null if the file gave it none. */
    static @Nullable String product(Job job) {
        return job.product().equals(job.id()) ? null : job.product();
    }

    private static OutputTable sheet(ParallelPlan plan, BiFunction<Long, Timeline, Object> instant) {
        ParallelProblem problem = plan.problem();
        Timeline timeline = problem.timeline();
        Map<String, Long> completions = plan.completions();
        OutputTable sheet = new OutputTable(ORDER);
        for (Task task : plan.tasks()) {
            int job = problem.jobIndex(task.job());
            Long due = job < 0 ? null : problem.jobs().get(job).due();
            sheet.add(
                    task.job(),
                    task.machine(),
                    instant.apply(task.setupStart(), timeline),
                    instant.apply(task.start(), timeline),
                    instant.apply(task.end(), timeline),
                    task.quantity(),
                    due == null ? null : timeline.units(completions.getOrDefault(task.job(), task.end()) - due),
                    job < 0 ? null : product(problem.jobs().get(job)),
                    due == null ? null : TimeCells.due(due, timeline));
        }
        return sheet;
    }

    public static ParallelPlan readOrder(ParallelProblem problem, Tables tables) {
        List<Task> tasks = tables.requiredRows(ORDER).stream()
                .map(row -> new Task(row.name("job"), row.name("machine"), 0, 0, 0, row.number("quantity")))
                .toList();
        return new ParallelPlan(problem, tasks).retimed();
    }

    public static ParallelPlan readTimed(ParallelProblem problem, Tables tables) {
        List<Task> tasks = new ArrayList<>();
        BitSet withoutSetupStart = new BitSet();
        for (Row row : tables.requiredRows(TIMED)) {
            long start = instant(row, "start", problem.timeline());
            long setupStart = row.has("setupStart") ? instant(row, "setupStart", problem.timeline()) : start;
            long end = instant(row, "end", problem.timeline());
            withoutSetupStart.set(tasks.size(), !row.has("setupStart"));
            tasks.add(new Task(row.name("job"), row.name("machine"), setupStart, start, end, row.number("quantity")));
        }
        startSetupsJustInTime(problem, tasks, withoutSetupStart);
        return new ParallelPlan(problem, tasks);
    }

    private static long instant(Row row, String column, Timeline timeline) {
        return Objects.requireNonNullElse(Times.instant(row, column, timeline), 0L);
    }

    /** Gives each chosen task the latest setup start that still lets it start on time. */
    private static void startSetupsJustInTime(ParallelProblem problem, List<Task> tasks, BitSet chosen) {
        SetupRule setups = problem.setupRule();
        int[] product = problem.machines().stream()
                .mapToInt(machine -> setups.number(machine.initialProduct()))
                .toArray();
        long[] free = new long[product.length];

        for (int i = 0; i < tasks.size(); i++) {
            Task task = tasks.get(i);
            int job = problem.jobIndex(task.job());
            int machine = problem.machineIndex(task.machine());
            if (job >= 0 && machine >= 0) {
                int next = setups.family(problem.jobs().get(job));
                if (chosen.get(i)) {
                    long setup = setups.ticks(machine, product[machine], next);
                    long setupStart = problem.calendar(machine).latestStart(free[machine], task.start(), setup);
                    tasks.set(
                            i,
                            new Task(
                                    task.job(), task.machine(), setupStart, task.start(), task.end(), task.quantity()));
                }
                product[machine] = next;
                free[machine] = task.end();
            }
        }
    }
}
