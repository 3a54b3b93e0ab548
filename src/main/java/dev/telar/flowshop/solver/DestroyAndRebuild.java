package dev.telar.flowshop.solver;

import dev.telar.flowshop.model.SequenceEditor;
import dev.telar.solver.CustomProperty;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Removes a few random jobs and reinserts each at its best position, as one iteration of iterated greedy does. */
public final class DestroyAndRebuild extends FlowShopMove {

    private int removals = 4;

    /** How many jobs to take out. */
    public void setRemovals(int jobs) {
        removals = CustomProperty.inRange(jobs, 1, 1_000_000);
    }

    @Override
    protected void edit(SequenceEditor jobs, RandomGenerator random) {
        int[] removed = new int[Math.min(removals, jobs.size())];
        Arrays.setAll(removed, i -> jobs.remove(random.nextInt(jobs.size())));
        Arrays.stream(removed).forEach(jobs::insertAtBest);
    }
}
