package dev.telar.molds.solver;

import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Push;
import java.util.random.RandomGenerator;

/** Raises the quantity of one piece in one mold at the expense of others. See {@link Push}. */
public final class QuantityPush extends AllocationMove {

    @Override
    void change(Allocation plan, RandomGenerator random) {
        Push.random(plan, random);
    }
}
