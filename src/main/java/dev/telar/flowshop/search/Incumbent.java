package dev.telar.flowshop.search;

/** The best sequence that any search of a phase has found, and the best bound. Costs are in the shop's steps. */
public final class Incumbent {

    private final Shop shop;
    int[] order;
    long cost;
    long bound;

    public Incumbent(Shop shop, int[] start) {
        this.shop = shop;
        order = start;
        cost = shop.cost(start);
        bound = MachineBound.of(shop);
    }

    /** Keeps a complete sequence if it is better. Nobody may change the array afterwards. */
    void offer(int[] candidate) {
        long candidateCost = shop.cost(candidate);
        if (candidateCost < cost) {
            order = candidate;
            cost = candidateCost;
        }
    }

    /** Records that a search has ruled out every better sequence. */
    void prove() {
        bound = cost;
    }
}
