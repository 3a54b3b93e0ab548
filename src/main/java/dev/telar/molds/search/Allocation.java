package dev.telar.molds.search;

import dev.telar.molds.model.Batch;
import dev.telar.molds.model.MoldsEditor;
import dev.telar.molds.model.MoldsPlan;
import dev.telar.molds.model.MoldsProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A feasible plan with integer quantities. Every edit keeps it feasible, and is recorded in an undo log. A mold or a
 * pair uses its setup time only while its quantity is positive.
 */
public final class Allocation implements MoldsEditor {

    final Plant plant;
    final UndoLog undoLog = new UndoLog();
    final Mounts mounts;
    /** The quantity of each pair. It is an integer, stored as a double for the undo log. */
    private final double[] quantity;

    private final double[] unmet;
    private final double[] load;
    private final double[] value = new double[1];
    /** For each mold, the number of its pairs with a positive quantity. */
    private final int[] running;

    /** The buffer that {@link #gather} fills. */
    private final int[] gathered;

    /** Creates an empty plan, in which no mold is mounted. */
    public Allocation(Plant plant) {
        this.plant = plant;
        mounts = new Mounts(plant, undoLog);
        quantity = new double[plant.pairs];
        unmet = Arrays.stream(plant.demand).asDoubleStream().toArray();
        load = new double[plant.machines];
        running = new int[plant.molds];
        gathered = new int[plant.pairs];
    }

    /** Keeps as much of these runs as is feasible. A mold that they put on several machines stays on the first. */
    public static Allocation of(Plant plant, List<Batch> runs) {
        MoldsProblem problem = plant.problem();
        Allocation plan = new Allocation(plant);
        for (Batch run : runs) {
            int mold = problem.moldIndex(run.mold());
            int piece = problem.pieceIndex(run.piece());
            int machine = problem.machineIndex(run.machine());
            if (mold >= 0 && piece >= 0 && plan.fits(mold, machine)) {
                if (plan.machineOf(mold) == NOWHERE) {
                    plan.mount(mold, machine);
                }
                plan.setQuantity(
                        mold, piece, plan.quantity(mold, piece) + run.quantity().longValue());
            }
        }
        return plan;
    }

    @Override
    public MoldsProblem problem() {
        return plant.problem();
    }

    @Override
    public int machineOf(int mold) {
        return mounts.machineOf[mold];
    }

    @Override
    public boolean fits(int mold, int machine) {
        return plant.fits(mold, machine);
    }

    @Override
    public boolean makes(int mold, int piece) {
        return plant.pair(mold, piece) != NOWHERE;
    }

    @Override
    public long quantity(int mold, int piece) {
        return makes(mold, piece) ? quantity(plant.pair(mold, piece)) : 0;
    }

    @Override
    public void mount(int mold, int machine) {
        if (machine != NOWHERE && !fits(mold, machine)) {
            throw new IllegalArgumentException(
                    "Mold " + mold + " does not fit machine " + machine + ". Ask fits first.");
        }
        stop(mold);
        mounts.put(mold, machine);
    }

    @Override
    public long setQuantity(int mold, int piece, long wanted) {
        return makes(mold, piece) ? set(plant.pair(mold, piece), wanted) : 0;
    }

    @Override
    public void fill(int machine) {
        int count = gather(machine, pair -> unmet[plant.pieceOf[pair]] > 0);
        for (int i = 0; i < count; i++) {
            set(gathered[i], Long.MAX_VALUE);
        }
    }

    @Override
    public long value() {
        return (long) value[0];
    }

    /** Undoes every edit since the last commit. */
    public void rollBack() {
        undoLog.rollBack();
    }

    /** The quantity of a piece that each mold makes. */
    public Lots lots(int piece) {
        if (unmet(piece) == plant.demand[piece]) {
            return Lots.NONE;
        }
        List<Lots.Lot> lots = new ArrayList<>();
        for (int pair : plant.pairsOfPiece[piece]) {
            if (quantity[pair] > 0) {
                lots.add(new Lots.Lot(plant.moldOf[pair], quantity(pair)));
            }
        }
        return new Lots(lots);
    }

    /** Lists the runs by machine and then by mold, in decreasing order of value per hour. */
    public MoldsPlan toPlan() {
        MoldsProblem problem = problem();
        List<Batch> runs = new ArrayList<>();
        for (int machine = 0; machine < plant.machines; machine++) {
            String id = problem.machines().get(machine).id();
            Arrays.stream(runsOn(machine))
                    .map(pair -> plant.moldOf[pair])
                    .distinct()
                    .flatMap(mold -> Arrays.stream(plant.pairsOfMold[mold]))
                    .filter(pair -> quantity[pair] > 0)
                    .forEach(pair -> runs.add(Batch.untimed(
                            id,
                            problem.molds().get(plant.moldOf[pair]).id(),
                            problem.pieces().get(plant.pieceOf[pair]).id(),
                            BigDecimal.valueOf(quantity(pair)))));
        }
        return MoldsPlan.earliest(problem, runs);
    }

    long quantity(int pair) {
        return (long) quantity[pair];
    }

    long unmet(int piece) {
        return (long) unmet[piece];
    }

    double free(int machine) {
        return plant.available[machine] - load[machine];
    }

    boolean isRunning(int mold) {
        return running[mold] > 0;
    }

    int machineOfPair(int pair) {
        return machineOf(plant.moldOf[pair]);
    }

    /** The setup time that the pair, and its mold if that is idle, would need before making the first unit. */
    double pendingSetup(int pair) {
        int mold = plant.moldOf[pair];
        return quantity[pair] > 0 ? 0 : plant.pairSetup[pair] + (isRunning(mold) ? 0 : plant.moldSetup[mold]);
    }

    /** Sets a pair's quantity as near to {@code wanted} as demand and machine time allow, and returns the result. */
    long set(int pair, long wanted) {
        int machine = machineOfPair(pair);
        long old = quantity(pair);
        if (machine == NOWHERE || wanted == old) {
            return old;
        }
        int piece = plant.pieceOf[pair];
        int mold = plant.moldOf[pair];
        double entry = pendingSetup(pair);
        long room = Math.min(unmet(piece), plant.piecesIn(free(machine) - entry, pair, machine));
        long change = Math.min(Math.max(0, wanted) - old, room);
        if (change != 0) {
            undoLog.add(quantity, pair, (double) change);
            undoLog.add(unmet, piece, (double) -change);
            undoLog.add(value, 0, (double) (change * plant.weight[piece]));
            undoLog.set(running, mold, running[mold] + (old == 0 ? 1 : 0) - (old + change == 0 ? 1 : 0));
            undoLog.add(load, machine, entry + change * plant.unitTime[pair] - pendingSetup(pair));
        }
        return old + change;
    }

    /** Sets every quantity on a machine to zero. Its molds stay mounted. */
    void empty(int machine) {
        for (int mold = mounts.first[machine]; mold != NOWHERE; mold = mounts.next[mold]) {
            stop(mold);
        }
        undoLog.set(load, machine, 0);
    }

    /** The pairs with a positive quantity on a machine, in decreasing order of value per hour. */
    int[] runsOn(int machine) {
        return pairsOn(machine, pair -> quantity[pair] > 0);
    }

    int[] pairsOn(int machine, IntPredicate wanted) {
        return Arrays.copyOf(gathered, gather(machine, wanted));
    }

    /** Makes this plan a copy of another, and commits. */
    void load(Allocation other) {
        load(other.mounts.machineOf, other.quantity);
        undoLog.commit();
    }

    /**
     * Replaces the plan by these mounts and quantities, rounded down. A quantity within 1e-6 of a whole number reaches
     * it.
     */
    void load(int[] machineOf, double[] quantities) {
        IntStream.range(0, plant.machines).forEach(this::empty);
        for (int mold = 0; mold < plant.molds; mold++) {
            mounts.put(mold, machineOf[mold]);
        }
        for (int pair = 0; pair < plant.pairs; pair++) {
            set(pair, (long) (quantities[pair] + 1e-6));
        }
    }

    private void stop(int mold) {
        for (int i = 0; isRunning(mold); i++) {
            set(plant.pairsOfMold[mold][i], 0);
        }
    }

    /** Writes the wanted pairs of a machine to the buffer, in decreasing order of value per hour, and counts them. */
    private int gather(int machine, IntPredicate wanted) {
        int count = 0;
        for (int mold = mounts.first[machine]; mold != NOWHERE; mold = mounts.next[mold]) {
            for (int pair : plant.pairsOfMold[mold]) {
                if (wanted.test(pair)) {
                    gathered[count++] = pair;
                }
            }
        }
        Arrays.sort(gathered, 0, count);
        return count;
    }
}
