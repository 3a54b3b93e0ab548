package dev.telar.molds.solver;

import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Push;
import java.util.random.RandomGenerator;

/** Makes more of a piece in one mold, which it mounts if need be, and refills what gives way. See {@link Push}. */
public final class QuantityPush extends AllocationMove {

    @Override
    void change(Allocation plan, RandomGenerator random) {
        Push.random(plan, random);
    }
}
