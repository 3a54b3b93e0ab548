package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A plan without times: each machine's lots in order, and each lot's quantity. Nobody changes the arrays. */
public final class Queues {

    final int[][] lots;
    final long[] quantities;

    /** An empty lot may be in no queue. */
    public Queues(int[][] lots, long[] quantities) {
        this.lots = lots;
        this.quantities = quantities;
    }

    /** No lot in any queue, and no job split. */
    public static Queues unplanned(Instance instance) {
        return new Queues(new int[instance.machines][0], instance.lots.wholeQuantities());
    }

    /** Whole jobs in this order, each on the machine that is given for its place in the order. */
    public static Queues whole(Instance instance, int[] jobs, IntUnaryOperator machineAt) {
        Schedule schedule = new Schedule(instance, unplanned(instance));
        IntStream.range(0, jobs.length)
                .forEach(i -> schedule.append(instance.lots.first[jobs[i]], machineAt.applyAsInt(i)));
        return schedule.queues();
    }

    /** The queues of some tasks. Lots beyond those that a job owns here join its first. */
    public static Queues of(Instance instance, List<Task> tasks) {
        Schedule schedule = new Schedule(instance, unplanned(instance));
        int[] used = new int[instance.jobs];
        for (Task task : tasks) {
            int job = instance.problem.jobIndex(task.job());
            int first = instance.lots.first[job];
            if (used[job] < instance.lots.countOf(job)) {
                int lot = first + used[job]++;
                if (lot > first) {
                    schedule.shift(
                            first, lot, Objects.requireNonNull(task.quantity()).longValueExact());
                }
                schedule.append(lot, instance.problem.machineIndex(task.machine()));
            }
        }
        return schedule.queues();
    }

    public int machineCount() {
        return lots.length;
    }

    public int size(int machine) {
        return lots[machine].length;
    }

    public int lotAt(int machine, int position) {
        return lots[machine][position];
    }

    public long quantity(int lot) {
        return quantities[lot];
    }

    /** The same plan with every empty lot at the head of some queue, where it is out of the way. */
    public Queues withEmptyLotsParked() {
        int[][] parked = new int[lots.length][];
        Arrays.setAll(
                parked,
                machine -> IntStream.concat(
                                IntStream.iterate(machine, lot -> lot < quantities.length, lot -> lot + lots.length)
                                        .filter(lot -> quantities[lot] == 0),
                                Arrays.stream(lots[machine]).filter(lot -> quantities[lot] > 0))
                        .toArray());
        return new Queues(parked, quantities);
    }

    public Queues withoutEmptyLots() {
        return new Queues(
                Arrays.stream(lots)
                        .map(queue -> Arrays.stream(queue)
                                .filter(lot -> quantities[lot] > 0)
                                .toArray())
                        .toArray(int[][]::new),
                quantities);
    }

    /** The plan with its times, pinned jobs included. */
    public ParallelPlan timed(Instance instance) {
        Schedule schedule = new Schedule(instance, this);
        List<Task> tasks = new ArrayList<>();
        for (int machine = 0; machine < lots.length; machine++) {
            for (Instance.Pin pin : instance.pinned[machine]) {
                tasks.add(task(instance, pin.after(), pin.job(), pin.quantity()));
            }
            for (int lot : lots[machine]) {
                if (quantities[lot] > 0) {
                    tasks.add(task(instance, schedule.after(lot), instance.lots.jobOf[lot], quantities[lot]));
                }
            }
        }
        return new ParallelPlan(instance.problem, tasks);
    }

    private static Task task(Instance instance, MachineState state, int job, long quantity) {
        Job row = instance.problem.jobs().get(job);
        BigDecimal made = quantity == instance.lots.units[job] ? row.quantity() : BigDecimal.valueOf(quantity);
        String machine = instance.problem.machines().get(state.machine).id();
        return new Task(
                row.id(),
                machine,
                state.setupStart(),
                state.start(),
                state.end,
                made == null || made.signum() == 0 ? null : made);
    }
}
