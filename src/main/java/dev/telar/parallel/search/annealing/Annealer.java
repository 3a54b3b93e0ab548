package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.FastRandom;
import dev.telar.search.IndexSet;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * One thread's simulated annealing, a round at a time, on some of a plan's machines. A move that raises the
 * {@link SurrogateObjective} by x is accepted with probability exp(-x / T), where T is the temperature.
 */
final class Annealer {

    /** Moves are tried in short calls, which the JIT compiles better than one long loop. */
    static final int STRIDE = 500;

    /** Recomputing this many position summaries counts as one more move, so that a round on long queues stays short. */
    private static final int SUMMARIES_PER_MOVE = 100;

    private final AnnealingState state;
    private final FastRandom random;
    private final MoveSampler moveSampler;
    /** The best queues of the round, with the quantity of each lot in them. */
    private final int[][] bestLots;

    private final int[] bestSizes;
    private final long[] bestQuantities;
    private final IndexSet changedSinceBest;

    private final BooleanSupplier stop;

    Annealer(Instance instance, long seed, BooleanSupplier stop) {
        this.stop = stop;
        state = new AnnealingState(instance);
        random = new FastRandom(seed);
        moveSampler = new MoveSampler(state, random);
        bestLots = new int[instance.machines][0];
        bestSizes = new int[instance.machines];
        bestQuantities = new long[instance.lots.count];
        changedSinceBest = new IndexSet(instance.machines);
    }

    /** Tries so many moves on these machines, unless told to stop. The plan is only read, and must have been timed. */
    void run(Schedule plan, int[] machines, ObjectiveValues reference, AnnealingParameters parameters, int moves) {
        state.load(plan, machines, reference, parameters);
        changedSinceBest.clear();
        Arrays.stream(machines).forEach(changedSinceBest::add);
        keepAsBest();
        double best = state.cost();
        for (int done = 0;
                done + state.summariesRenewed / SUMMARIES_PER_MOVE < moves
                        && state.lots.size() > 0
                        && !stop.getAsBoolean();
                done += STRIDE) {

            best = tryMoves(parameters.temperature(), best);
        }
    }

    /** The surrogate objective of this thread's machines, as they are now. */
    double value() {
        return state.value();
    }

    /** Writes its machines' queues, and the quantities in them: as they are now, or at the round's lowest cost. */
    void write(boolean atBest, int[][] lots, long[] quantities) {
        for (int i = 0; i < state.machines.size(); i++) {
            int machine = state.machines.get(i);
            lots[machine] =
                    atBest ? Arrays.copyOf(bestLots[machine], bestSizes[machine]) : state.sequences[machine].lots();
            for (int lot : lots[machine]) {
                quantities[lot] = atBest ? bestQuantities[lot] : state.quantities[lot];
            }
        }
    }

    /** Tries {@link #STRIDE} moves, and returns the lowest cost that is known after them. */
    double tryMoves(double temperature, double bestSoFar) {
        double best = bestSoFar;

        for (int move = 0; move < STRIDE; move++) {
            // The largest loss to accept is T times an exponential variate. Drawing it first lets the evaluation stop
            // early.
            double tolerated = temperature * random.nextExponential();
            if (moveSampler.propose() && state.change(tolerated) <= tolerated) {
                state.commit();

                state.addChanged(changedSinceBest);
                double cost = state.cost();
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
            MachineSequence sequence = state.sequences[changedSinceBest.get(i)];
            if (bestLots[sequence.machine].length < sequence.size) {
                bestLots[sequence.machine] = new int[2 * sequence.size];
            }
            bestSizes[sequence.machine] = sequence.size;
            for (int position = 1; position <= sequence.size; position++) {
                LotOnMachine item = sequence.item(position);
                bestLots[sequence.machine][position - 1] = item.lot;
                bestQuantities[item.lot] = item.quantity;
            }
        }
        changedSinceBest.clear();
    }
}
