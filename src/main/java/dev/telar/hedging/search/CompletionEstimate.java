package dev.telar.hedging.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What it costs to complete a set of parts with the others in a given order. */
final class CompletionEstimate {

    private final Parts parts;
    private final int[] order;
    /** By position in the order: the part as a member of sets. */
    private final int[] member;
    /** By position: the cost from there on. */
    private final long[] tailCost;

    private final long[] loadBefore;
    private long work;

    CompletionEstimate(Parts parts, int[] partOf, int[] order) {
        this.parts = parts;
        this.order = order;
        int[] memberOfPart = new int[partOf.length];
        IntStream.range(0, partOf.length).forEach(i -> memberOfPart[partOf[i]] = i);
        member = Arrays.stream(order).map(part -> memberOfPart[part]).toArray();
        loadBefore = new long[order.length + 1];
        tailCost = new long[order.length + 1];
        for (int position = 0; position < order.length; position++) {
            loadBefore[position + 1] = loadBefore[position] + parts.load(order[position]);
        }
        for (int position = order.length - 1; position >= 0; position--) {
            tailCost[position] = tailCost[position + 1] + parts.cost(order[position], loadBefore[position]);
        }
    }

    /** Beyond the set's last member in the order, and before its first gap, nothing differs from the order itself. */
    long cost(Layer layer, int set, int size) {
        int reach = size;
        for (int position = size, found = gapsBefore(layer, set, size); found > 0; position++) {
            found -= layer.contains(set, member[position]) ? 1 : 0;
            reach = position + 1;
        }
        long cost = tailCost[reach];
        long end = loadBefore[reach];
        for (int position = reach - 1, gaps = reach - size; gaps > 0; position--) {
            if (!layer.contains(set, member[position])) {
                end -= parts.load(order[position]);
                cost += parts.cost(order[position], end);
                gaps--;
            }
        }
        work += size / 4 + 2L * (reach - size) + 20;
        return cost;
    }

    /** The work since the last call, in evaluations of a cost. */
    long takeWork() {
        long done = work;
        work = 0;
        return done;
    }

    private int gapsBefore(Layer layer, int set, int size) {
        int gaps = 0;
        for (int position = 0; position < size; position++) {
            gaps += layer.contains(set, member[position]) ? 0 : 1;
        }
        return gaps;
    }
}
