package dev.telar.parallel.search.core;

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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem compiled to arrays. Jobs pinned to a position are folded into each machine's starting state, so no search
 * can move them.
 */
public final class Instance {

    /** A job, or a lot of one, that is fixed at the head of a queue. */
    public record Pin(int job, long quantity) {}

    /** The due date of a job that has none. */
    public static final long NO_DUE = Long.MAX_VALUE / 4;

    public final ParallelProblem problem;
    public final int machines;
    public final int jobs;
    public final Durations durations;
    public final Lots lots;
    public final ObjectiveWeights objective;

    public final int[] product;
    public final long[] release;
    public final long[] due;
    public final long[] weight;
    /** The jobs that are not pinned to a position. */
    public final int[] freeJobs;

    public final WorkClock[] clock;
    public final SetupTimes[] setups;
    public final WorkDates releaseWork;
    public final WorkDates dueWork;

    public final boolean setupBeforeRelease;
    public final boolean hasReleases;
    public final boolean hasSetups;
    public final boolean hasCalendars;

    /** By machine: its pinned lots in order, and its state after them. */
    public final Pin[][] pinned;

    public final MachineState[] start;
    public final ObjectiveValues pinnedValues = new ObjectiveValues();

    private final ScoreScale scale;
    private final Map<Class<?>, Object> derived = new HashMap<>();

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
        objective = new ObjectiveWeights(problem, scale);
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
                .toArray(MachineState[]::new);
        completions.forEach((job, end) -> pinnedValues.complete(this, job, end));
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

    /**
     * What several methods work out from the problem, such as its machine prices. It is made once, when first needed.
     */
    public synchronized <T> T derived(Class<T> type, Function<Instance, T> maker) {
        if (!derived.containsKey(type)) {
            derived.put(type, maker.apply(this));
        }
        return type.cast(Objects.requireNonNull(derived.get(type)));
    }

    public long duration(int job, int machine, long quantity) {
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

    private MachineState afterPinned(int machine, Map<Integer, Long> completions) {
        MachineState state = MachineState.beforeAnyJob(this, machine);
        for (Pin pin : pinned[machine]) {
            state.follow(state, pin.job(), pin.quantity());
            pinnedValues.setupTime += state.setup;
            completions.merge(pin.job(), state.end, Math::max);
        }
        return state;
    }
}
