package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Task;
import java.util.stream.Stream;

/** A machine's state after a lot. Following one state with another lot applies {@link Instance#startAfter}. */
public final class MachineState {

    private final Instance instance;

    public int machine;
    public int product;
    /** The last lot's setup and duration. */
    public long setup;

    public long duration;
    /** When the machine is free, on its working clock and on the wall clock. */
    public long work;

    public long end;

    public MachineState(Instance instance) {
        this.instance = instance;
    }

    public static MachineState[] array(Instance instance, int count) {
        return Stream.generate(() -> new MachineState(instance)).limit(count).toArray(MachineState[]::new);
    }

    static MachineState beforeAnyJob(Instance instance, int machine) {
        Machine row = instance.problem.machines().get(machine);
        MachineState state = new MachineState(instance);
        state.machine = machine;
        state.product = instance.problem.setupRule().number(row.initialProduct());
        state.end = row.availableFrom();
        state.work = instance.clock[machine].workBy(state.end);
        return state;
    }

    /**
     * Becomes the state after a lot that follows {@code before}, which may be this object. An empty lot changes
     * nothing, and neither does one that the machine cannot run; the score counts the latter as a broken rule.
     */
    public void follow(MachineState before, int job, long quantity) {
        machine = before.machine;
        duration = quantity == 0 ? -1 : instance.duration(job, machine, quantity);
        if (duration < 0) {
            stayAt(before);
            return;
        }
        setup = instance.setups[machine].between(before.product, instance.product[job]);
        work = instance.startAfter(before.work, setup, instance.releaseWork.on(machine, job)) + duration;
        // The last two limits matter only to a lot that takes no time and comes up while the machine is closed.
        end = Math.max(instance.clock[machine].endOf(work), Math.max(before.end, instance.release[job]));
        product = instance.product[job];
    }

    /** When the last lot starts on the wall clock. */
    long start() {
        return duration == 0 ? end : instance.clock[machine].startOf(work - duration);
    }

    /** The last lot as a task, with its setup just in time. */
    Task task(int job, long quantity) {
        long setupStart = setup == 0 ? start() : instance.clock[machine].startOf(work - duration - setup);
        Task lot = instance.untimedTask(job, 0, machine, quantity);
        return new Task(lot.job(), lot.machine(), setupStart, start(), end, lot.quantity());
    }

    /** Becomes the same state, with no lot of its own. */
    void stayAt(MachineState before) {
        machine = before.machine;
        product = before.product;
        setup = 0;
        duration = 0;
        work = before.work;
        end = before.end;
    }

    public void copy(MachineState other) {
        stayAt(other);
        setup = other.setup;
        duration = other.duration;
    }
}
