package dev.telar.molds.solver;

import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Exchanges;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/** Rotates molds among their machines: the paper's swap with two, and its 3-exchange with three. */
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
