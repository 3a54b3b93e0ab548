package dev.telar.parallel.search.annealing;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.IndexSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The machines that one annealer works on for a round, and the change to them that is being considered. It is a private
 * copy: the other machines stand as they were when the round began, so threads share nothing that changes.
 */
final class AnnealingState {

    final Instance instance;
    final SurrogateObjective surrogate;
    /** The lots, by their number. */
    final LotOnMachine[] items;

    final long[] quantities;
    /** By machine; only those in {@link #machines} hold this round's queues. */
    final MachineSequence[] sequences;

    final IndexSet machines;
    /** The lots on these machines, and the empty lots that this thread alone may fill. */
    final IndexSet lots;

    final CandidateSequence one;
    final CandidateSequence other;

    /** How many position summaries this round's moves have recomputed. */
    long summariesRenewed;

    private final SplitJobCosts splitCosts;
    private final MachineSequence[] group;
    /** By job: how many of its lots are not empty. */
    private final int[] lotsInUse;

    private final LotOnMachine[] listed;
    private final LotOnMachine[] otherListed;
    private boolean twoMachines;
    private int giver = -1;
    private int taker;
    private long amount;

    AnnealingState(Instance instance) {
        this.instance = instance;
        int count = instance.lots.count;
        machines = new IndexSet(instance.machines);
        surrogate = new SurrogateObjective(instance, machines);
        items = Stream.generate(LotOnMachine::new).limit(count).toArray(LotOnMachine[]::new);
        quantities = new long[count];
        sequences = IntStream.range(0, instance.machines)
                .mapToObj(k -> new MachineSequence(instance, surrogate, k))
                .toArray(MachineSequence[]::new);
        lots = new IndexSet(count);
        splitCosts = new SplitJobCosts(instance);
        one = new CandidateSequence(instance, surrogate, splitCosts, sequences[0]);
        other = new CandidateSequence(instance, surrogate, splitCosts, sequences[0]);
        group = sequences.clone();
        lotsInUse = new int[instance.jobs];
        listed = new LotOnMachine[count];
        otherListed = new LotOnMachine[count];
    }

    /** Takes over these machines of a timed plan. */
    void load(Schedule plan, int[] chosen, ObjectiveValues reference, AnnealingParameters parameters) {
        surrogate.begin(reference, parameters);
        summariesRenewed = 0;
        machines.clear();
        lots.clear();
        splitCosts.reset();
        Arrays.fill(lotsInUse, 0);
        Arrays.stream(chosen).forEach(machines::add);
        for (int lot = 0; lot < items.length; lot++) {
            items[lot].machine = PlanEditor.NOWHERE;
            quantities[lot] = plan.quantity(lot);
            lotsInUse[plan.jobOf(lot)] += quantities[lot] > 0 ? 1 : 0;
        }
        for (int i = 0; i < chosen.length; i++) {
            group[i] = sequences[chosen[i]];
            load(plan, group[i]);
        }
        for (int job : instance.freeJobs) {
            if (instance.lots.countOf(job) > 1) {
                loadLots(plan, job);
            }
        }
        splitCosts.accept();
        surrogate.soften(parameters);
    }

    boolean isSplit(int job) {
        return lotsInUse[job] > 1;
    }

    int lotsInUse(int job) {
        return lotsInUse[job];
    }

    /** The job's lot on the given machine, or -1 if it has none there. */
    int lotOn(int job, int machine) {
        for (int lot = instance.lots.first[job]; lot < instance.lots.first[job + 1]; lot++) {
            if (items[lot].machine == machine) {
                return lot;
            }
        }
        return -1;
    }

    /** Begins a change to one machine. */
    void begin(MachineSequence sequence) {
        one.begin(sequence);
        twoMachines = false;
        giver = -1;
    }

    /** Begins a change to two machines. */
    void begin(MachineSequence sequence, MachineSequence second) {
        begin(sequence);
        other.begin(second);
        twoMachines = true;
    }

    /** Notes that the move takes this quantity from one lot of a job and gives it to another. */
    void shift(int fromLot, int toLot, long quantity) {
        giver = fromLot;
        taker = toLot;
        amount = quantity;
    }

    /** How much the move would raise the surrogate objective. The value is exact unless it is over the limit. */
    double change(double limit) {
        resetSplitCosts();
        double otherChange = twoMachines ? other.change(false, Double.POSITIVE_INFINITY) : 0;
        double estimate = one.change(false, Double.POSITIVE_INFINITY) + otherChange + splitCosts.change();
        double maxima = maximaChange();
        if (estimate + maxima > limit || (one.exact && (!twoMachines || other.exact))) {
            return estimate + maxima;
        }
        // The estimate passed, so time the move exactly. The maxima cannot be lower than estimated, and split jobs
        // cannot gain more than they now cost, which leaves this much room for the rest.
        double room = limit - maxima + splitCosts.total();
        resetSplitCosts();
        double change = one.change(true, room - otherChange);
        if (twoMachines && change + otherChange <= room) {
            otherChange = other.change(true, room - change);
        }
        return change + otherChange > room
                ? Double.POSITIVE_INFINITY
                : change + otherChange + splitCosts.change() + maximaChange();
    }

    /** Makes the change that {@link #change} has just found within its limit. */
    void commit() {
        int count = one.list(listed, items);
        int otherCount = twoMachines ? other.list(otherListed, items) : 0;
        summariesRenewed += one.size + (twoMachines ? other.size : 0);
        if (giver >= 0) {
            lotsInUse[instance.lots.jobOf[giver]] +=
                    (quantities[taker] == 0 ? 1 : 0) - (quantities[giver] == amount ? 1 : 0);
            quantities[giver] -= amount;
            quantities[taker] += amount;
            items[giver].machine = quantities[giver] == 0 ? PlanEditor.NOWHERE : items[giver].machine;
        }
        one.sequence.replaceFrom(one.firstChanged(), listed, count);
        surrogate.note(one.sequence);
        if (twoMachines) {
            other.sequence.replaceFrom(other.firstChanged(), otherListed, otherCount);
            surrogate.note(other.sequence);
        }
        splitCosts.accept();
    }

    /** Adds the machines that the last change touched. */
    void addChanged(IndexSet changed) {
        changed.add(one.sequence.machine);
        changed.add((twoMachines ? other : one).sequence.machine);
    }

    /** The surrogate objective of these machines. */
    double value() {
        return splitCosts.total()
                + surrogate.maxima()
                + Arrays.stream(group, 0, machines.size())
                        .mapToDouble(sequence -> sequence.value)
                        .sum();
    }

    /**
     * The true cost of these machines, less the pinned jobs' sums, which no move changes. Under a calendar, the maximum
     * lateness is approximate as {@link MachineSequence#maxLateness} says.
     */
    double cost() {
        ObjectiveWeights objective = instance.objective;
        double cost = splitCosts.total();
        long makespan = 0;
        long maxLateness = ObjectiveValues.NONE;
        for (int i = 0; i < machines.size(); i++) {
            MachineSequence sequence = group[i];
            cost += sequence.last().cost + (double) objective.setupTime * sequence.last().setups;
            makespan = Math.max(makespan, sequence.makespan);
            maxLateness = Math.max(maxLateness, sequence.maxLateness);
        }
        // If no job here has a due date, the lateness is a huge negative number that would swamp the other terms.
        boolean dated = maxLateness > -Timeline.MAX_TICKS * 4;
        return cost
                + (double) objective.makespan * makespan
                + (dated ? (double) objective.maxLateness * maxLateness : 0);
    }

    private double maximaChange() {
        return surrogate.hasMaxima ? surrogate.maximaChange(one, twoMachines ? other : one) : 0;
    }

    /**
     * Forgets the ends that an earlier evaluation proposed. If quantity is shifted, the job may stop being split, so
     * both lots are first marked as no longer shared. Evaluating the move enters them again if the job stays split.
     */
    private void resetSplitCosts() {
        splitCosts.withdraw();
        if (giver >= 0 && instance.objective.sumsOverJobs()) {
            splitCosts.propose(giver, ObjectiveValues.NONE);
            splitCosts.propose(taker, ObjectiveValues.NONE);
        }
    }

    private void load(Schedule plan, MachineSequence sequence) {
        int count = 0;
        for (int position = 0; position < plan.size(sequence.machine); position++) {
            int lot = plan.lotAt(sequence.machine, position);
            if (quantities[lot] > 0) {
                surrogate.fill(items[lot], lot, quantities[lot], isSplit(plan.jobOf(lot)), sequence);
                lots.add(lot);
                listed[count++] = items[lot];
            }
        }
        surrogate.prepare(sequence);
        sequence.replaceFrom(1, listed, count);
        surrogate.note(sequence);
    }

    /** A job's empty lots go to the thread that has its first lot in use, so no two threads fill the same one. */
    private void loadLots(Schedule plan, int job) {
        int from = instance.lots.first[job];
        int to = instance.lots.first[job + 1];
        int firstInUse = from;
        while (quantities[firstInUse] == 0) {
            firstInUse++;
        }
        for (int lot = from; lot < to; lot++) {
            if (quantities[lot] == 0 && lots.contains(firstInUse)) {
                lots.add(lot);
            } else if (quantities[lot] > 0 && isSplit(job) && instance.objective.sumsOverJobs()) {
                splitCosts.propose(lot, plan.endOf(lot));
            }
        }
    }
}
