package dev.telar.parallel.search.papers;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The <em>vecindario maquina</em> of Ribas, Companys and Mateo (2009): {@link Ssa} within each machine, then swaps
 * between machines, then moves to another machine, with SSA again on both machines after each gain. It takes the first
 * gain, and repeats until a whole round of swaps and moves finds none. Lots keep their quantities.
 */
public final class MachineNeighbourhood implements Improver {

    private static final Support SUPPORT = Support.basic("the machine neighbourhood");

    private final Schedule plan;
    private final Ssa.Ties ties;
    private final RandomGenerator random;
    private final int[] lots;
    private final Deque<Ssa> descents = new ArrayDeque<>();
    /** A turn is one lot's swaps, or after all those one lot's moves, with one machine. */
    private long turn;

    private long turnsInVain;
    private long tries;

    public MachineNeighbourhood(Instance instance, Queues start, Ssa.Ties ties, RandomGenerator random) {
        SUPPORT.require(instance.features);
        this.ties = ties;
        this.random = random;
        plan = new Schedule(instance, start.withoutEmptyLots());
        lots = plan.lotsInQueues();
        IntStream.range(0, instance.machines).forEach(this::descendOn);
    }

    @Override
    public void run(BooleanSupplier stop) {
        for (long until = work() + BATCH; work() < until && !isDone(); tries++) {
            Ssa descent = descents.peek();
            if (descent == null) {
                takeTurn(stop);
            } else if (descent.isDone()) {
                descents.remove();
            } else {
                descent.step();
            }
        }
    }

    @Override
    public boolean isDone() {
        return descents.isEmpty() && turnsInVain >= 2L * lots.length * plan.machineCount();
    }

    @Override
    public Queues best() {
        return plan.queues();
    }

    @Override
    public long bestCost() {
        return plan.cost();
    }

    private long work() {
        return plan.lotsTimed() + tries;
    }

    private void takeTurn(BooleanSupplier stop) {
        int to = (int) (turn % plan.machineCount());
        long rank = turn++ / plan.machineCount();
        int lot = lots[(int) (rank % lots.length)];
        boolean swapping = rank / lots.length % 2 == 0;
        int from = plan.machineOf(lot);
        turnsInVain++;
        if (from != to && plan.fits(lot, to) && (swapping ? swapWith(lot, to, stop) : moveTo(lot, to, stop))) {
            turnsInVain = 0;
            descendOn(from);
            descendOn(to);
        }
    }

    private boolean swapWith(int lot, int machine, BooleanSupplier stop) {
        long before = plan.cost();
        for (int position = 0; position < plan.size(machine) && !stopsAt(position, stop); position++) {
            int other = plan.lotAt(machine, position);
            if (lot < other && plan.fits(other, plan.machineOf(lot))) {
                plan.swap(lot, other);
                if (plan.cost() < before) {
                    return true;
                }
                plan.swap(lot, other);
            }
        }
        return false;
    }

    private boolean moveTo(int lot, int machine, BooleanSupplier stop) {
        long before = plan.cost();
        int from = plan.machineOf(lot);
        int oldPosition = plan.positionOf(lot);
        int last = plan.size(machine);
        for (int position = 0; position <= last && !stopsAt(position, stop); position++) {
            plan.remove(lot);
            plan.insert(lot, machine, position);
            if (plan.cost() < before) {
                return true;
            }
        }
        plan.remove(lot);
        plan.insert(lot, from, oldPosition);
        return false;
    }

    /** A turn along a queue of thousands takes seconds, and one along a short queue less than reading the clock. */
    private static boolean stopsAt(int position, BooleanSupplier stop) {
        return position % 64 == 63 && stop.getAsBoolean();
    }

    private void descendOn(int machine) {
        descents.add(new Ssa(new OneQueue(plan, machine), ties, random));
    }

    /** One machine's queue, at the whole plan's cost. */
    private record OneQueue(Schedule plan, int machine) implements Ssa.Swappable {

        @Override
        public int size() {
            return plan.size(machine);
        }

        @Override
        public long cost() {
            return plan.cost();
        }

        @Override
        public long swap(int position) {
            plan.swap(plan.lotAt(machine, position), plan.lotAt(machine, position + 1));
            return plan.cost();
        }

        @Override
        public void settle(int position, boolean kept) {
            if (!kept) {
                plan.swap(plan.lotAt(machine, position), plan.lotAt(machine, position + 1));
            }
        }
    }
}
