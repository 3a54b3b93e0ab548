package dev.telar.hedging.search;

import java.util.Arrays;

/**
 * One stage of the {@link SubsetProgram}: the sets of one size, each with the cost of the best order found for it. A
 * set is stored as {@code words} longs of bits, and a hash table with linear probing merges equal sets.
 */
final class Layer {

    private static final int FREE = -1;

    final int words;
    long[] bits;
    long[] cost;
    long[] load;
    /** For each set, its predecessor in the previous layer, and the member that was added to that. */
    int[] parent;

    int[] member;
    int size;
    private int[] table;

    Layer(int words) {
        this.words = words;
        bits = new long[2 * words];
        cost = new long[2];
        load = new long[2];
        parent = new int[2];
        member = new int[2];
        table = new int[] {FREE, FREE, FREE, FREE};
    }

    /** Estimates the memory that a set takes while its layer is in use. */
    static int bytesPerSet(int words) {
        return 2 * (Long.BYTES * words + 40);
    }

    /** Returns the layer that holds only the empty set. */
    static Layer first(int words) {
        Layer layer = new Layer(words);
        layer.size = 1;
        return layer;
    }

    boolean contains(int set, int element) {
        return (bits[set * words + (element >>> 6)] & (1L << element)) != 0;
    }

    /**
     * Returns the first element, at or after {@code from}, that the set lacks. A spare last bit ensures there is one.
     */
    int nextAbsent(int set, int from) {
        int word = from >>> 6;
        long out = ~bits[set * words + word] & (-1L << from);
        while (out == 0) {
            out = ~bits[set * words + ++word];
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(out);
    }

    /** Records a way to reach a set of the previous layer plus one member, unless a better one is known. */
    void offer(Layer previous, int from, int added, long newCost, long newLoad) {
        if (size == cost.length) {
            grow();
        }
        System.arraycopy(previous.bits, from * words, bits, size * words, words);
        bits[size * words + (added >>> 6)] |= 1L << added;
        int set = index(size);
        if (set == size) {
            size++;
        } else if (cost[set] <= newCost) {
            return;
        }
        cost[set] = newCost;
        load[set] = newLoad;
        parent[set] = from;
        member[set] = added;
    }

    /** Drops all sets but these, which must be in rising order. */
    void keep(int[] sets) {
        for (int i = 0; i < sets.length; i++) {
            System.arraycopy(bits, sets[i] * words, bits, i * words, words);
            cost[i] = cost[sets[i]];
            load[i] = load[sets[i]];
            parent[i] = parent[sets[i]];
            member[i] = member[sets[i]];
        }
        size = sets.length;
        reindex();
    }

    private void grow() {
        bits = Arrays.copyOf(bits, 2 * size * words);
        cost = Arrays.copyOf(cost, 2 * size);
        load = Arrays.copyOf(load, 2 * size);
        parent = Arrays.copyOf(parent, 2 * size);
        member = Arrays.copyOf(member, 2 * size);
        table = new int[4 * size];
        reindex();
    }

    private void reindex() {
        Arrays.fill(table, FREE);
        for (int set = 0; set < size; set++) {
            index(set);
        }
    }

    /** Returns the stored set with the same members. If there is none, this set is entered and returned. */
    private int index(int set) {
        long hash = 0;
        for (int word = set * words; word < (set + 1) * words; word++) {
            hash = (hash ^ bits[word]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        for (int slot = (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 33); ; slot++) {
            int other = table[slot & (table.length - 1)];
            if (other == FREE) {
                table[slot & (table.length - 1)] = set;
                return set;
            }
            if (Arrays.equals(bits, set * words, (set + 1) * words, bits, other * words, (other + 1) * words)) {
                return other;
            }
        }
    }
}
