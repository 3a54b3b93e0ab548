package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Task;
import dev.telar.search.IndexSet;
import dev.telar.search.KeyedHeap;

/**
 * Times a plan whose machines wait for each other, and only the {@link ReachedLots} of each edit. They are sorted so
 * that each comes after those that it waits for, and handed to the {@link SerialGenerator} in the order of their
 * {@link TurnKeys}. Lots that cannot be sorted are in or behind a cycle: each counts as a broken rule, and has no
 * times.
 */
final class CoupledTimer implements ScheduleTimer {
    private static final Support SUPPORT = Support.coupled("the timing of coupled machines");

    private final CoupledLots lots;
    private final Schedule plan;
    private final SerialGenerator generator;
    private final TurnKeys keys;
    private final ReachedLots reached;
    private final CoupledValues totals;
    private final KeyedHeap operations = new KeyedHeap();
    private final IndexSet staleMachines;
    private final int[] firstStale;

    /** By lot: the last lot before it on its machine that runs, or the machine's head. */
    private final int[] previous;

    /** By lot: whether it is in a queue, not empty and on a machine that can run it. */
    private final boolean[] runs;

    /** By lot in a queue: how many of those that it waits for are still unsorted. Above 0 it is stuck. */
    private final int[] waitingFor;

    private final int[] sorted;
    private int sortedCount;
    private long lotsTimed;

    CoupledTimer(Instance instance, Schedule plan, ObjectiveValues values) {
        SUPPORT.require(instance.features);
        this.plan = plan;
        lots = CoupledLots.of(instance);
        generator = new SerialGenerator(lots);
        keys = new TurnKeys(lots);
        reached = new ReachedLots(plan, generator, keys);
        totals = new CoupledValues(generator, values);
        staleMachines = new IndexSet(instance.machines);
        firstStale = new int[instance.machines];
        previous = new int[lots.count];
        runs = new boolean[lots.count];
        waitingFor = new int[lots.count];
        sorted = new int[lots.count];
    }

    @Override
    public void noteChange(int machine, int position) {
        firstStale[machine] = staleMachines.add(machine) ? position : Math.min(firstStale[machine], position);
    }

    @Override
    public void noteRemoval(int lot) {
        reached.add(lot);
    }

    @Override
    public void retime() {
        if (staleMachines.size() == 0) {
            return;
        }
        for (int i = 0; i < staleMachines.size(); i++) {
            reached.addQueue(staleMachines.get(i), firstStale[staleMachines.get(i)]);
        }
        staleMachines.clear();
        reached.spread();
        int edited = reached.size();
        for (int i = 0; i < edited; i++) {
            reset(reached.get(i));
        }
        sort();
        if (lots.resources.areUsed) {
            timeByTurns(edited);
        } else {
            for (int i = 0; i < sortedCount; i++) {
                if (runs[sorted[i]]) {
                    generator.place(sorted[i], previous[sorted[i]]);
                    count(sorted[i], true);
                }
            }
        }
        totals.update();
        lotsTimed += 1 + reached.size();
        reached.clear();
    }

    @Override
    public long endOf(int lot) {
        int timed = runs[lot] ? lot : previous[lot];
        return waitingFor[lot] > 0 ? Instance.NO_DUE : lots.wallEnd(generator.end[timed]);
    }

    @Override
    public long startOf(int lot) {
        return runs[lot] && waitingFor[lot] == 0 ? lots.wallStart(generator.start[lot]) : endOf(lot);
    }

    @Override
    public Task finalTask(int lot) {
        generator.setUpJustInTime(lot);
        long start = startOf(lot);
        boolean hasSetup = generator.setup[lot] > 0;
        Claims needs = generator.claims[lot];
        // A setup that only the machine's own closing parts from its run is shown as ending when the run starts.
        long setupEnd = hasSetup && (needs.setup.length > 0 || needs.setupClock != needs.runClock)
                ? lots.wallEnd(generator.setupEnd[lot])
                : start;
        Task whole = lots.instance.untimedTask(
                lots.jobOf(lot), lots.instance.lots.stepOf(lot), plan.machineOf(lot), plan.quantity(lot));
        return new Task(
                whole.job(),
                whole.machine(),
                hasSetup ? lots.wallStart(generator.setupStart[lot]) : start,
                start,
                endOf(lot),
                whole.quantity(),
                whole.step(),
                setupEnd,
                needs.mounted.length > 0 && generator.remounted[lot]);
    }

    @Override
    public ObjectiveValues values() {
        return totals.values;
    }

    @Override
    public long brokenRules() {
        // A plan with forbidden changeovers can still be shown, so no number of them outweighs one other fault.
        long weight = lots.instance.features.has(Feature.FORBIDDEN_CHANGEOVERS) ? lots.count + 1 : 1;
        return weight * totals.brokenRules + totals.forbiddenChangeovers;
    }

    @Override
    public long forbiddenChangeovers() {
        return totals.forbiddenChangeovers;
    }

    @Override
    public long lotsTimed() {
        return lotsTimed;
    }

    long setupKey(int lot) {
        return keys.key[2 * lot];
    }

    /** Takes a lot's times away, and reads its machine and quantity from the plan. */
    private void reset(int lot) {
        totals.remove(lot);
        generator.end[lot] = SerialGenerator.UNTIMED;
        keys.clear(lot);
        int machine = plan.machineOf(lot);
        boolean filled = machine != PlanEditor.NOWHERE && plan.quantity(lot) > 0;
        int option = filled ? lots.option(lot, machine) : -1;
        runs[lot] = option >= 0;
        if (runs[lot]) {
            generator.assign(lot, option, plan.quantity(lot));
        } else if (filled) {
            totals.addBroken(lot);
        }
    }

    /** Sorts the reached lots by Kahn's (1962) method, and gives them their keys. */
    private void sort() {
        sortedCount = 0;
        for (int i = 0; i < reached.size(); i++) {
            int lot = reached.get(i);
            waitingFor[lot] = plan.machineOf(lot) == PlanEditor.NOWHERE ? 0 : unsortedBefore(lot);
            if (waitingFor[lot] == 0 && plan.machineOf(lot) != PlanEditor.NOWHERE) {
                sorted[sortedCount++] = lot;
            }
        }
        for (int i = 0; i < sortedCount; i++) {
            int lot = sorted[i];
            int machine = plan.machineOf(lot);
            int position = plan.positionOf(lot);
            int before = position == 0 ? lots.head(machine) : plan.queue[machine][position - 1];
            previous[lot] = position == 0 || runs[before] ? before : previous[before];
            if (runs[lot]) {
                keys.set(lot, machine, previous[lot], generator.duration[lot], plan.turn(lot));
                for (int later : lots.after[lot]) {
                    if (runs[later]) {
                        release(later);
                    }
                }
            }
            if (position + 1 < plan.size(machine)) {
                release(plan.queue[machine][position + 1]);
            }
        }
        for (int i = 0; i < reached.size(); i++) {
            if (waitingFor[reached.get(i)] > 0 && runs[reached.get(i)]) {
                totals.addBroken(reached.get(i));
            }
        }
    }

    private int unsortedBefore(int lot) {
        int position = plan.positionOf(lot);
        int count = position > 0 && isUnsorted(plan.queue[plan.machineOf(lot)][position - 1]) ? 1 : 0;
        for (int other : lots.before[lot]) {
            count += runs[lot] && runs[other] && isUnsorted(other) ? 1 : 0;
        }
        return count;
    }

    private boolean isUnsorted(int lot) {
        return reached.contains(lot) || waitingFor[lot] > 0;
    }

    private void release(int lot) {
        if (--waitingFor[lot] == 0) {
            sorted[sortedCount++] = lot;
        }
    }

    /** The new keys of the first so many reached lots put them ahead of further lots on their resources. */
    private void timeByTurns(int edited) {
        for (int i = 0; i < sortedCount; i++) {
            if (runs[sorted[i]]) {
                reached.addServedAfter(sorted[i]);
            }
        }
        reached.spread();
        for (int i = 0; i < reached.size(); i++) {
            int lot = reached.get(i);
            if (runs[lot] && waitingFor[lot] == 0) {
                if (i >= edited) {
                    totals.remove(lot);
                }
                operations.add(2 * lot, keys.key[2 * lot]);
            }
        }
        while (!operations.isEmpty()) {
            int operation = operations.removeLeast();
            int lot = operation / 2;
            if (operation == 2 * lot) {
                reached.serve(operation);
                if (!generator.setUp(lot, previous[lot])) {
                    totals.addBroken(lot);
                }
            }
            if (operation == 2 * lot && keys.key[operation] < keys.key[operation + 1]) {
                operations.add(operation + 1, keys.key[operation + 1]);
            } else {
                reached.serve(2 * lot + 1);
                count(lot, generator.run(lot));
            }
        }
    }

    private void count(int lot, boolean served) {
        totals.add(lot);
        if (generator.isForbidden(lot, plan.machineOf(lot), previous[lot])) {
            totals.addForbidden(lot);
        }
        if (!served || !lots.pins.mayFollow(lot, previous[lot]) || plan.quantity(lot) < plan.minQuantity(lot)) {
            totals.addBroken(lot);
        }
    }
}
