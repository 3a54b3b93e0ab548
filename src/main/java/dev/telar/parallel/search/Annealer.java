package dev.telar.parallel.search;

import dev.telar.search.FastRandom;
import dev.telar.search.IndexSet;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** One thread's simulated annealing, a round at a time, on some of a plan's machines. */
final class Annealer {

    /** Moves are tried in short calls, which the JIT compiles better than one long loop. */
    static final int STRIDE = 500;

    /** Renewing so many slots after a move counts as one more, so that a round on long queues stays short. */
    private static final int SLOTS_PER_MOVE = 100;

    private final Floor floor;
    private final FastRandom random;
    private final Proposer proposer;
    /** The best queues of the round, with the quantity of each lot in them. */
    private final int[][] bestLots;

    private final int[] bestSizes;
    private final long[] bestQuantities;
    private final IndexSet changedSinceBest;

    private final BooleanSupplier stop;

    Annealer(Instance instance, long seed, BooleanSupplier stop) {
        this.stop = stop;
        floor = new Floor(instance);
        random = new FastRandom(seed);
        proposer = new Proposer(floor, random);
        bestLots = new int[instance.machines][0];
        bestSizes = new int[instance.machines];
        bestQuantities = new long[instance.lots.count];
        changedSinceBest = new IndexSet(instance.machines);
    }

    /** Tries so many moves on these machines, unless told to stop. The plan is only read, and must have been timed. */
    void run(Schedule plan, int[] machines, Totals reference, Heat heat, int moves) {
        floor.load(plan, machines, reference, heat);
        changedSinceBest.clear();
        Arrays.stream(machines).forEach(changedSinceBest::add);
        keepAsBest();
        double best = floor.cost();
        for (int done = 0;
                done + floor.slotsRenewed / SLOTS_PER_MOVE < moves && floor.lots.size() > 0 && !stop.getAsBoolean();
                done += STRIDE) {

            best = tryMoves(heat.temperature(), best);
        }
    }

    /** What the guide makes of its machines as they are now. */
    double value() {
        return floor.value();
    }

    /** Writes its machines' queues, and the quantities in them: as they are now, or at the round's lowest cost. */
    void write(boolean atBest, int[][] lots, long[] quantities) {
        for (int i = 0; i < floor.machines.size(); i++) {
            int machine = floor.machines.get(i);
            lots[machine] = atBest ? Arrays.copyOf(bestLots[machine], bestSizes[machine]) : floor.lanes[machine].lots();
            for (int lot : lots[machine]) {
                quantities[lot] = atBest ? bestQuantities[lot] : floor.quantities[lot];
            }
        }
    }

    /** One stride. Returns the lowest cost that is known after it. */
    double tryMoves(double temperature, double bestSoFar) {
        double best = bestSoFar;

        for (int move = 0; move < STRIDE; move++) {
            // Drawing the tolerated loss first lets a valuation stop as soon as it is exceeded.
            double tolerated = temperature * random.nextExponential();
            if (proposer.propose() && floor.change(tolerated) <= tolerated) {
                floor.commit();

                floor.addChanged(changedSinceBest);
                double cost = floor.cost();
                if (cost < best) {
                    best = cost;
                    keepAsBest();
                }
            }
        }
        return best;
    }

    private void keepAsBest() {
        for (int i = 0; i < changedSinceBest.size(); i++) {
            Lane lane = floor.lanes[changedSinceBest.get(i)];
            if (bestLots[lane.machine].length < lane.size) {
                bestLots[lane.machine] = new int[2 * lane.size];
            }
            bestSizes[lane.machine] = lane.size;
            for (int position = 1; position <= lane.size; position++) {
                Item item = lane.item(position);
                bestLots[lane.machine][position - 1] = item.lot;
                bestQuantities[item.lot] = item.quantity;
            }
        }
        changedSinceBest.clear();
    }
}
