package dev.telar.parallel.search.core;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.search.IndexSet;

/** What a {@link Schedule} was before the edits since {@link #begin}, so that they can be listed or taken back. */
public final class EditLog {

    /** Hears how the edits changed the plan. */
    public interface Changes {

        /** The lot now follows another lot, or with a predecessor of -1 heads the machine's queue. */
        void relinked(int lot, int machine, int predecessor);

        void resized(int lot, long quantity);

        void turned(int lot, Turn turn);
    }

    private final IndexSet machines;
    private final int[][] queues;
    private final int[] sizes;
    private final IndexSet resized;
    private final long[] quantities;
    private final IndexSet turned;
    private final Turn[] turns;
    /** Scratch: what each lot of an edited queue followed; a machine k counts as -1 - k. */
    private final int[] followed;

    private boolean open;

    EditLog(Instance instance) {
        machines = new IndexSet(instance.machines);
        queues = new int[instance.machines][0];
        sizes = new int[instance.machines];
        resized = new IndexSet(instance.lots.count);
        quantities = new long[instance.lots.count];
        turned = new IndexSet(instance.lots.count);
        turns = new Turn[instance.lots.count];
        followed = new int[instance.lots.count];
    }

    /** Keeps any earlier edits, and records those to come. */
    public void begin() {
        machines.clear();
        resized.clear();
        turned.clear();
        open = true;
    }

    /** Tells the net effect of the edits, which must have left every lot that they took in some queue. */
    public void report(Schedule schedule, Changes changes) {
        for (int i = 0; i < machines.size(); i++) {
            int machine = machines.get(i);
            for (int position = firstChange(schedule, machine); position < sizes[machine]; position++) {
                int lot = queues[machine][position];
                followed[lot] = position == 0 ? -1 - machine : queues[machine][position - 1];
                if (schedule.machineOf(lot) == PlanEditor.NOWHERE) {
                    throw new IllegalStateException(
                            "The move left lot " + lot + " in no queue. Insert every lot it removes.");
                }
            }
        }
        for (int i = 0; i < machines.size(); i++) {
            int machine = machines.get(i);
            for (int position = firstChange(schedule, machine); position < schedule.size(machine); position++) {
                int lot = schedule.lotAt(machine, position);
                int predecessor = position == 0 ? -1 : schedule.lotAt(machine, position - 1);
                if (followed[lot] != (position == 0 ? -1 - machine : predecessor)) {
                    changes.relinked(lot, machine, predecessor);
                }
            }
        }
        for (int i = 0; i < resized.size(); i++) {
            int lot = resized.get(i);
            if (schedule.quantity(lot) != quantities[lot]) {
                changes.resized(lot, schedule.quantity(lot));
            }
        }
        for (int i = 0; i < turned.size(); i++) {
            int lot = turned.get(i);
            if (!schedule.turn(lot).equals(turns[lot])) {
                changes.turned(lot, schedule.turn(lot));
            }
        }
    }

    /** Takes the edits back. */
    public void undo(Schedule schedule) {
        open = false;
        for (int i = 0; i < machines.size(); i++) {
            schedule.truncate(machines.get(i), firstChange(schedule, machines.get(i)));
        }
        for (int i = 0; i < machines.size(); i++) {
            int machine = machines.get(i);
            for (int position = schedule.size(machine); position < sizes[machine]; position++) {
                schedule.append(queues[machine][position], machine);
            }
        }
        for (int i = 0; i < resized.size(); i++) {
            schedule.setQuantity(resized.get(i), quantities[resized.get(i)]);
        }
        for (int i = 0; i < turned.size(); i++) {
            schedule.setTurn(turned.get(i), turns[turned.get(i)]);
        }
    }

    void beforeEdit(int machine, int[] queue, int size) {
        if (open && machines.add(machine)) {
            if (queues[machine].length < size) {
                queues[machine] = new int[queue.length];
            }
            System.arraycopy(queue, 0, queues[machine], 0, size);
            sizes[machine] = size;
        }
    }

    void beforeResize(int lot, long quantity) {
        if (open && resized.add(lot)) {
            quantities[lot] = quantity;
        }
    }

    void beforeTurn(int lot, Turn turn) {
        if (open && turned.add(lot)) {
            turns[lot] = turn;
        }
    }

    private int firstChange(Schedule schedule, int machine) {
        int position = 0;
        int shorter = Math.min(sizes[machine], schedule.size(machine));
        while (position < shorter && schedule.lotAt(machine, position) == queues[machine][position]) {
            position++;
        }
        return position;
    }
}
