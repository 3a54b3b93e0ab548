package dev.telar.parallel.search.core;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * Times a plan in which no machine waits for another. Each edited machine is timed from its first changed position, and
 * the objective is corrected by the lots whose times have changed.
 */
final class IndependentMachinesTimer implements ScheduleTimer {

    private static final Support SUPPORT = Support.basic("the timing of independent machines");

    private final Instance instance;
    private final Lots lots;
    private final Schedule plan;
    private final ObjectiveValues values;

    private final IndexSet staleMachines;
    private final int[] firstStale;
    private final IndexSet removed;
    private final IndexSet machinesSeen;

    /** By lot: its machine's state after it. */
    private final MachineState[] after;

    /** By lot: its end, or {@link ObjectiveValues#NONE} while it is empty or in no queue. */
    private final long[] end;

    private final boolean[] infeasible;

    /** By term that is a maximum, and by lot: the largest value on the lot's machine up to and with the lot. */
    private final long[][] runningMaxima;

    /** By job: when its last lot ends, and how many of its lots share a machine with another. */
    private final long[] completion;

    private final int[] sharedMachines;

    private long brokenRules;
    private long lotsTimed;

    /** The values start as those of the pinned jobs, and become the timer's to change. */
    IndependentMachinesTimer(Instance instance, Schedule plan, ObjectiveValues values) {
        SUPPORT.require(instance.features);
        this.instance = instance;
        this.plan = plan;
        this.values = values;
        lots = instance.lots;
        staleMachines = new IndexSet(instance.machines);
        firstStale = new int[instance.machines];
        removed = new IndexSet(lots.count);
        machinesSeen = new IndexSet(instance.machines);
        after = MachineState.array(instance, lots.count);
        end = new long[lots.count];
        infeasible = new boolean[lots.count];
        runningMaxima = new long[values.maxima.length][lots.count];
        completion = new long[instance.jobs];
        sharedMachines = new int[instance.jobs];
        Arrays.fill(end, ObjectiveValues.NONE);
        Arrays.fill(completion, ObjectiveValues.NONE);
    }

    @Override
    public void noteChange(int machine, int position) {
        firstStale[machine] = staleMachines.add(machine) ? position : Math.min(firstStale[machine], position);
    }

    @Override
    public void noteRemoval(int lot) {
        removed.add(lot);
    }

    @Override
    public void retime() {
        if (staleMachines.size() == 0) {
            return;
        }
        for (int i = 0; i < removed.size(); i++) {
            int lot = removed.get(i);
            if (plan.machineOf(lot) == PlanEditor.NOWHERE) {
                countLot(lot, -1);
                record(lot, ObjectiveValues.NONE, false);
            }
        }
        removed.clear();
        for (int i = 0; i < staleMachines.size(); i++) {
            retime(staleMachines.get(i));
        }
        staleMachines.clear();
        for (int i = 0; i < runningMaxima.length; i++) {
            values.set(values.maxima[i], maximum(i));
        }
    }

    @Override
    public long startOf(int lot) {
        return after[lot].start();
    }

    @Override
    public long endOf(int lot) {
        return after[lot].end;
    }

    @Override
    public Task finalTask(int lot) {
        return after[lot].task(lots.jobOf[lot], plan.quantity(lot));
    }

    MachineState[] copyOfTails() {
        MachineState[] tails = MachineState.array(instance, instance.machines);
        for (int machine = 0; machine < tails.length; machine++) {
            int size = plan.size(machine);
            tails[machine].stayAt(size == 0 ? instance.start[machine] : after[plan.queue[machine][size - 1]]);
        }
        return tails;
    }

    @Override
    public ObjectiveValues values() {
        return values;
    }

    @Override
    public long brokenRules() {
        return brokenRules;
    }

    @Override
    public long lotsTimed() {
        return lotsTimed;
    }

    private void retime(int machine) {
        int[] queue = plan.queue[machine];
        int size = plan.size(machine);
        int first = Math.min(firstStale[machine], size);
        MachineState previous = first == 0 ? instance.start[machine] : after[queue[first - 1]];
        for (int position = first; position < size; position++) {
            int lot = queue[position];
            int job = lots.jobOf[lot];
            long quantity = plan.quantity(lot);
            countLot(lot, -1);
            after[lot].follow(previous, job, quantity);
            previous = after[lot];
            boolean runs = quantity > 0 && instance.durations.canRun(job, machine);
            record(
                    lot,
                    quantity == 0 ? ObjectiveValues.NONE : Math.max(previous.end, instance.release[job]),
                    quantity > 0 && (!runs || quantity < lots.minLot[job]));
            countLot(lot, 1);
            for (int i = 0; i < runningMaxima.length; i++) {
                long before = position == 0 ? ObjectiveValues.NONE : runningMaxima[i][queue[position - 1]];
                runningMaxima[i][lot] =
                        runs ? Math.max(before, instance.valueOf(values.maxima[i], job, previous.end)) : before;
            }
        }
        lotsTimed += 1 + size - first;
    }

    private void countLot(int lot, int sign) {
        if (end[lot] != ObjectiveValues.NONE) {
            values.addLot(after[lot].setup, after[lot].duration, sign);
        }
    }

    /** Notes a lot's new end, and whether it breaks a rule, in place of the old. */
    private void record(int lot, long newEnd, boolean breaksRule) {
        end[lot] = newEnd;
        if (infeasible[lot] != breaksRule) {
            infeasible[lot] = breaksRule;
            brokenRules += breaksRule ? 1 : -1;
        }
        int job = lots.jobOf[lot];
        long complete = lots.countOf(job) == 1 ? newEnd : lastOfLots(job);
        if (complete != completion[job]) {
            values.moveInSums(job, completion[job], complete);
            completion[job] = complete;
        }
    }

    /** When the job's last lot ends. Also recounts its lots that share a machine. */
    private long lastOfLots(int job) {
        long last = ObjectiveValues.NONE;
        int shared = 0;
        for (int lot = lots.first[job]; lot < lots.first[job + 1]; lot++) {
            if (end[lot] != ObjectiveValues.NONE) {
                last = Math.max(last, end[lot]);
                shared += machinesSeen.add(after[lot].machine) ? 0 : 1;
            }
        }
        machinesSeen.clear();
        brokenRules += shared - sharedMachines[job];
        sharedMachines[job] = shared;
        return last;
    }

    /** A regular term is largest at a job's last lot, so the maximum over lots is also that over jobs. */
    private long maximum(int index) {
        Term term = values.maxima[index];
        long maximum = instance.pinnedValues.get(term);
        if (term.isRegular()) {
            for (int machine = 0; machine < instance.machines; machine++) {
                int size = plan.size(machine);
                maximum = size == 0 ? maximum : Math.max(maximum, runningMaxima[index][plan.queue[machine][size - 1]]);
            }
            return maximum;
        }
        for (int job : instance.freeJobs) {
            maximum = completion[job] == ObjectiveValues.NONE
                    ? maximum
                    : Math.max(maximum, instance.valueOf(term, job, completion[job]));
        }
        return maximum;
    }
}
