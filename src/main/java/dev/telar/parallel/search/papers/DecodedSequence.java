package dev.telar.parallel.search.papers;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineState;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.IndexSet;
import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** One sequence of all jobs, which the {@link EarliestCompletionDecoder} turns into a plan, and {@link Ssa} on it. */
public final class DecodedSequence implements Improver, Ssa.Swappable {

    private static final Support SUPPORT = Support.basic("SSA");

    private final Instance instance;
    private final ObjectiveValues pinnedValues;
    private final int[] jobs;
    private final EarliestCompletionDecoder decoder;
    private final Ssa ssa;
    private final IndexSet rewound;
    /** By position: its machine's state after it, for the sequence and for the swap on trial. */
    private final MachineState[] after;

    private final MachineState[] tried;
    private long cost;
    private long triedCost;
    private int triedUntil;
    private long work;

    private DecodedSequence(Instance instance, int[] sequence, Ssa.Ties ties, RandomGenerator random) {
        SUPPORT.require(instance.features);
        this.instance = instance;
        pinnedValues = instance.pinnedValues.forObjectiveAnd();
        jobs = sequence.clone();
        decoder = new EarliestCompletionDecoder(instance, MachineState.array(instance, instance.machines));
        rewound = new IndexSet(instance.machines);
        after = MachineState.array(instance, jobs.length);
        tried = MachineState.array(instance, jobs.length);
        decodeFrom(0, false);
        settle(0, true);
        ssa = new Ssa(this, ties, random);
    }

    /** Starts from the given sequence if that makes this plan, and otherwise from the plan's jobs by their start. */
    public static DecodedSequence of(
            Instance instance, Queues plan, int[] sequence, Ssa.Ties ties, RandomGenerator random) {
        Schedule schedule = new Schedule(instance, plan);
        if (sequence.length == instance.freeJobs.length) {
            DecodedSequence given = new DecodedSequence(instance, sequence, ties, random);
            if (given.cost == schedule.cost()) {
                return given;
            }
        }
        return new DecodedSequence(
                instance,
                Sorted.by(instance.freeJobs, job -> (double) schedule.startOf(schedule.largestLot(job))),
                ties,
                random);
    }

    @Override
    public void run(BooleanSupplier stop) {
        for (long until = work + BATCH; work < until && !isDone(); ) {
            ssa.step();
        }
    }

    @Override
    public boolean isDone() {
        return ssa.isDone();
    }

    @Override
    public Queues best() {
        return Queues.whole(instance, jobs, position -> after[position].machine);
    }

    @Override
    public long bestCost() {
        return cost;
    }

    @Override
    public int size() {
        return jobs.length;
    }

    @Override
    public long cost() {
        return cost;
    }

    @Override
    public long swap(int position) {
        exchange(position);
        decodeFrom(position, true);
        return triedCost;
    }

    @Override
    public void settle(int position, boolean kept) {
        if (!kept) {
            exchange(position);
            return;
        }
        cost = triedCost;
        for (int i = position; i < triedUntil; i++) {
            after[i].copy(tried[i]);
        }
    }

    private void exchange(int position) {
        int job = jobs[position];
        jobs[position] = jobs[position + 1];
        jobs[position + 1] = job;
    }

    /** If two swapped jobs keep their different machines, the plan is the same and the rest need not be decoded. */
    private void decodeFrom(int first, boolean swapped) {
        rewindTo(first);
        for (triedUntil = first; triedUntil < jobs.length; ) {
            int job = jobs[triedUntil];
            tried[triedUntil++].copy(decoder.place(job, decoder.bestMachine(job)));
            work += instance.machines;
            if (swapped
                    && triedUntil == first + 2
                    && tried[first].machine != tried[first + 1].machine
                    && tried[first].machine == after[first + 1].machine
                    && tried[first + 1].machine == after[first].machine) {
                triedCost = cost;
                return;
            }
        }
        ObjectiveValues values = pinnedValues.copy();
        for (int position = 0; position < jobs.length; position++) {
            values.addWholeJob(jobs[position], position < first ? after[position] : tried[position]);
        }
        triedCost = instance.objective.of(values);
        work += first;
    }

    private void rewindTo(int position) {
        Arrays.stream(instance.start).forEach(start -> decoder.tails[start.machine].copy(start));
        rewound.clear();
        for (int i = position - 1; i >= 0 && rewound.size() < instance.machines; i--, work++) {
            if (rewound.add(after[i].machine)) {
                decoder.tails[after[i].machine].copy(after[i]);
            }
        }
    }
}
