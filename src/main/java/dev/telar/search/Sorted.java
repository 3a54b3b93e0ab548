package dev.telar.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts jobs by a number. */
public final class Sorted {

    private Sorted() {}

    /** Returns a copy, stably sorted by rising key. It avoids boxing, so it is fast even before the JIT compiles it. */
    public static int[] by(int[] items, IntToDoubleFunction key) {
        double[] keys = new double[items.length];
        Arrays.setAll(keys, i -> key.applyAsDouble(items[i]));
        double[] ranked = keys.clone();
        Arrays.sort(ranked);
        long[] packed = new long[items.length];
        // Pack each rank with its index. A binary search gives equal keys the same rank, so the index breaks ties.
        Arrays.setAll(packed, i -> (long) Arrays.binarySearch(ranked, keys[i]) << Integer.SIZE | i);
        Arrays.sort(packed);
        return Arrays.stream(packed).mapToInt(entry -> items[(int) entry]).toArray();
    }
}
