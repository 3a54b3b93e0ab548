package dev.telar.parallel.search.exact;

import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.bounds.EarliestEnds;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineState;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Dynamic programming over sets of whole jobs, after Held and Karp (1962). For each kind of machine and each set, it
 * keeps the orders that no other with the same last job beats in both time and cost. Then it joins the machines over
 * all ways to divide the jobs. It works on two costs at once, and so gives an optimum or a whole Pareto front.
 */
public final class SubsetProgram {

    public static final int MAX_JOBS = 22;

    /** A label holds any regular sums, but of the maxima only these two. */
    private static final Support SUPPORT = Support.basic("dynamic programming")
            .without(Feature.SPLITTING)
            .onlyTerms(term -> term.aggregate() == Term.Aggregate.MAX_OVER_JOBS
                    ? term == Term.MAKESPAN || term == Term.MAX_LATENESS
                    : term.isRegular());

    private static final Label[] NONE = new Label[0];
    /** About what a label takes, with the references to it. */
    private static final int LABEL_BYTES = 96;

    private final Instance instance;
    private final int[] jobs;
    private final int all;
    private final ObjectiveWeights first;
    private final ObjectiveWeights second;
    private final long ceiling;
    private final BooleanSupplier stop;
    private final long[] earliest;
    private final Label scratch = new Label();
    private final MachineState state;
    private long labelsLeft;
    private long visits;

    private SubsetProgram(
            Instance instance,
            ObjectiveWeights first,
            ObjectiveWeights second,
            long ceiling,
            long bytes,
            BooleanSupplier stop) {
        this.instance = instance;
        this.first = first;
        this.second = second;
        this.ceiling = ceiling;
        this.stop = stop;
        jobs = instance.freeJobs;
        all = (1 << jobs.length) - 1;
        earliest = EarliestEnds.of(instance);
        state = new MachineState(instance);
        labelsLeft = bytes / LABEL_BYTES - all;
    }

    /** Whether it knows the problem's rules and these terms, and there are at most so many jobs. */
    public static boolean covers(Instance instance, Set<Term> terms, int maxJobs) {
        return instance.freeJobs.length <= maxJobs && SUPPORT.covers(new Features(instance.features.rules(), terms));
    }

    /** Whether it covers every plan, and needs no more work than so many jobs on four equal machines. */
    public static boolean suits(Instance instance, int maxJobs) {
        return covers(instance, instance.features.terms(), maxJobs)
                && work(
                                instance.freeJobs.length,
                                instance.machines,
                                IntStream.range(0, instance.machines)
                                        .mapToObj(machine -> kindOf(instance, machine))
                                        .distinct()
                                        .count())
                        <= work(maxJobs, 4, 2);
    }

    /** The best plan, which may be the given one; nothing if time or memory ran out. */
    public static Optional<Queues> optimum(Instance instance, Queues incumbent, long bytes, BooleanSupplier stop) {
        SUPPORT.require(instance.features);
        long cost = new Schedule(instance, incumbent).cost();
        return new SubsetProgram(instance, instance.objective, ObjectiveWeights.NONE, cost, bytes, stop)
                .solve()
                .map(plans -> plans.stream()
                        .min(Comparator.comparingLong(plan -> new Schedule(instance, plan).cost()))
                        .orElse(incumbent));
    }

    /** A plan for each point of the front between two terms; nothing if time or memory ran out. */
    public static Optional<List<Queues>> front(
            Instance instance, Term one, Term other, long bytes, BooleanSupplier stop) {
        SUPPORT.require(new Features(instance.features.rules(), Set.of(one, other)));
        return new SubsetProgram(
                        instance, ObjectiveWeights.only(one), ObjectiveWeights.only(other), Long.MAX_VALUE, bytes, stop)
                .solve();
    }

    private static double work(int jobs, int machines, long kinds) {
        return (double) kinds * Math.pow(2, jobs) * jobs * jobs * 4 + Math.max(0, machines - 2) * Math.pow(3, jobs);
    }

    private static List<Object> kindOf(Instance instance, int machine) {
        MachineState start = instance.start[machine];
        return List.of(
                instance.clock[machine],
                instance.setups[machine],
                start.product,
                start.end,
                Arrays.stream(instance.freeJobs)
                        .mapToObj(job -> instance.durations.of(job, machine))
                        .toList());
    }

    private Optional<List<Queues>> solve() {
        Map<List<Object>, Label[][]> kinds = new HashMap<>();
        Label[][] joined = new Label[all + 1][];
        Arrays.fill(joined, NONE);
        joined[0] = new Label[] {pinned()};
        for (int machine = 0; machine < instance.machines && labelsLeft > 0; machine++) {
            int own = machine;
            joined = join(joined, kinds.computeIfAbsent(kindOf(instance, machine), kind -> sequences(own)), machine);
        }
        return labelsLeft > 0
                ? Optional.of(Arrays.stream(joined[all]).map(this::queues).toList())
                : Optional.empty();
    }

    private Label pinned() {
        Label label = new Label();
        label.first = first.ofSums(instance.pinnedValues);
        label.second = second.ofSums(instance.pinnedValues);
        label.makespan =
                first.makespan + second.makespan > 0 ? Math.max(0, instance.pinnedValues.get(Term.MAKESPAN)) : 0;
        label.maxLateness =
                first.maxLateness + second.maxLateness > 0 ? instance.pinnedValues.get(Term.MAX_LATENESS) : 0;
        return label;
    }

    /** For each set, the best ways for one machine to make just those jobs. */
    private Label[][] sequences(int machine) {
        Label start = new Label();
        start.maxLateness = first.maxLateness + second.maxLateness > 0 ? ObjectiveValues.NONE : 0;
        start.work = instance.start[machine].work;
        start.end = instance.start[machine].end;
        start.product = instance.start[machine].product;
        Label[][] open = new Label[all + 1][];
        Label[][] closed = new Label[all + 1][];
        Arrays.fill(closed, NONE);
        open[0] = new Label[] {start};
        closed[0] = open[0];
        List<Label> labels = new ArrayList<>();
        long held = 0;
        for (int set = 1; set <= all && mayGoOn(set); set++) {
            ObjectiveValues rest = optimisticValues(all ^ set, instance.pinnedValues);
            labels.clear();
            for (int members = set; members != 0; members &= members - 1) {
                int job = jobs[Integer.numberOfTrailingZeros(members)];
                int from = labels.size();
                for (Label before :
                        instance.durations.canRun(job, machine) ? open[set ^ Integer.lowestOneBit(members)] : NONE) {
                    extend(before, job, machine);
                    if (isPromising(rest)) {
                        scratch.offerTo(labels, from, true);
                    }
                }
            }
            open[set] = labels.toArray(NONE);
            labels.clear();
            Arrays.stream(open[set]).forEach(label -> label.offerTo(labels, 0, false));
            closed[set] = labels.toArray(NONE);
            held += open[set].length;
            labelsLeft -= open[set].length + 2L * labels.size();
        }
        labelsLeft += labelsLeft > 0 ? held : 0;
        return closed;
    }

    private void extend(Label before, int job, int machine) {
        state.machine = machine;
        state.product = before.product;
        state.work = before.work;
        state.end = before.end;

        state.follow(state, job, 1);
        scratch.first = before.first + first.ofWholeJob(instance, job, state);
        scratch.second = before.second + second.ofWholeJob(instance, job, state);
        scratch.makespan = first.makespan + second.makespan > 0 ? state.end : 0;
        scratch.maxLateness = first.maxLateness + second.maxLateness > 0
                ? Math.max(before.maxLateness, instance.valueOf(Term.MAX_LATENESS, job, state.end))
                : 0;
        scratch.work = state.work;
        scratch.end = state.end;
        scratch.product = state.product;
        scratch.parent = before;
        scratch.job = job;
    }

    /** For each set, the best ways to divide it between the machines so far and one more. */
    private Label[][] join(Label[][] earlier, Label[][] own, int machine) {
        Label[][] joined = new Label[all + 1][];
        Arrays.fill(joined, NONE);
        List<Label> labels = new ArrayList<>();
        ObjectiveValues noJobs = new ObjectiveValues(instance, List.of(Term.values()));
        for (int set = machine == instance.machines - 1 ? all : 0; set <= all && mayGoOn(set); set++) {
            ObjectiveValues rest = optimisticValues(all ^ set, noJobs);
            labels.clear();
            // Nothing comes before the first machine, which must take the whole set.
            for (int part = set, left = machine == 0 ? 1 : 1 << Integer.bitCount(set);
                    left > 0;
                    left--, part = (part - 1) & set) {
                for (Label before : earlier[set ^ part]) {
                    for (Label queue : own[part]) {
                        combine(before, queue);
                        if (isPromising(rest)) {
                            scratch.offerTo(labels, 0, false);
                        }
                    }
                }
            }
            joined[set] = labels.toArray(NONE);
            labelsLeft -= labels.size();
        }
        return joined;
    }

    private void combine(Label before, Label queue) {
        scratch.first = before.first + queue.first;
        scratch.second = before.second + queue.second;
        scratch.makespan = Math.max(before.makespan, queue.makespan);
        scratch.maxLateness = Math.max(before.maxLateness, queue.maxLateness);
        scratch.parent = before;
        scratch.queue = queue;
    }

    /** The given values, with a set of jobs added that each end at their earliest. */
    private ObjectiveValues optimisticValues(int set, ObjectiveValues base) {
        ObjectiveValues values = base.copy();
        for (int members = set; members != 0; members &= members - 1) {
            int job = jobs[Integer.numberOfTrailingZeros(members)];
            values.addJob(job, earliest[job]);
        }
        return values;
    }

    private boolean isPromising(ObjectiveValues rest) {
        if (++visits % 65_536 == 0 && stop.getAsBoolean()) {
            labelsLeft = 0;
        }
        long lateness = Math.max(scratch.maxLateness, rest.get(Term.MAX_LATENESS));
        return labelsLeft > 0
                && scratch.first
                                + first.ofSums(rest)
                                + first.makespan * Math.max(scratch.makespan, rest.get(Term.MAKESPAN))
                                + (lateness == ObjectiveValues.NONE ? 0 : first.maxLateness * lateness)
                        < ceiling;
    }

    private boolean mayGoOn(int set) {
        labelsLeft = set % 1_024 == 0 && stop.getAsBoolean() ? 0 : labelsLeft;
        return labelsLeft > 0;
    }

    private Queues queues(Label last) {
        int[][] lots = new int[instance.machines][];
        Label label = last;
        for (int machine = lots.length - 1; machine >= 0; machine--) {
            lots[machine] = Arrays.stream(Objects.requireNonNull(label.queue).jobs())
                    .map(job -> instance.lots.first[job])
                    .toArray();
            label = Objects.requireNonNull(label.parent);
        }
        return new Queues(lots, instance.lots.wholeQuantities());
    }
}
