package dev.telar.parallel.search.papers;

import dev.telar.parallel.search.Rebuilder;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;

/** Sotelo's iterated greedy: iterations of a {@link Rebuilder}, of which only strict gains are kept. */
public final class IteratedGreedy implements Improver {

    private final Schedule plan;
    private final Rebuilder rebuilder;
    private final RandomGenerator random;

    public IteratedGreedy(Instance instance, Queues start, Rebuilder rebuilder, RandomGenerator random) {
        this.rebuilder = rebuilder;
        this.random = random;
        plan = new Schedule(instance, start.withoutEmptyLots());
    }

    @Override
    public void run(BooleanSupplier stop) {
        for (long work = 0; work < BATCH && !stop.getAsBoolean(); work += rebuilder.work()) {
            plan.edits().begin();
            if (!rebuilder.rebuild(plan, random, stop)) {
                plan.edits().undo(plan);
            }
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }

    @Override
    public Queues best() {
        return plan.queues();
    }

    @Override
    public long bestCost() {
        return plan.cost();
    }
}
