package dev.telar.flowshop.solver;

import dev.telar.search.ChainOrder;
import dev.telar.solver.Rewrite;
import java.util.function.BiConsumer;

/** Turns an order of the jobs into a move that writes their predecessors. */
final class Resequence {

    private static final BiConsumer<ChainedJob, Link> PREVIOUS = ChainedJob::setPrevious;

    private Resequence() {}

    static Rewrite<FlowShopSolution> to(int[] order, FlowShopSolution solution, String kind) {
        if (!ChainOrder.isPermutation(order, solution.shop().problem().jobs().size())) {
            throw new IllegalStateException(kind + " left a job out. Insert every job that it removes, once.");
        }
        Rewrite<FlowShopSolution> move = new Rewrite<>(kind);
        for (int position = 0; position < order.length; position++) {
            Link previous = solution.link(position == 0 ? -1 : order[position - 1]);
            if (!previous.equals(solution.job(order[position]).previous())) {
                move.set(solution.job(order[position]), ChainedJob.PREVIOUS, PREVIOUS, previous);
            }
        }
        return move;
    }
}
