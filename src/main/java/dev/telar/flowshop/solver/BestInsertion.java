package dev.telar.flowshop.solver;

import dev.telar.flowshop.model.SequenceEditor;
import java.util.random.RandomGenerator;

/** Moves a random job to its best position. */
public final class BestInsertion extends FlowShopMove {

    @Override
    protected void edit(SequenceEditor jobs, RandomGenerator random) {
        jobs.insertAtBest(jobs.remove(random.nextInt(jobs.size())));
    }
}
