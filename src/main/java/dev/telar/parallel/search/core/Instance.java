package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import dev.telar.search.Sorted;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A problem compiled to arrays. Jobs pinned to a position are folded into each machine's starting state, so no search
 * can move them. Where machines are coupled they are {@link LotPins} instead.
 */
public final class Instance {

    /** A job, or a lot of one, that is fixed at the head of a queue. */
    public record Pin(int job, long quantity, MachineState after) {}

    /** The due date of a job that has none. */
    public static final long NO_DUE = Long.MAX_VALUE / 4;

    public final ParallelProblem problem;
    public final Features features;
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

    private final boolean setupBeforeRelease;
    public final boolean hasReleases;
    public final boolean hasSetups;
    public final boolean hasCalendars;

    /** By machine: its pinned lots in order, and its state after them. */
    public final Pin[][] pinned;

    public final MachineState[] start;
    public final ObjectiveValues pinnedValues;

    /** Whether {@link CoupledLots} and the methods that work on them are needed. */
    public final boolean isCoupled;

    /** The jobs that are pinned to a position, and then the frozen tasks. */
    final List<Task> pinnedTasks;

    private final List<Task> frozen;
    private final ScoreScale scale;
    private final Map<Class<?>, Object> derived = new HashMap<>();

    public Instance(ParallelProblem problem) {
        this(problem, List.of());
    }

    /**
     * With more tasks pinned, in this order, after the problem's own. They hold all the lots of their jobs, or the
     * first steps of their routes.
     */
    public Instance(ParallelProblem problem, List<Task> frozen) {
        this(problem, frozen, Features.of(problem));
    }

    private Instance(ParallelProblem problem, List<Task> frozen, Features stated) {
        this.frozen = frozen;
        isCoupled = stated.isCoupled();
        pinnedTasks = Stream.concat(positioned(problem), frozen.stream()).toList();
        List<Job> rows = problem.jobs();
        this.problem = problem;
        machines = problem.machines().size();
        jobs = rows.size();
        durations = new Durations(problem);
        lots = new Lots(problem, durations, frozen, isCoupled);
        freeJobs = IntStream.range(0, jobs).filter(job -> lots.countOf(job) > 0).toArray();
        scale = new ScoreScale(problem);

        Set<Feature> rules = new HashSet<>(stated.rules());
        if (!maySplit()) {
            rules.remove(Feature.SPLITTING);
        }
        if (!frozen.isEmpty()) {
            rules.add(Feature.PINS);
        }
        features = new Features(Set.copyOf(rules), stated.terms());
        objective = new ObjectiveWeights(term -> features.terms().contains(term) ? scale.coefficient(term) : 0);
        product = rows.stream().mapToInt(job -> problem.setupRule().family(job)).toArray();
        release = rows.stream().mapToLong(Job::release).toArray();
        due = rows.stream()
                .mapToLong(job -> Objects.requireNonNullElse(job.due(), NO_DUE))
                .toArray();
        weight = IntStream.range(0, jobs).mapToLong(scale::weight).toArray();

        setups = SetupTimes.of(problem);
        setupBeforeRelease = problem.setupBeforeRelease();
        hasReleases = features.has(Feature.RELEASES);
        hasSetups = features.has(Feature.SETUPS);

        Map<Calendar, WorkClock> clocks = new HashMap<>();
        clock = IntStream.range(0, machines)
                .mapToObj(k -> clocks.computeIfAbsent(problem.calendar(k), WorkClock::new))
                .toArray(WorkClock[]::new);
        hasCalendars = features.has(Feature.SHIFTS) || features.has(Feature.DOWNTIME);
        releaseWork = new WorkDates(release, clock, WorkClock::workBy);
        dueWork = new WorkDates(due, clock, (each, tick) -> tick == NO_DUE ? NO_DUE : each.roughWorkBy(tick));

        start = IntStream.range(0, machines)
                .mapToObj(machine -> MachineState.beforeAnyJob(this, machine))
                .toArray(MachineState[]::new);
        pinnedValues = new ObjectiveValues(this, List.of(Term.values()));
        pinned = pin(isCoupled ? List.of() : pinnedTasks);
    }

    /** The same problem as if its machines were independent. It must have no routes. No plan of this one is cheaper. */
    public Instance uncoupled() {
        Set<Feature> kept = features.rules().stream()
                .filter(Support.basic("independent machines").rules())
                .collect(Collectors.toSet());
        return derived(Instance.class, coupled -> new Instance(problem, frozen, new Features(kept, features.terms())));
    }

    public ScoreScale scale() {
        return scale;
    }

    /** Whether any job may be split. */
    public boolean maySplit() {
        return lots.maySplit;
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

    /**
     * The timing rule, on a machine's working clock. If the machine is free at F, and a lot needs a setup of s and is
     * released at r, the lot starts at max(F + s, r); or at max(F, r) + s if a setup may not run before the release.
     */
    public long startAfter(long free, long setup, long release) {
        return Math.max(free + setup, setupBeforeRelease ? release : release + setup);
    }

    /** A job's weighted value in a term, if it is complete at this tick. */
    public long valueOf(Term term, int job, long completion) {
        if (due[job] == NO_DUE && term.needsDueDates()) {
            return term.aggregate() == Term.Aggregate.MAX_OVER_JOBS ? ObjectiveValues.NONE : 0;
        }
        long value = term.ofJob(completion, release[job], due[job]);
        return term.isWeighted() ? weight[job] * value : value;
    }

    /** The largest value of a term among a machine's pinned lots; {@link ObjectiveValues#NONE} if none has one. */
    public long pinnedMaximum(Term term, int machine) {
        return Arrays.stream(pinned[machine])
                .mapToLong(pin -> valueOf(term, pin.job(), pin.after().end))
                .max()
                .orElse(ObjectiveValues.NONE);
    }

    public int[] byDueDate(int[] someJobs) {
        return Sorted.by(someJobs, job -> (double) due[job]);
    }

    public long duration(int job, int machine, long quantity) {
        return durations.of(job, machine, quantity, lots.units[job]);
    }

    /** A step of a job, or a lot with this quantity, as a task without times. */
    Task untimedTask(int job, int step, int machine, long quantity) {
        Job row = problem.jobs().get(job);
        BigDecimal made = quantity == lots.units[job] ? row.quantity() : BigDecimal.valueOf(quantity);
        return Task.untimed(
                row.id(),
                problem.routeRule().stepNumber(job, step),
                problem.machines().get(machine).id(),
                made == null || made.signum() == 0 ? null : made);
    }

    private static Stream<Task> positioned(ParallelProblem problem) {
        return problem.jobs().stream()
                .filter(job -> job.position() != null)
                .sorted(Comparator.comparing(job -> Objects.requireNonNull(job.position())))
                .map(job -> Task.untimed(job.id(), null, Objects.requireNonNull(job.machine()), null));
    }

    /** Times the pinned lots, and moves each machine's starting state past them. */
    private Pin[][] pin(List<Task> tasks) {
        List<List<Pin>> queues =
                Stream.<List<Pin>>generate(ArrayList::new).limit(machines).toList();
        Map<Integer, Long> completions = new TreeMap<>();
        for (Task task : tasks) {
            int job = problem.jobIndex(task.job());
            int machine = problem.machineIndex(task.machine());
            long quantity = task.quantity() == null ? 1 : task.quantity().longValueExact();
            MachineState after = new MachineState(this);
            after.follow(start[machine], job, quantity);
            start[machine] = after;
            queues.get(machine).add(new Pin(job, quantity, after));
            pinnedValues.addLot(after.setup, after.duration, 1);
            completions.merge(job, after.end, Math::max);
        }
        completions.forEach(pinnedValues::addJob);
        return queues.stream().map(queue -> queue.toArray(Pin[]::new)).toArray(Pin[][]::new);
    }
}
