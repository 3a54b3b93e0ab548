package dev.telar.hedging.solver;

import dev.telar.hedging.model.PriorityEditor;
import java.util.random.RandomGenerator;

/** Moves a random part to its best priority. */
public final class BestInsertion extends HedgingMove {

    @Override
    protected void edit(PriorityEditor parts, RandomGenerator random) {
        parts.insertAtBest(parts.remove(random.nextInt(parts.size())));
    }
}
