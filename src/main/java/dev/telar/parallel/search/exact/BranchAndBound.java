package dev.telar.parallel.search.exact;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.bounds.EarliestEnds;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Lots;
import dev.telar.parallel.search.core.MachineState;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Tries every plan of a tiny problem, lot sizes included: it fills one machine after another, and drops a partial plan
 * that cannot beat the best even if each remaining job ends at its earliest.
 */
public final class BranchAndBound {

    public static final Support SUPPORT = Support.basic("branch and bound").onlyTerms(Term::isRegular);

    /** With more jobs than this, no affordable number of nodes gives a proof. */
    public static final int MAX_JOBS = 12;

    private final Instance instance;
    private final Lots lots;
    private final BooleanSupplier stop;
    private final long[] earliest;
    private final int[] lastMachine;
    /** By job: the quantity not yet planned, the lots used, the latest machine used and the latest end. */
    private final long[] left;

    private final int[] used;
    private final int[] latestMachine;
    private final long[] latestEnd;
    /** The partial plan: its lots in the order they were placed, and each lot's machine and quantity. */
    private final int[] path;

    private final int[] machineOf;
    private final long[] quantities;

    private long nodesLeft;
    private Queues best;
    private long bestCost;

    public BranchAndBound(Instance instance, Queues incumbent, BooleanSupplier stop) {
        this.instance = instance;
        this.stop = stop;
        lots = instance.lots;
        earliest = isWorthTrying(instance) ? EarliestEnds.of(instance) : new long[0];
        lastMachine = new int[earliest.length];
        Arrays.setAll(
                lastMachine,
                job -> IntStream.range(0, instance.machines)
                        .filter(machine -> instance.durations.canRun(job, machine))
                        .max()
                        .orElseThrow());
        left = lots.units.clone();
        used = new int[instance.jobs];
        latestMachine = new int[instance.jobs];
        latestEnd = new long[instance.jobs];
        path = new int[lots.count];
        machineOf = new int[lots.count];
        quantities = new long[lots.count];
        best = incumbent;
        bestCost = new Schedule(instance, incumbent).cost();
    }

    public static boolean isWorthTrying(Instance instance) {
        return SUPPORT.covers(instance.features)
                && instance.freeJobs.length <= MAX_JOBS
                && instance.lots.coverEveryPlan
                && instance.machines <= 1_000;
    }

    /** Searches so many nodes at most, and says whether that proved {@link #best()} optimal. */
    public boolean solve(long nodes) {
        nodesLeft = isWorthTrying(instance) ? nodes : 0;
        extend(instance.start[0], instance.pinnedValues.forObjectiveAnd(), 0);
        return nodesLeft > 0;
    }

    public Queues best() {
        return best;
    }

    private void extend(MachineState tail, ObjectiveValues done, int depth) {
        if (--nodesLeft % 4_096 == 0 && stop.getAsBoolean()) {
            nodesLeft = 0;
        }
        if (nodesLeft <= 0 || optimisticCost(tail, done) >= bestCost) {
            return;
        }
        boolean complete = true;
        boolean mayClose = true;
        for (int job : instance.freeJobs) {
            if (left[job] > 0) {
                complete = false;
                mayClose &= lastMachine[job] > tail.machine;
                if (instance.durations.canRun(job, tail.machine)
                        && (used[job] == 0 || latestMachine[job] < tail.machine)) {
                    appendLots(job, tail, done, depth);
                }
            }
        }
        if (complete) {
            keep(done, depth);
        } else if (mayClose) {
            extend(instance.start[tail.machine + 1], done, depth);
        }
    }

    private void appendLots(int job, MachineState tail, ObjectiveValues done, int depth) {
        append(job, left[job], tail, done, depth);
        if (used[job] + 1 < lots.countOf(job) && lastMachine[job] > tail.machine) {
            for (long part = left[job] - lots.minLot[job]; part >= lots.minLot[job] && nodesLeft > 0; part--) {
                append(job, part, tail, done, depth);
            }
        }
    }

    private void append(int job, long quantity, MachineState tail, ObjectiveValues done, int depth) {
        int machineBefore = latestMachine[job];
        long endBefore = latestEnd[job];
        MachineState next = new MachineState(instance);
        next.follow(tail, job, quantity);
        int lot = lots.first[job] + used[job]++;
        path[depth] = lot;
        machineOf[lot] = tail.machine;
        quantities[lot] = quantity;
        left[job] -= quantity;
        latestMachine[job] = tail.machine;
        latestEnd[job] = Math.max(endBefore, next.end);
        ObjectiveValues grown = done.copy();
        grown.addLot(next.setup, next.duration, 1);
        if (left[job] == 0) {
            grown.addJob(job, latestEnd[job]);
        }
        extend(next, grown, depth + 1);
        latestEnd[job] = endBefore;
        latestMachine[job] = machineBefore;
        left[job] += quantity;
        quantities[lot] = 0;
        used[job]--;
    }

    private long optimisticCost(MachineState tail, ObjectiveValues done) {
        ObjectiveValues optimistic = done.copy();
        for (int job : instance.freeJobs) {
            if (left[job] > 0) {
                long end = Math.max(earliest[job], latestEnd[job]);
                if (lastMachine[job] == tail.machine) {
                    long work = tail.work + instance.duration(job, tail.machine, left[job]);
                    end = Math.max(end, instance.clock[tail.machine].endOf(work));
                }
                optimistic.addJob(job, end);
            }
        }
        return instance.objective.of(optimistic);
    }

    private void keep(ObjectiveValues done, int depth) {
        int[][] queues = new int[instance.machines][];
        Arrays.setAll(
                queues,
                k -> Arrays.stream(path, 0, depth)
                        .filter(lot -> machineOf[lot] == k)
                        .toArray());
        best = new Queues(queues, quantities.clone());
        bestCost = instance.objective.of(done);
    }
}
