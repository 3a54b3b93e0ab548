package dev.telar.flowshop.search;

import java.util.Arrays;

/** Keeps the candidates of lowest rank, up to the width of the beam. Of equal ranks, the first offered is kept. */
final class BeamCandidates {

    /** The memory for each unit of width. The arrays hold up to twice the width before they are trimmed. */
    static final int BYTES_PER_CANDIDATE = 2 * (Integer.BYTES + 2 * Double.BYTES);

    int[] ids = {};
    int size;
    /** Whether any candidate has been discarded. */
    boolean dropped;

    private double[] ranks = {};
    private double[] sorted = {};
    private int width;
    private double cutoff;

    void clear(int newWidth) {
        width = newWidth;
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
            int capacity = Math.min(2 * width, Math.max(64, 2 * size));
            ids = Arrays.copyOf(ids, capacity);
            ranks = Arrays.copyOf(ranks, capacity);
            sorted = new double[capacity];
        }
        ids[size] = id;
        ranks[size++] = rank;
        if (size == 2 * width) {
            trim();
        }
    }

    void offerAll(BeamCandidates other) {
        dropped |= other.dropped;
        for (int i = 0; i < other.size; i++) {
            offer(other.ids[i], other.ranks[i]);
        }
    }

    /** Discards all but the best. They stay in the order offered, which keeps the children of a node together. */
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
