package dev.telar.parallel.search.core;

import dev.telar.search.IndexSet;
import java.util.Arrays;

/** The totals and the broken rules of the lots that a {@link Schedule} has timed, kept up as single lots change. */
final class IncrementalValues {

    final ObjectiveValues values;
    long brokenRules;

    private final Instance instance;
    /** What is counted for each lot. */
    private final long[] setup;

    private final long[] end;
    private final int[] machine;
    private final boolean[] infeasible;
    /** What is counted for each job. */
    private final long[] completion;

    private final int[] sharedMachines;
    private final IndexSet machinesSeen;

    IncrementalValues(Instance instance) {
        this.instance = instance;
        values = instance.pinnedValues.copy();
        setup = new long[instance.lots.count];
        end = new long[instance.lots.count];
        machine = new int[instance.lots.count];
        infeasible = new boolean[instance.lots.count];
        completion = new long[instance.jobs];
        sharedMachines = new int[instance.jobs];
        machinesSeen = new IndexSet(instance.machines);
        Arrays.fill(end, ObjectiveValues.NONE);
        Arrays.fill(completion, ObjectiveValues.NONE);
    }

    /** Counts a lot as timed, in place of what was counted for it. */
    void count(int lot, MachineState after, long quantity) {
        int job = instance.lots.jobOf[lot];
        machine[lot] = after.machine;
        boolean breaksRule = quantity > 0
                && (quantity < instance.lots.minLot[job] || !instance.durations.canRun(job, after.machine));
        replace(
                lot,
                after.setup,
                quantity == 0 ? ObjectiveValues.NONE : Math.max(after.end, instance.release[job]),
                breaksRule);
    }

    /** Stops counting a lot that is in no queue. */
    void drop(int lot) {
        replace(lot, 0, ObjectiveValues.NONE, false);
    }

    private void replace(int lot, long newSetup, long newEnd, boolean breaksRule) {
        values.setupTime += newSetup - setup[lot];
        setup[lot] = newSetup;
        end[lot] = newEnd;
        if (infeasible[lot] != breaksRule) {
            infeasible[lot] = breaksRule;
            brokenRules += breaksRule ? 1 : -1;
        }
        int job = instance.lots.jobOf[lot];
        long complete = instance.lots.countOf(job) == 1 ? newEnd : lastOfLots(job);
        if (complete != completion[job]) {
            values.addToSums(instance, job, completion[job], -1);
            values.addToSums(instance, job, complete, 1);
            completion[job] = complete;
        }
    }

    /** When the job's last lot ends. Also recounts its lots that share a machine. */
    private long lastOfLots(int job) {
        long last = ObjectiveValues.NONE;
        int shared = 0;
        for (int lot = instance.lots.first[job]; lot < instance.lots.first[job + 1]; lot++) {
            if (end[lot] != ObjectiveValues.NONE) {
                last = Math.max(last, end[lot]);
                shared += machinesSeen.add(machine[lot]) ? 0 : 1;
            }
        }
        machinesSeen.clear();
        brokenRules += shared - sharedMachines[job];
        sharedMachines[job] = shared;
        return last;
    }
}
