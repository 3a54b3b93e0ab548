package dev.telar.parallel.io;

import dev.telar.model.Change;
import dev.telar.model.Names;
import dev.telar.parallel.io.FrozenSet.Operation;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.report.Words;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Freeze;
import dev.telar.table.Kind;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The part of an earlier plan that is still feasible for the current problem, from which replanning starts. */
public final class EarlierPlan {

    /** A row of that plan. It is {@code started} if it starts before the freeze. */
    private record Earlier(Task task, boolean started, boolean late) {}

    private final ParallelProblem problem;
    private final List<Earlier> rows;
    private final List<Task> frozen = new ArrayList<>();
    private final List<Task> kept = new ArrayList<>();

    private EarlierPlan(ParallelProblem problem, List<Earlier> rows) {
        this.problem = problem;
        this.rows = rows;
    }

    /** With a time to freeze until, the plan must have its starts. */
    public static Columns columns(ParallelProblem problem, boolean freezing) {
        Columns columns = Features.of(problem).isCoupled()
                ? TaskTable.columns(problem).holding(Kind.INSTANT, "setupStart", "start", "end")
                : TaskTable.columns(problem);
        return (freezing ? columns.holding(Kind.INSTANT, "start") : columns).holding(Kind.NUMBER, "lateness");
    }

    public static EarlierPlan read(ParallelProblem problem, Tables tables, @Nullable String freezeUntil) {
        Freeze freeze = new Freeze(freezeUntil, problem.timeline(), tables.faults());
        List<Earlier> rows = new ArrayList<>();
        boolean timed = Features.of(problem).isCoupled();

        for (Row row : tables.requiredRows(TaskTable.columns(problem))) {
            Long start = freeze.startOf(row);
            rows.add(new Earlier(
                    timed ? TaskTable.timed(row, problem.timeline()) : TaskTable.untimed(row),
                    start != null && freeze.holds(start),
                    wasLate(row, problem)));
        }
        tables.faults().throwIfAny();
        EarlierPlan plan = new EarlierPlan(problem, rows);
        plan.carryOver(tables.faults());
        return plan;
    }

    /**
     * The tasks that stay at the head of their machines, after the problem's own pins. They wait for no other task, and
     * their order can be run. If machines depend on each other, these and the kept tasks have their earlier times.
     */
    public List<Task> frozen() {
        return List.copyOf(frozen);
    }

    /**
     * The other tasks that can stay on their machines, in order. A job's lots add up to today's quantity. A routed job
     * may lack steps, and the order may contradict a precedence that is new.
     */
    public List<Task> kept() {
        return List.copyOf(kept);
    }

    /**
     * Counts jobs. A routed job is frozen if any step is, and has changed machine if any step that both plans have has.
     */
    public Map<Change, Integer> changesIn(ParallelPlan plan) {
        Set<String> before = rows.stream().map(row -> row.task().job()).collect(Collectors.toSet());
        Map<Operation, Set<String>> earlier = machinesOf(rows.stream().map(Earlier::task));
        long moved = machinesOf(plan.tasks().stream()).entrySet().stream()
                .filter(now -> !now.getValue().equals(earlier.getOrDefault(now.getKey(), now.getValue())))
                .map(now -> now.getKey().job())
                .distinct()
                .count();
        Set<String> late =
                rows.stream().filter(Earlier::late).map(row -> row.task().job()).collect(Collectors.toSet());
        Map<String, Long> ends = plan.completions();
        List<Job> both =
                problem.jobs().stream().filter(job -> before.contains(job.id())).toList();
        int becameLate = 0;
        for (Job job : both) {
            boolean isLate = job.due() != null && ends.getOrDefault(job.id(), 0L) > job.due();
            becameLate += isLate && !late.contains(job.id()) ? 1 : 0;
        }
        return Map.of(
                Change.NEW,
                problem.jobs().size() - both.size(),
                Change.FINISHED,
                before.size() - both.size(),
                Change.FROZEN,
                jobsOf(frozen.stream()).size(),
                Change.CHANGED_MACHINE,
                (int) moved,
                Change.BECAME_LATE,
                becameLate);
    }

    /**
     * Whether a row was late: by its lateness column if it has one, and otherwise by its end and the current due date.
     */
    private static boolean wasLate(Row row, ParallelProblem problem) {
        int job = problem.jobIndex(row.name("job"));
        Long due = job < 0 ? null : problem.jobs().get(job).due();
        if (row.has("lateness") || due == null || problem.timeline().isDated() != Times.isDate(row.name("end"))) {
            return row.number("lateness", BigDecimal.ZERO).signum() > 0;
        }
        return Objects.requireNonNullElse(Times.instant(row, "end", problem.timeline()), due) > due;
    }

    private void carryOver(Faults faults) {
        Map<Operation, List<Task>> lots = new LinkedHashMap<>();
        Set<Operation> started = new HashSet<>();
        List<String> displaced = new ArrayList<>();
        for (Earlier row : rows) {
            Task task = row.task();
            Operation operation = Operation.of(problem, task);
            int machine = problem.machineIndex(task.machine());
            if (operation.step() >= 0 && problem.jobs().get(operation.job()).position() == null) {
                List<Task> own = lots.computeIfAbsent(operation, unseen -> new ArrayList<>());
                if (machine < 0 || !problem.routeRule().canRun(operation.job(), operation.step(), machine)) {
                    displaced.addAll(row.started() ? List.of(task.job()) : List.of());
                } else if (own.stream().noneMatch(other -> other.machine().equals(task.machine()))) {
                    boolean isFirstStarted = row.started() && started.add(operation);
                    own.add(isFirstStarted ? 0 : own.size(), task);
                }
            }
        }
        warn(
                faults,
                displaced,
                "cannot be frozen, since the machine of the earlier plan is gone or can no longer make the job.");
        warn(
                faults,
                jobsOf(rows.stream()
                        .map(Earlier::task)
                        .filter(task -> task.step() == null
                                && Operation.of(problem, task).step() < 0
                                && problem.jobIndex(task.job()) >= 0)),
                "had to be planned anew, having a route now and no step in the earlier plan.");
        freeze(resized(lots, started, faults), started, faults);
    }

    /** The lots at today's quantities, in the order of the rows. */
    private List<Task> resized(Map<Operation, List<Task>> lots, Set<Operation> started, Faults faults) {
        IdentityHashMap<Task, Task> resized = new IdentityHashMap<>();
        List<String> merged = new ArrayList<>();
        lots.forEach((operation, own) -> {
            Job job = problem.jobs().get(operation.job());
            List<Task> today = LotShares.resized(job, own);
            IntStream.range(0, today.size()).forEach(i -> resized.put(own.get(i), today.get(i)));
            if (today.size() < own.size() && started.contains(operation)) {
                merged.add(job.id());
            }
        });
        warn(
                faults,
                merged,
                "had to be frozen with fewer lots, since what remains is too little for minLot on"
                        + " each. Lower minLot to keep them.");
        return rows.stream()
                .flatMap(row -> Stream.ofNullable(resized.get(row.task())))
                .toList();
    }

    private void freeze(List<Task> tasks, Set<Operation> started, Faults faults) {
        Map<Boolean, List<Task>> byStarted = tasks.stream()
                .collect(Collectors.partitioningBy(task -> started.contains(Operation.of(problem, task))));
        List<Task> asked = byStarted.getOrDefault(true, List.of());
        if (asked.isEmpty()) {
            kept.addAll(tasks);
            return;
        }
        FrozenSet set = new FrozenSet(problem, tasks);
        asked.forEach(set::freeze);
        tasks.forEach(task -> (set.contains(task) ? frozen : kept).add(task));
        warn(
                faults,
                jobsOf(asked.stream().filter(task -> !set.contains(task))),
                "cannot be frozen in full, having to wait for a step or a job that is new, has lost"
                        + " its machine or came later in the earlier plan.");
        int more = jobsOf(byStarted.getOrDefault(false, List.of()).stream().filter(set::contains))
                .size();
        if (more > 0) {
            faults.warn(Words.count(more, "job") + " with a later start had to be frozen too, being ahead of "
                    + (Features.of(problem).isCoupled()
                            ? "a frozen task on its machine, in its route or by a precedence."
                            : "a lot of a frozen job."));
        }
    }

    private static void warn(Faults faults, List<String> jobs, String what) {
        if (!jobs.isEmpty()) {
            faults.warn(Names.some(jobs.stream().distinct().toList()) + " " + what);
        }
    }

    private static List<String> jobsOf(Stream<Task> tasks) {
        return tasks.map(Task::job).distinct().toList();
    }

    private Map<Operation, Set<String>> machinesOf(Stream<Task> tasks) {
        return tasks.collect(Collectors.groupingBy(
                task -> Operation.of(problem, task), Collectors.mapping(Task::machine, Collectors.toSet())));
    }
}
