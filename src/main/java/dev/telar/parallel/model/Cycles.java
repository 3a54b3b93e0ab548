package dev.telar.parallel.model;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Finds things that wait for each other. */
final class Cycles {

    private Cycles() {}

    /**
     * One cycle, in which each index comes before the next, and the last before the first; empty if there is none.
     *
     * @param before for each index, those that must come before it
     */
    static List<Integer> find(List<List<Integer>> before) {
        BitSet finished = new BitSet();
        BitSet onPath = new BitSet();
        int[] tried = new int[before.size()];
        Deque<Integer> path = new ArrayDeque<>();
        for (int root = 0; root < before.size(); root = finished.nextClearBit(root)) {
            path.push(root);
            while (!path.isEmpty()) {
                int last = path.element();
                onPath.set(last);
                if (tried[last] == before.get(last).size()) {
                    finished.set(last);
                    onPath.clear(path.pop());
                    continue;
                }
                int earlier = before.get(last).get(tried[last]++);
                if (onPath.get(earlier)) {
                    return Stream.concat(Stream.of(earlier), path.stream().takeWhile(index -> index != earlier))
                            .toList();
                }
                if (!finished.get(earlier)) {
                    path.push(earlier);
                }
            }
        }
        return List.of();
    }
}
