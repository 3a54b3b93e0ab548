package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import java.util.function.BooleanSupplier;

/**
 * A simulated annealing whose batches are called rounds. A round uses every thread, and its length is a number of
 * moves.
 */
public interface Annealing extends ResumableSearch<Queues> {

    /** Factors on the first and the last temperature, the number of threads, and the seed. */
    record Tuning(double startHeat, double endHeat, int threads, long seed) {}

    /**
     * The fastest search that knows all of the problem's rules and terms. Every thread asks {@code stop} often, and
     * ends its round when told to.
     */
    static Annealing of(Instance instance, Queues start, Tuning tuning, Threads threads, BooleanSupplier stop) {
        if (instance.isCoupled) {
            return new CoupledAnnealing(instance, start, tuning, threads, stop);
        }
        if (SingleMachineSequence.suits(instance)) {
            return new MemeticAnnealing(instance, start, tuning, threads, stop);
        }
        return PricedAnnealing.SUPPORT.covers(instance.features)
                ? new PricedAnnealing(instance, start, tuning, threads, stop)
                : new GeneralAnnealing(instance, start, tuning, threads, stop);
    }
}
