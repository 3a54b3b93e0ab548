package dev.telar.hedging.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Estimates the cost to go of a set in the {@link SubsetProgram}: the cost of the parts that the set lacks, if they
 * follow it in the order of a known good plan.
 */
final class CompletionEstimate {

    private final Parts parts;
    private final int[] order;
    /** For each position of the good order, its part's number as a member of sets. */
    private final int[] member;
    /** For each position, the cost of the good order from there on. */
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

    /**
     * The parts after the set's last member in the good order cost what they do in that order. So only the
     * <em>gaps</em> are evaluated, which are the parts before that member that the set lacks.
     */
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

    /** Returns the work since the last call, counted in evaluations of a cost. */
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
