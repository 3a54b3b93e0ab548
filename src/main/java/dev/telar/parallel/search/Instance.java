package dev.telar.parallel.search;

import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ScoreScale;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem compiled to arrays. Jobs pinned to a position are folded into each machine's starting state, so no search
 * can move them.
 */
public final class Instance {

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
    final Dates releaseWork;
    final Dates dueWork;

    final boolean setupBeforeRelease;
    final boolean hasReleases;
    final boolean hasSetups;
    final boolean hasCalendars;

    /** By machine: its pinned jobs in order, and its state after them. */
    final int[][] pinned;

    final Cursor[] start;
    final Totals pinnedTotals = new Totals();

    private final ScoreScale scale;
    private @Nullable Market market;

    public Instance(ParallelProblem problem) {
        List<Job> rows = problem.jobs();
        this.problem = problem;
        machines = problem.machines().size();
        jobs = rows.size();
        durations = new Durations(problem);
        lots = new Lots(problem, durations);
        scale = new ScoreScale(problem);
        costs = new Costs(problem, scale);
        product = rows.stream()
                .mapToInt(job -> problem.setupRule().number(job.product()))
                .toArray();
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
        releaseWork = new Dates(release, clock, WorkClock::workBy);
        dueWork = new Dates(due, clock, (each, tick) -> tick == NO_DUE ? NO_DUE : each.roughWorkBy(tick));

        pinned = pinnedQueues();
        start = IntStream.range(0, machines).mapToObj(this::afterPinned).toArray(Cursor[]::new);
    }

    public ScoreScale scale() {
        return scale;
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

    private int[][] pinnedQueues() {
        Map<String, List<Job>> byMachine = problem.jobs().stream()
                .filter(job -> job.position() != null)
                .sorted(Comparator.comparing(job -> Objects.requireNonNull(job.position())))
                .collect(Collectors.groupingBy(job -> Objects.requireNonNull(job.machine())));
        return problem.machines().stream()
                .map(machine -> byMachine.getOrDefault(machine.id(), List.of()).stream()
                        .mapToInt(job -> problem.jobIndex(job.id()))
                        .toArray())
                .toArray(int[][]::new);
    }

    private Cursor afterPinned(int machine) {
        Cursor cursor = Cursor.beforeAnyJob(this, machine);
        for (int job : pinned[machine]) {
            cursor.follow(cursor, job, 1);
            pinnedTotals.add(this, job, cursor);
        }
        return cursor;
    }
}
