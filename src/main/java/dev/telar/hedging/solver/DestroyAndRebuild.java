package dev.telar.hedging.solver;

import dev.telar.hedging.model.PriorityEditor;
import dev.telar.solver.CustomProperty;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Removes a few parts of consecutive priorities, and reinserts each at its best priority, in random order. */
public final class DestroyAndRebuild extends HedgingMove {

    private int removals = 4;

    /** How many parts to take out. */
    public void setRemovals(int parts) {
        removals = CustomProperty.inRange(parts, 1, 1_000_000);
    }

    @Override
    protected void edit(PriorityEditor parts, RandomGenerator random) {
        int count = Math.min(removals, parts.size());
        int first = random.nextInt(parts.size() - count + 1);
        int[] removed = new int[count];
        Arrays.setAll(removed, i -> parts.remove(first + random.nextInt(count - i)));
        Arrays.stream(removed).forEach(parts::insertAtBest);
    }
}
