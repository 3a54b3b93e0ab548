package dev.telar.molds.solver;

import dev.telar.molds.search.Allocation;
import dev.telar.molds.search.Exchanges;
import dev.telar.solver.CustomProperty;
import java.util.random.RandomGenerator;

/** Rotates random pieces among their molds. A count of 2 is a swap, and 3 a 3-exchange. See {@link Exchanges}. */
public final class PieceExchange extends AllocationMove {

    private int count = 2;

    public void setCount(int pieces) {
        count = CustomProperty.inRange(pieces, 2, 10);
    }

    @Override
    void change(Allocation plan, RandomGenerator random) {
        Exchanges.rotateRandomPieces(plan, count, random);
    }
}
