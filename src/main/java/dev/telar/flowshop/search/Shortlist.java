package dev.telar.flowshop.search;

import java.util.Arrays;

/** The best so many of the candidates offered to it, by rank, and of equal ranks the earliest. */
final class Shortlist {

    int[] ids = {};
    int size;
    /** Whether a candidate has been turned away. */
    boolean dropped;

    private double[] ranks = {};
    private double[] sorted = {};
    private int width;
    private double cutoff;

    /** What it takes in memory for each candidate that it may keep. */
    static int bytes() {
        return 2 * (Integer.BYTES + 2 * Double.BYTES);
    }

    void clear(int most) {
        width = most;
        size = 0;
        dropped = false;
        cutoff = Double.POSITIVE_INFINITY;
    }

    void offer(int id, double rank) {
        if (rank >= cutoff) {
            dropped = true;
            return;
        }
        if (size == ids.length) {
            int room = Math.min(2 * width, Math.max(64, 2 * size));
            ids = Arrays.copyOf(ids, room);
            ranks = Arrays.copyOf(ranks, room);
            sorted = new double[room];
        }
        ids[size] = id;
        ranks[size++] = rank;
        if (size == 2 * width) {
            trim();
        }
    }

    void offerAll(Shortlist other) {
        dropped |= other.dropped;
        for (int i = 0; i < other.size; i++) {
            offer(other.ids[i], other.ranks[i]);
        }
    }

    /** Drops all but the best. Those stay in the order they came, which keeps the children of a node together. */
    void trim() {
        if (size <= width) {
            return;
        }
        System.arraycopy(ranks, 0, sorted, 0, size);
        Arrays.sort(sorted, 0, size);
        cutoff = sorted[width - 1];
        int ties = 0;
        while (ties < width && sorted[width - 1 - ties] == cutoff) {
            ties++;
        }
        int kept = 0;
        for (int i = 0; i < size; i++) {
            if (ranks[i] < cutoff || (ranks[i] == cutoff && ties-- > 0)) {
                ids[kept] = ids[i];
                ranks[kept++] = ranks[i];
            }
        }
        size = kept;
        dropped = true;
    }
}
