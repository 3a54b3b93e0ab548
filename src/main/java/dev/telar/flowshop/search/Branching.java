package dev.telar.flowshop.search;

/** How a tree search extends a node under one objective. Each thread has its own, since it holds the children. */
abstract class Branching {

    final Shop shop;
    /**
     * The last node's children that could beat the incumbent: the job's position, a bound, and a rank, lowest first.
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

    /** Finds the node's children with bounds below {@code upperBound}. A last child's bound is its cost. */
    abstract void expand(Node node, long upperBound, boolean ranked);

    void place(Node parent, int position, Node child) {
        child.place(shop, parent, position);
    }
}
