package dev.telar.parallel.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the setup rows that repeat an earlier one. A table may hold a million, so each row's key is one number. */
final class RepeatedSetups {

    private RepeatedSetups() {}

    static BitSet among(List<Setup> setups) {
        Map<String, Map<String, Map<String, Integer>>> sources = new HashMap<>();
        Map<String, Integer> targets = new HashMap<>();
        long[] keys = new long[setups.size()];
        for (int row = 0; row < keys.length; row++) {
            Setup setup = setups.get(row);
            Integer firstRow = row;
            long source = sources.computeIfAbsent(setup.attribute(), attribute -> new HashMap<>())
                    .computeIfAbsent(setup.machine(), machine -> new HashMap<>())
                    .computeIfAbsent(setup.from() == null ? null : spelling(setup, setup.from()), from -> firstRow);
            keys[row] = source << Integer.SIZE | targets.computeIfAbsent(spelling(setup, setup.to()), to -> firstRow);
        }
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        // Equal keys are found at the same index.
        BitSet seen = new BitSet();
        BitSet repeated = new BitSet();
        for (int row = 0; row < keys.length; row++) {
            int index = Arrays.binarySearch(sorted, keys[row]);
            repeated.set(row, seen.get(index));
            seen.set(index);
        }
        return repeated;
    }

    private static String spelling(Setup setup, String value) {
        return setup.attribute() == null ? value : Attributes.spelling(value);
    }
}
