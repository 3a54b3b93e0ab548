package dev.telar.flowshop.search;

/**
 * The branching rule of a tree search for one objective. It holds the children of the node last expanded, so each
 * thread needs its own.
 */
abstract class Branching {

    final Shop shop;
    /**
     * For each of the {@code count} children: the position of its job in the parent's order, its lower bound, and its
     * rank for a beam search, where lower is better.
     */
    final int[] positions;

    final long[] bounds;
    final double[] ranks;
    int count;

    Branching(Shop shop) {
        this.shop = shop;
        positions = new int[shop.jobs];
        bounds = new long[shop.jobs];
        ranks = new double[shop.jobs];
    }

    static Branching of(Shop shop, double idleWeight) {
        return shop.isMakespanOnly()
                ? new MakespanBranching(shop, idleWeight)
                : new FlowTimeBranching(shop, idleWeight);
    }

    /**
     * Finds the children whose bound is below {@code upperBound}, and ranks them if asked. The bound of a complete
     * sequence is its cost.
     */
    abstract void expand(Node node, long upperBound, boolean ranked);

    void place(Node parent, int position, Node child) {
        child.place(shop, parent, position);
    }
}
