package dev.telar.parallel.search.core;

import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.model.Term;
import java.util.Arrays;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Queues that can be edited, with their exact times and cost. An edit is only reported to the {@link ScheduleTimer},
 * which catches up at the next question. Timefold's score calculator and our moves both work on one of these.
 */
public final class Schedule implements PlanEditor {

    private final Instance instance;
    private final MachineChooser chooser;
    private final Lots lots;
    /** By machine: its lots in order, in an array that may be longer than the queue. */
    final int[][] queue;

    private final int[] size;
    private final int[] machineOf;
    private final int[] positionOf;
    private final long[] quantity;

    private final Turn[] turns;
    private final @Nullable CoupledLots coupled;
    private final ScheduleTimer timer;
    private final EditLog edits;

    public Schedule(Instance instance, Queues queues, Term... more) {
        this(instance, queues, MachineChooser.any(instance), more);
    }

    /** It keeps the values of the objective's terms, and of any more that are named. */
    public Schedule(Instance instance, Queues queues, MachineChooser chooser, Term... more) {
        this.chooser = chooser;
        this.instance = instance;
        lots = instance.lots;
        queue = new int[instance.machines][8];
        size = new int[instance.machines];
        machineOf = new int[lots.count];
        positionOf = new int[lots.count];
        quantity = new long[lots.count];
        coupled = instance.isCoupled ? CoupledLots.of(instance) : null;
        turns = new Turn[coupled != null && coupled.resources.areUsed ? lots.count : 0];
        ObjectiveValues values = instance.pinnedValues.forObjectiveAnd(more);
        timer = instance.isCoupled
                ? new CoupledTimer(instance, this, values)
                : new IndependentMachinesTimer(instance, this, values);
        edits = new EditLog(instance);
        Arrays.fill(machineOf, NOWHERE);

        load(queues);
    }

    /** Replaces the whole plan. */
    public void load(Queues queues) {
        for (int machine = 0; machine < size.length; machine++) {
            truncate(machine, 0);
        }
        System.arraycopy(queues.quantities, 0, quantity, 0, quantity.length);
        Arrays.setAll(turns, queues::turn);
        for (int machine = 0; machine < size.length; machine++) {
            for (int lot : queues.lots[machine]) {
                append(lot, machine);
            }
        }
    }

    public Queues queues() {
        int[][] copy = new int[size.length][];
        Arrays.setAll(copy, machine -> Arrays.copyOf(queue[machine], size[machine]));
        return new Queues(copy, quantity.clone(), turns.clone());
    }

    /** The record of edits that can be taken back. */
    public EditLog edits() {
        return edits;
    }

    /**
     * Lots on machines that cannot run them, below their least quantity, or beside another lot of their job; and where
     * machines are coupled, lots that are off their pins, after a forbidden changeover, or in or behind a cycle.
     */
    @Override
    public long brokenRules() {
        return timed().brokenRules();
    }

    /** Whether every lot that is not empty is in a queue, and no rule is broken but for forbidden changeovers. */
    public boolean isComplete() {
        return brokenRules() == timer.forbiddenChangeovers()
                && IntStream.range(0, lots.count).allMatch(lot -> quantity[lot] == 0 || machineOf[lot] != NOWHERE);
    }

    @Override
    public ParallelProblem problem() {
        return instance.problem;
    }

    @Override
    public int machineCount() {
        return size.length;
    }

    @Override
    public int lotCount() {
        return lots.count;
    }

    @Override
    public int jobOf(int lot) {
        return lots.jobOf[lot];
    }

    @Override
    public int productOf(int lot) {
        return instance.product[jobOf(lot)];
    }

    @Override
    public int firstSibling(int lot) {
        return lots.splits(jobOf(lot)) ? lots.firstSibling(lot) : lot;
    }

    @Override
    public int siblingCount(int lot) {
        return lots.splits(jobOf(lot)) ? lots.siblingCount(lot) : 1;
    }

    @Override
    public int stepOf(int lot) {
        return lots.stepOf(lot);
    }

    @Override
    public long delayOf(int lot) {
        return turn(lot).delay();
    }

    @Override
    public void setDelay(int lot, long ticks) {

        if (coupled != null && !coupled.pins.isFrozen(lot)) {
            setTurn(lot, new Turn(ticks, 0));
        }
    }

    /** Whether the order on shared resources is part of the plan. */
    public boolean hasTurns() {
        return turns.length > 0;
    }

    public Turn turn(int lot) {
        return hasTurns() ? turns[lot] : Turn.ON_ARRIVAL;
    }

    public void setTurn(int lot, Turn turn) {
        if (hasTurns() && !turn.equals(turns[lot])) {
            edits.beforeTurn(lot, turns[lot]);
            turns[lot] = turn;
            if (machineOf[lot] != NOWHERE) {
                edit(machineOf[lot], positionOf[lot]);
            }
        }
    }

    @Override
    public long minQuantity(int lot) {
        return lots.minLot[jobOf(lot)];
    }

    @Override
    public long quantity(int lot) {
        return quantity[lot];
    }

    @Override
    public int machineOf(int lot) {
        return machineOf[lot];
    }

    @Override
    public int positionOf(int lot) {
        return positionOf[lot];
    }

    @Override
    public int size(int machine) {
        return size[machine];
    }

    @Override
    public int lotAt(int machine, int position) {
        return queue[machine][Objects.checkIndex(position, size[machine])];
    }

    @Override
    public boolean fits(int lot, int machine) {
        int first = lots.firstSibling(lot);
        for (int other = first; other < first + lots.siblingCount(lot); other++) {
            if (other != lot && machineOf[other] == machine && quantity[other] > 0) {
                return false;
            }
        }
        return coupled == null ? instance.durations.canRun(jobOf(lot), machine) : coupled.option(lot, machine) >= 0;
    }

    @Override
    public int promisingMachine(int lot, RandomGenerator random) {
        return chooser.draw(lot, random);
    }

    @Override
    public long endOf(int lot) {
        return timed().endOf(lot);
    }

    @Override
    public int positionAt(int machine, long tick) {
        int low = 0;
        for (int high = size[machine]; low < high; ) {
            int middle = (low + high) >>> 1;
            if (endOf(queue[machine][middle]) <= tick) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public long cost() {
        return instance.objective.of(values());
    }

    @Override
    public void remove(int lot) {
        int machine = machineOf[lot];
        if (machine == NOWHERE) {
            throw new IllegalArgumentException("Lot " + lot + " is in no queue. Check machineOf before removing it.");
        }
        edit(machine, positionOf[lot]);
        size[machine]--;
        for (int position = positionOf[lot]; position < size[machine]; position++) {
            put(queue[machine][position + 1], machine, position);
        }
        detach(lot);
    }

    @Override
    public void insert(int lot, int machine, int position) {
        if (machineOf[lot] != NOWHERE) {
            throw new IllegalArgumentException("Lot " + lot + " is in a queue already. Remove it first.");
        }
        edit(machine, Objects.checkIndex(position, size[machine] + 1));
        if (size[machine] == queue[machine].length) {
            queue[machine] = Arrays.copyOf(queue[machine], 2 * size[machine]);
        }
        for (int later = size[machine]++; later > position; later--) {
            put(queue[machine][later - 1], machine, later);
        }
        put(lot, machine, position);
    }

    @Override
    public void shift(int fromLot, int toLot, long amount) {
        if (firstSibling(fromLot) != firstSibling(toLot) || amount < 0 || amount > quantity[fromLot]) {
            throw new IllegalArgumentException("Lot " + fromLot + " cannot give " + amount + " to lot " + toLot
                    + ". Shift only within a job, and no more than the lot holds.");
        }
        setQuantity(fromLot, quantity[fromLot] - amount);
        setQuantity(toLot, quantity[toLot] + amount);
    }

    /** Two lots take each other's places. */
    public void swap(int lot, int other) {
        int machine = machineOf[lot];
        int position = positionOf[lot];
        edit(machine, position);
        edit(machineOf[other], positionOf[other]);
        put(lot, machineOf[other], positionOf[other]);
        put(other, machine, position);
    }

    /** The lots that are in a queue and not empty. */
    public int[] lotsInQueues() {
        return IntStream.range(0, lots.count)
                .filter(lot -> quantity[lot] > 0 && machineOf[lot] != NOWHERE)
                .toArray();
    }

    public int largestLot(int job) {
        int largest = lots.first[job];
        for (int lot = largest + 1; lot < lots.first[job + 1]; lot++) {
            largest = quantity[lot] > quantity[largest] ? lot : largest;
        }
        return largest;
    }

    /** The working ticks of a lot on a machine that can run it. */
    public long durationOf(int lot) {
        return coupled == null
                ? instance.duration(jobOf(lot), machineOf[lot], quantity[lot])
                : coupled.duration(lot, coupled.option(lot, machineOf[lot]), quantity[lot]);
    }

    public long startOf(int lot) {
        return timed().startOf(lot);
    }

    public void append(int lot, int machine) {
        insert(lot, machine, size[machine]);
    }

    /** Takes every lot from this position on out of the machine's queue. */
    public void truncate(int machine, int position) {
        edit(machine, position);
        while (size[machine] > position) {
            detach(queue[machine][--size[machine]]);
        }
    }

    public void setQuantity(int lot, long value) {
        edits.beforeResize(lot, quantity[lot]);
        quantity[lot] = value;
        if (machineOf[lot] != NOWHERE) {
            edit(machineOf[lot], positionOf[lot]);
        }
    }

    public Instance instance() {
        return instance;
    }

    /** The live values; copy them to keep them. */
    public ObjectiveValues values() {
        return timed().values();
    }

    /**
     * What tells plans apart, most important first: broken rules, the cost, a tie-break of the caller's, tardiness,
     * setup time and flow time. The schedule must keep those three terms.
     */
    public long[] ranking(long tieBreak) {
        return new long[] {
            brokenRules(),
            cost(),
            tieBreak,
            values().get(Term.TARDINESS),
            values().get(Term.SETUP_TIME),
            values().get(Term.FLOW_TIME)
        };
    }

    /** Each machine's state after its last lot. The machines must be independent. */
    public MachineState[] copyOfTails() {
        return ((IndependentMachinesTimer) timed()).copyOfTails();
    }

    /** A measure of the work done so far that does not depend on the clock. */
    public long lotsTimed() {
        return timer.lotsTimed();
    }

    ScheduleTimer timed() {
        timer.retime();
        return timer;
    }

    private void edit(int machine, int position) {
        edits.beforeEdit(machine, queue[machine], size[machine]);
        timer.noteChange(machine, position);
    }

    private void put(int lot, int machine, int position) {
        queue[machine][position] = lot;
        machineOf[lot] = machine;
        positionOf[lot] = position;
    }

    private void detach(int lot) {
        machineOf[lot] = NOWHERE;
        timer.noteRemoval(lot);
    }
}
