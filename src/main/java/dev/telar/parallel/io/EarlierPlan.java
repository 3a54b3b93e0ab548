package dev.telar.parallel.io;

import dev.telar.model.Change;
import dev.telar.model.Names;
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
    private final Set<String> frozenJobs = new HashSet<>();
    private final List<Task> tasks = new ArrayList<>();

    private EarlierPlan(ParallelProblem problem, List<Earlier> rows) {
        this.problem = problem;
        this.rows = rows;
    }

    /** With a time to freeze until, the plan must have its starts. */
    public static Columns columns(ParallelProblem problem, boolean freezing) {
        Columns columns = TaskTable.columns(problem);
        return (freezing ? columns.holding(Kind.INSTANT, "start") : columns).holding(Kind.NUMBER, "lateness");
    }

    public static EarlierPlan read(ParallelProblem problem, Tables tables, @Nullable String freezeUntil) {
        Freeze freeze = new Freeze(freezeUntil, problem.timeline(), tables.faults());
        List<Earlier> rows = new ArrayList<>();

        for (Row row : tables.requiredRows(TaskTable.columns(problem))) {
            Long start = freeze.startOf(row);
            rows.add(new Earlier(
                    new Task(row.name("job"), row.name("machine"), 0, 0, 0, row.number("quantity")),
                    start != null && freeze.holds(start),
                    wasLate(row, problem)));
        }
        tables.faults().throwIfAny();
        EarlierPlan plan = new EarlierPlan(problem, rows);
        plan.carryOver(tables.faults());
        return plan;
    }

    /** The tasks that stay at the head of their machines, after the problem's own pins. */
    public List<Task> frozen() {
        return tasks.stream().filter(task -> frozenJobs.contains(task.job())).toList();
    }

    /** The other tasks that can stay where they were, in order. A job's lots add up to today's quantity. */
    public List<Task> kept() {
        return tasks.stream().filter(task -> !frozenJobs.contains(task.job())).toList();
    }

    public Map<Change, Integer> changesIn(ParallelPlan plan) {
        Map<String, Set<String>> before = machinesByJob(rows.stream().map(Earlier::task));
        Map<String, Set<String>> after = machinesByJob(plan.tasks().stream());
        Set<String> late =
                rows.stream().filter(Earlier::late).map(row -> row.task().job()).collect(Collectors.toSet());
        Map<String, Long> ends = plan.completions();
        List<Job> both = problem.jobs().stream()
                .filter(job -> before.containsKey(job.id()))
                .toList();
        int moved = 0;
        int becameLate = 0;
        for (Job job : both) {
            moved += Objects.equals(before.get(job.id()), after.get(job.id())) ? 0 : 1;
            boolean isLate = job.due() != null && ends.getOrDefault(job.id(), 0L) > job.due();
            becameLate += isLate && !late.contains(job.id()) ? 1 : 0;
        }
        return Map.of(
                Change.NEW,
                problem.jobs().size() - both.size(),
                Change.FINISHED,
                before.size() - both.size(),
                Change.FROZEN,
                frozenJobs.size(),
                Change.CHANGED_MACHINE,
                moved,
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
        Map<String, List<Task>> lots = new LinkedHashMap<>();
        List<String> displaced = new ArrayList<>();
        for (Earlier row : rows) {
            Task task = row.task();
            int job = problem.jobIndex(task.job());
            int machine = problem.machineIndex(task.machine());
            if (job >= 0 && problem.jobs().get(job).position() == null) {
                List<Task> own = lots.computeIfAbsent(task.job(), id -> new ArrayList<>());
                if (machine < 0 || !problem.durationRule().canRun(job, machine)) {
                    displaced.addAll(row.started() ? List.of(task.job()) : List.of());
                } else if (own.stream().noneMatch(other -> other.machine().equals(task.machine()))) {
                    own.add(row.started() && own.size() > 0 && !frozenJobs.contains(task.job()) ? 0 : own.size(), task);
                    frozenJobs.addAll(row.started() ? List.of(task.job()) : List.of());
                }
            }
        }
        IdentityHashMap<Task, Task> resized = new IdentityHashMap<>();
        List<String> merged = new ArrayList<>();
        lots.forEach((id, own) -> {
            List<Task> today = LotShares.resized(problem.jobs().get(problem.jobIndex(id)), own);
            IntStream.range(0, today.size()).forEach(i -> resized.put(own.get(i), today.get(i)));
            if (today.size() < own.size() && frozenJobs.contains(id)) {
                merged.add(id);
            }
        });
        rows.stream().flatMap(row -> Stream.ofNullable(resized.get(row.task()))).forEach(tasks::add);
        int started = frozenJobs.size();
        freezeWhatComesBefore();
        if (!displaced.isEmpty()) {
            faults.warn(Names.some(displaced)
                    + " cannot be frozen, since the machine of the earlier"
                    + " plan is gone or can no longer make the job.");
        }
        if (!merged.isEmpty()) {
            faults.warn(Names.some(merged) + " had to be frozen with fewer lots, since what remains is too little"
                    + " for minLot on each. Lower minLot to keep them.");
        }
        if (frozenJobs.size() > started) {
            faults.warn(Words.count(frozenJobs.size() - started, "job")
                    + " with a later start had to be frozen too, being ahead of a lot of a frozen job.");
        }
    }

    /**
     * Also freezes every job that is ahead of a frozen lot, since only the head of a machine's sequence can be pinned.
     */
    private void freezeWhatComesBefore() {
        int before;
        do {
            before = frozenJobs.size();
            Set<String> reached = new HashSet<>();
            for (int i = tasks.size() - 1; i >= 0; i--) {
                Task task = tasks.get(i);
                if (frozenJobs.contains(task.job()) || reached.contains(task.machine())) {
                    frozenJobs.add(task.job());
                    reached.add(task.machine());
                }
            }
        } while (frozenJobs.size() > before);
    }

    private static Map<String, Set<String>> machinesByJob(Stream<Task> tasks) {
        return tasks.collect(Collectors.groupingBy(Task::job, Collectors.mapping(Task::machine, Collectors.toSet())));
    }
}
