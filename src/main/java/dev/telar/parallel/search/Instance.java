package dev.telar.parallel.search;

import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.Task;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem compiled to arrays. Jobs pinned to a position are folded into each machine's starting state, so no search
 * can move them.
 */
public final class Instance {

    /** A job, or a lot of one, that is fixed at the head of a queue. */
    record Pin(int job, long quantity) {}

    /** The due date of a job that has none. */
    static final long NO_DUE = Long.MAX_VALUE / 4;

    final ParallelProblem problem;
    final int machines;
    final int jobs;
    final Durations durations;
    final Lots lots;
    final Costs costs;

    final int[] product;
    final long[] release;
    final long[] due;
    final long[] weight;
    /** The jobs that are not pinned to a position. */
    final int[] freeJobs;

    final WorkClock[] clock;
    final SetupTimes[] setups;
    final WorkDates releaseWork;
    final WorkDates dueWork;

    final boolean setupBeforeRelease;
    final boolean hasReleases;
    final boolean hasSetups;
    final boolean hasCalendars;

    /** By machine: its pinned lots in order, and its state after them. */
    final Pin[][] pinned;

    final Cursor[] start;
    final Totals pinnedTotals = new Totals();

    private final ScoreScale scale;
    private @Nullable Market market;

    public Instance(ParallelProblem problem) {
        this(problem, List.of());
    }

    /** With more tasks pinned, in this order, after the problem's own. They hold all the lots of their jobs. */
    public Instance(ParallelProblem problem, List<Task> frozen) {
        List<Job> rows = problem.jobs();
        this.problem = problem;
        machines = problem.machines().size();
        jobs = rows.size();
        durations = new Durations(problem);
        lots = new Lots(problem, durations, frozen);
        scale = new ScoreScale(problem);
        costs = new Costs(problem, scale);
        product = rows.stream().mapToInt(job -> problem.setupRule().family(job)).toArray();
        release = rows.stream().mapToLong(Job::release).toArray();
        due = rows.stream()
                .mapToLong(job -> Objects.requireNonNullElse(job.due(), NO_DUE))
                .toArray();
        weight = IntStream.range(0, jobs).mapToLong(scale::weight).toArray();
        freeJobs = IntStream.range(0, jobs).filter(job -> lots.countOf(job) > 0).toArray();
        setups = SetupTimes.of(problem);
        setupBeforeRelease = problem.setupBeforeRelease();
        hasReleases = Arrays.stream(release).anyMatch(tick -> tick > 0);
        hasSetups = Arrays.stream(setups).anyMatch(times -> !times.isNone());

        Map<Calendar, WorkClock> clocks = new HashMap<>();
        clock = IntStream.range(0, machines)
                .mapToObj(k -> clocks.computeIfAbsent(problem.calendar(k), WorkClock::new))
                .toArray(WorkClock[]::new);
        hasCalendars = Arrays.stream(clock).anyMatch(each -> !each.isAlwaysOpen());
        releaseWork = new WorkDates(release, clock, WorkClock::workBy);
        dueWork = new WorkDates(due, clock, (each, tick) -> tick == NO_DUE ? NO_DUE : each.roughWorkBy(tick));

        pinned = pinnedQueues(frozen);
        Map<Integer, Long> completions = new TreeMap<>();
        start = IntStream.range(0, machines)
                .mapToObj(machine -> afterPinned(machine, completions))
                .toArray(Cursor[]::new);
        completions.forEach((job, end) -> pinnedTotals.complete(this, job, end));
    }

    public ScoreScale scale() {
        return scale;
    }

    /** Whether any job may be split. */
    public boolean maySplit() {
        return lots.count > freeJobs.length;
    }

    public int lotCount() {
        return lots.count;
    }

    /** The jobs that are not pinned to a position. */
    public int freeJobCount() {
        return freeJobs.length;
    }

    /** The machines' prices and what follows from them, worked out when first asked for. */
    synchronized Market market() {
        if (market == null) {
            market = new Market(this);
        }
        return market;
    }

    long duration(int job, int machine, long quantity) {
        return durations.of(job, machine, quantity, lots.units[job]);
    }

    private Pin[][] pinnedQueues(List<Task> frozen) {
        Stream<Task> positioned = problem.jobs().stream()
                .filter(job -> job.position() != null)
                .sorted(Comparator.comparing(job -> Objects.requireNonNull(job.position())))
                .map(job -> new Task(job.id(), Objects.requireNonNull(job.machine()), 0, 0, 0, null));
        Map<String, List<Task>> byMachine =
                Stream.concat(positioned, frozen.stream()).collect(Collectors.groupingBy(Task::machine));
        return problem.machines().stream()
                .map(machine -> byMachine.getOrDefault(machine.id(), List.of()).stream()
                        .map(task -> new Pin(
                                problem.jobIndex(task.job()),
                                task.quantity() == null ? 1 : task.quantity().longValueExact()))
                        .toArray(Pin[]::new))
                .toArray(Pin[][]::new);
    }

    private Cursor afterPinned(int machine, Map<Integer, Long> completions) {
        Cursor cursor = Cursor.beforeAnyJob(this, machine);
        for (Pin pin : pinned[machine]) {
            cursor.follow(cursor, pin.job(), pin.quantity());
            pinnedTotals.setupTime += cursor.setup;
            completions.merge(pin.job(), cursor.end, Math::max);
        }
        return cursor;
    }
}
