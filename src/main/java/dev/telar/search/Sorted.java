package dev.telar.search;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts jobs by a number. */
public final class Sorted {

    private Sorted() {}

    /** A copy in rising order of the key; equal keys keep their order. It boxes nothing, to be quick from the start. */
    public static int[] by(int[] items, IntToDoubleFunction key) {
        double[] keys = new double[items.length];
        Arrays.setAll(keys, i -> key.applyAsDouble(items[i]));
        double[] ranked = keys.clone();
        Arrays.sort(ranked);
        long[] packed = new long[items.length];
        // A binary search finds the same place for equal keys, and that is all a rank needs.
        Arrays.setAll(packed, i -> (long) Arrays.binarySearch(ranked, keys[i]) << Integer.SIZE | i);
        Arrays.sort(packed);
        return Arrays.stream(packed).mapToInt(entry -> items[(int) entry]).toArray();
    }
}
