package dev.telar.flowshop.search;

/**
 * The best sequence and the best lower bound that the searches of a phase have found. Costs are in the shop's steps.
 */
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

    /** Keeps a complete sequence if it is better. The caller must not change the array afterwards. */
    void offer(int[] candidate) {
        long candidateCost = shop.cost(candidate);
        if (candidateCost < cost) {
            order = candidate;
            cost = candidateCost;
        }
    }

    /** Records that the incumbent is optimal. */
    void prove() {
        bound = cost;
    }
}
