package dev.telar.parallel.search.core;

import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A plan without times: each machine's lots in order, and each lot's quantity and {@link Turn}. Nobody changes the
 * arrays.
 */
public final class Queues {

    final int[][] lots;
    final long[] quantities;

    /** By lot, or empty if every lot is served on arrival. */
    private final Turn[] turns;

    /** An empty lot may be in no queue. */
    public Queues(int[][] lots, long[] quantities) {
        this(lots, quantities, new Turn[0]);
    }

    public Queues(int[][] lots, long[] quantities, Turn[] turns) {
        this.lots = lots;
        this.quantities = quantities;
        this.turns = turns;
    }

    /** No lot in any queue but the {@link LotPins}, and no job split. */
    public static Queues unplanned(Instance instance) {
        int[][] pinned = instance.isCoupled ? CoupledLots.of(instance).pins.queues : new int[instance.machines][0];
        return new Queues(pinned, instance.lots.wholeQuantities());
    }

    /** Whole jobs in this order, each on the machine that is given for its place in the order. */
    public static Queues whole(Instance instance, int[] jobs, IntUnaryOperator machineAt) {
        Schedule schedule = new Schedule(instance, unplanned(instance));
        IntStream.range(0, jobs.length)
                .forEach(i -> schedule.append(instance.lots.first[jobs[i]], machineAt.applyAsInt(i)));
        return schedule.queues();
    }

    /**
     * The queues of some tasks, which are served on shared resources in the order of their times. Lots beyond those
     * that a job owns here join its first.
     */
    public static Queues of(Instance instance, List<Task> tasks) {
        Schedule schedule = new Schedule(instance, unplanned(instance));
        long[] began = new long[instance.lots.count];
        Arrays.fill(began, Long.MIN_VALUE);
        for (Task task : tasks) {
            int job = instance.problem.jobIndex(task.job());
            int first = instance.lots.first[job] + instance.problem.routeRule().stepIndex(job, task.step());
            int end = instance.lots.countOf(job) == 0 ? first : first + instance.lots.siblingCount(first);
            int lot = first;
            while (lot < end && schedule.machineOf(lot) != PlanEditor.NOWHERE) {
                lot++;
            }
            if (lot < end) {
                if (lot > first) {
                    schedule.shift(
                            first, lot, Objects.requireNonNull(task.quantity()).longValueExact());
                }
                schedule.append(lot, instance.problem.machineIndex(task.machine()));
                began[lot] = task.setupStart();
            }
        }
        return schedule.hasTurns()
                ? LotList.of(CoupledLots.of(instance), schedule.queues(), lot -> began[lot])
                        .queues()
                : schedule.queues();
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

    public Turn turn(int lot) {
        return turns.length == 0 ? Turn.ON_ARRIVAL : turns[lot];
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
        return new Queues(parked, quantities, turns);
    }

    public Queues withoutEmptyLots() {
        return new Queues(
                Arrays.stream(lots)
                        .map(queue -> Arrays.stream(queue)
                                .filter(lot -> quantities[lot] > 0)
                                .toArray())
                        .toArray(int[][]::new),
                quantities,
                turns);
    }

    /** The plan with its times, pinned jobs included. */
    public ParallelPlan timed(Instance instance) {
        Schedule schedule = new Schedule(instance, this);
        List<Task> tasks = new ArrayList<>();
        for (int machine = 0; machine < lots.length; machine++) {
            for (Instance.Pin pin : instance.pinned[machine]) {
                tasks.add(pin.after().task(pin.job(), pin.quantity()));
            }
            for (int lot : lots[machine]) {
                if (quantities[lot] > 0) {
                    tasks.add(schedule.timed().finalTask(lot));
                }
            }
        }
        return new ParallelPlan(instance.problem, tasks);
    }
}
