package dev.telar.parallel.io;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Calendar;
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
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as its table of tasks. It has the columns for steps and resources only where they can matter. */
public final class TaskTable {

    private static final String TASKS = "tasks";
    private static final String STEP = "step";
    private static final String SETUP_END = "setupEnd";
    private static final String REMOUNT = "remount";

    private static final List<String> IN_FILES =
            List.of("job", STEP, "machine", "setupStart", SETUP_END, "start", "end", REMOUNT, "quantity", "lateness");
    private static final List<String> IN_WORKBOOKS = List.of(
            "machine",
            "job",
            STEP,
            "product",
            "quantity",
            "setupStart",
            SETUP_END,
            "start",
            "end",
            REMOUNT,
            "due",
            "lateness");

    private static final Columns ALL =
            Columns.of(TASKS).optional(IN_FILES.toArray(String[]::new)).optional("product", "due");

    private static final Columns ORDER = Columns.of(TASKS, "job", "machine")
            .optional("setupStart", "start", "end", "quantity", "lateness", "product", "due")
            .holding(Kind.NUMBER, "quantity");

    private static final Columns TIMED = Columns.of(TASKS, "job", "machine", "start", "end")
            .optional("setupStart", "quantity", "lateness")
            .newer(SETUP_END, REMOUNT);

    private TaskTable() {}

    /** The columns needed to compute a plan's times again. A workbook also shows the product and the due date. */
    public static Columns columns(ParallelProblem problem) {
        Columns columns = withStep(ORDER, problem);
        return problem.resourceRule().isUsed()
                ? columns.optional(SETUP_END, REMOUNT)
                        .holding(Kind.INSTANT, "setupStart", SETUP_END, "start", "end")
                        .holding(Kind.FLAG, REMOUNT)
                : columns;
    }

    /** A split or routed job's lateness is that of its last task, and stands on each of its rows. */
    public static OutputTable rows(ParallelPlan plan) {
        String[] shown = shown(IN_FILES, plan);
        String[] newer = Stream.of(shown)
                .filter(Set.of(STEP, SETUP_END, REMOUNT)::contains)
                .toArray(String[]::new);
        return sheet(plan, TimeCells::exact).under(Columns.of(TASKS, shown).newer(newer));
    }

    /** The rows for a workbook, with date cells and the columns that help a planner to move a row. */
    static OutputTable editable(ParallelPlan plan) {
        return sheet(plan, TimeCells::moment)
                .under(Columns.of(PlanSheets.PLAN, shown(IN_WORKBOOKS, plan))
                        .holding(
                                Kind.NUMBER,
                                STEP,
                                "quantity",
                                "setupStart",
                                SETUP_END,
                                "start",
                                "end",
                                "due",
                                "lateness"));
    }

    /** The job's product, or null if the file gave it none. */
    static @Nullable String product(Job job) {
        return job.product().equals(job.id()) ? null : job.product();
    }

    private static Columns withStep(Columns columns, ParallelProblem problem) {
        return hasRoutes(problem) ? columns.optional(STEP).holding(Kind.NUMBER, STEP) : columns;
    }

    private static boolean hasRoutes(ParallelProblem problem) {
        return IntStream.range(0, problem.jobs().size()).anyMatch(problem.routeRule()::hasRoute);
    }

    private static String[] shown(List<String> columns, ParallelPlan plan) {
        List<String> shown = new ArrayList<>(columns);
        if (!hasRoutes(plan.problem())) {
            shown.remove(STEP);
        }
        if (!plan.problem().resourceRule().isUsed()
                && plan.tasks().stream().noneMatch(task -> task.remount() || task.setupEnd() != task.start())) {
            shown.removeAll(List.of(SETUP_END, REMOUNT));
        }
        return shown.toArray(String[]::new);
    }

    private static OutputTable sheet(ParallelPlan plan, BiFunction<Long, Timeline, Object> instant) {
        ParallelProblem problem = plan.problem();
        Timeline timeline = problem.timeline();
        Map<String, Long> completions = plan.completions();
        OutputTable sheet = new OutputTable(ALL);
        for (Task task : plan.tasks()) {
            int job = problem.jobIndex(task.job());
            Long due = job < 0 ? null : problem.jobs().get(job).due();
            sheet.add(
                    task.job(),
                    task.step(),
                    task.machine(),
                    instant.apply(task.setupStart(), timeline),
                    task.setupEnd() == task.start() ? null : instant.apply(task.setupEnd(), timeline),
                    instant.apply(task.start(), timeline),
                    instant.apply(task.end(), timeline),
                    task.remount() ? true : null,
                    task.quantity(),
                    due == null ? null : timeline.units(completions.getOrDefault(task.job(), task.end()) - due),
                    job < 0 ? null : product(problem.jobs().get(job)),
                    due == null ? null : TimeCells.due(due, timeline));
        }
        return sheet;
    }

    /** The rows' times count only as their priority on shared resources. */
    public static ParallelPlan readOrder(ParallelProblem problem, Tables tables) {
        Columns columns = columns(problem);
        List<Task> tasks = tables.requiredRows(columns).stream()
                .map(row -> columns.has(SETUP_END) ? timed(row, problem.timeline()) : untimed(row))
                .toList();
        return new ParallelPlan(problem, tasks).retimed();
    }

    public static ParallelPlan readTimed(ParallelProblem problem, Tables tables) {
        List<Task> tasks = new ArrayList<>();
        BitSet withoutSetupStart = new BitSet();
        for (Row row : tables.requiredRows(withStep(TIMED, problem))) {
            withoutSetupStart.set(tasks.size(), !row.has("setupStart"));
            tasks.add(timed(row, problem.timeline()));
        }
        startSetupsJustInTime(problem, tasks, withoutSetupStart);
        return new ParallelPlan(problem, tasks);
    }

    static Task untimed(Row row) {
        return Task.untimed(row.name("job"), row.integer(STEP), row.name("machine"), row.number("quantity"));
    }

    /** A time that the row lacks is its start, or else its setup's start, or else 0. */
    static Task timed(Row row, Timeline timeline) {
        Long setupStart = Times.instant(row, "setupStart", timeline);
        long start = instant(row, "start", timeline, Objects.requireNonNullElse(setupStart, 0L));
        long setupEnd = instant(row, SETUP_END, timeline, start);
        return new Task(
                row.name("job"),
                row.name("machine"),
                Objects.requireNonNullElse(setupStart, setupEnd),
                start,
                instant(row, "end", timeline, start),
                row.number("quantity"),
                row.integer(STEP),
                setupEnd,
                row.flag(REMOUNT, false));
    }

    private static long instant(Row row, String column, Timeline timeline, long otherwise) {
        return Objects.requireNonNullElse(Times.instant(row, column, timeline), otherwise);
    }

    /** Gives each chosen task the latest setup start that still lets its setup end on time. */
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
            int step = job < 0 ? -1 : problem.routeRule().stepIndex(job, task.step());
            if (step >= 0 && machine >= 0) {
                int next = setups.family(problem.jobs().get(job));
                if (chosen.get(i)) {
                    long setup = task.remount()
                            ? setups.remountTicks(machine, next)
                            : setups.ticks(machine, product[machine], next);
                    Calendar calendar = problem.routeRule().canRun(job, step, machine)
                            ? problem.resourceRule().needs(job, step, machine).setupCalendar()
                            : problem.calendar(machine);
                    long setupStart = calendar.latestStart(free[machine], task.setupEnd(), setup);
                    tasks.set(
                            i,
                            new Task(
                                    task.job(),
                                    task.machine(),
                                    setupStart,
                                    task.start(),
                                    task.end(),
                                    task.quantity(),
                                    task.step(),
                                    task.setupEnd(),
                                    task.remount()));
                }
                product[machine] = next;
                free[machine] = task.end();
            }
        }
    }
}
