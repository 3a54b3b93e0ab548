package dev.telar.flowshop.search;

import dev.telar.search.ResumableSearch;
import dev.telar.search.Threads;
import java.util.function.BooleanSupplier;

/** A flow shop search that improves an {@link Incumbent}. Several searches can take turns on the same one. */
public abstract class IncumbentSearch implements ResumableSearch<int[]> {

    /** The work of one batch on each thread, as a number of operations timed. It takes about 20 ms. */
    static final long BATCH_WORK = 20_000_000;

    /** What the searches of one phase share. Threads poll {@code stop}, and leave the batch once it returns true. */
    public record Context(
            Shop shop, Incumbent incumbent, int threadCount, Threads threads, long seed, BooleanSupplier stop) {}

    final Context context;
    final Shop shop;
    final Incumbent incumbent;

    IncumbentSearch(Context context) {
        this.context = context;
        shop = context.shop();
        incumbent = context.incumbent();
    }

    @Override
    public final int[] best() {
        return incumbent.order;
    }

    @Override
    public final long bestCost() {
        return shop.exactCost(incumbent.order);
    }

    @Override
    public final long bound() {
        return shop.inTicks(incumbent.bound);
    }

    @Override
    public boolean isDone() {
        return incumbent.bound >= incumbent.cost;
    }
}
