package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.search.Threads;
import java.util.function.BooleanSupplier;

/** A search by rounds, each of which runs on every thread and is measured in moves, never in time. */
public interface Annealing {

    /** Factors on the first and the last temperature, the number of threads, and the seed. */
    record Tuning(double startHeat, double endHeat, int threads, long seed) {}

    /**
     * The fastest search that knows all of the problem's rules and terms. Every thread asks {@code stop} often, and
     * ends its round when told to.
     */
    static Annealing of(Instance instance, Queues start, Tuning tuning, Threads threads, BooleanSupplier stop) {
        if (SingleMachineSequence.suits(instance)) {
            return new MemeticAnnealing(instance, start, tuning, threads, stop);
        }
        return PricedAnnealing.SUPPORT.covers(instance.features)
                ? new PricedAnnealing(instance, start, tuning, threads, stop)
                : new GeneralAnnealing(instance, start, tuning, threads, stop);
    }

    /** One round, when this share of the budget is used. Returns the moves that it tried. */
    long round(double budgetUsed);

    Queues best();

    long bestCost();
}
