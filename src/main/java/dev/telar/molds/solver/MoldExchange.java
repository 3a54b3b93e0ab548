package dev.telar.molds.solver;

import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Exchanges;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/** Rotates random molds among their machines. A count of 2 is a swap, and 3 a 3-exchange. See {@link Exchanges}. */
public final class MoldExchange extends AllocationMove {

    private int count = 2;

    public void setCount(int molds) {
        count = CustomProperty.inRange(molds, 2, 10);
    }

    @Override
    void change(Allocation plan, RandomGenerator random) {
        Exchanges.rotateRandomMolds(plan, count, random);
    }
}
