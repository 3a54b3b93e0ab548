package dev.telar.hedging.search;

import dev.telar.search.Sorted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Dynamic programming over the sets of parts that hold the highest priorities (Corominas, Griñó and Pastor, 2004). The
 * cost J(j, S) of part j depends only on the set S of parts before it, so the least cost of a set is
 *
 * <pre>f(S) = min over j in S of (f(S - j) + J(j, S - j))</pre>
 *
 * <p>The program visits all sets or, if it is <em>restricted</em>, only those closed under the {@link Precedence} rule.
 * It skips an order that would be improved by swapping its last two parts.
 *
 * <p>A layer that outgrows the width keeps the sets with the least f(S) plus {@link CompletionEstimate}. The program is
 * then a beam search, and no longer exact.
 */
final class SubsetProgram {

    /** A layer that is being built may hold this many times the width before it is pruned. */
    private static final int OVERFLOW_FACTOR = 3;

    private final Parts parts;
    private final boolean restricted;
    private final int width;
    /** The part for each member. Sets number their members in the precedence rule's topological order. */
    private final int[] partOf;
    /** For each member, its cost x demand, and the largest such value from that member on. */
    private final double[] weightedDemand;

    private final double[] maxWeightedDemandFrom;
    private final CompletionEstimate completion;
    private final List<int[]> parents = new ArrayList<>();
    private final List<int[]> members = new ArrayList<>();
    private Layer layer;
    private Layer next;
    private int expanded;
    private boolean exact = true;
    private long work;

    SubsetProgram(Parts parts, boolean restricted, int width, int[] guidingOrder) {
        this.parts = parts;
        this.restricted = restricted;
        this.width = width;
        partOf = Precedence.topologicalOrder(parts);
        weightedDemand = Arrays.stream(partOf)
                .mapToDouble(part -> parts.weightedDemand[part])
                .toArray();
        maxWeightedDemandFrom = weightedDemand.clone();
        for (int i = partOf.length - 2; i >= 0; i--) {
            maxWeightedDemandFrom[i] = Math.max(weightedDemand[i], maxWeightedDemandFrom[i + 1]);
        }
        completion = new CompletionEstimate(parts, partOf, guidingOrder);
        layer = Layer.first(words(parts));
        next = new Layer(layer.words);
    }

    /** Returns the greatest width that fits in the given memory. */
    static int maxWidth(Parts parts, long bytes) {
        long perSet = 2L * Integer.BYTES * parts.count + 2L * OVERFLOW_FACTOR * Layer.bytesPerSet(words(parts));
        return (int) Math.max(1, Math.min(bytes / perSet, Integer.MAX_VALUE / (8 * OVERFLOW_FACTOR * words(parts))));
    }

    boolean isDone() {
        return parents.size() == parts.count;
    }

    /** Whether no set has been dropped. */
    boolean isExact() {
        return exact;
    }

    /** Continues for about the given number of evaluations of a cost. */
    void advance(long evaluations) {
        for (long until = work + evaluations; work < until && !isDone(); ) {
            expand(expanded++);
            if (next.size > OVERFLOW_FACTOR * width || (expanded == layer.size && next.size > width)) {
                prune();
            }
            if (expanded == layer.size) {
                parents.add(Arrays.copyOf(next.parent, next.size));
                members.add(Arrays.copyOf(next.member, next.size));
                layer = next;
                next = new Layer(layer.words);
                expanded = 0;
            }
        }
    }

    /** The best order, once the program is done. */
    int[] order() {
        int[] order = new int[parts.count];
        for (int position = order.length - 1, set = 0; position >= 0; position--) {
            order[position] = partOf[members.get(position)[set]];
            set = parents.get(position)[set];
        }
        return order;
    }

    private static int words(Parts parts) {
        return parts.count / Long.SIZE + 1;
    }

    /**
     * Extends a set by each member that may come next. Under the rule, a member may come next only if its cost x demand
     * is above that of every earlier member that the set lacks.
     */
    private void expand(int set) {
        double highest = 0;
        int firstAbsent = -1;
        boolean extended = false;
        for (int member = layer.nextAbsent(set, 0);
                member < partOf.length;
                member = layer.nextAbsent(set, member + 1), work++) {
            firstAbsent = firstAbsent < 0 ? member : firstAbsent;
            if (maxWeightedDemandFrom[member] <= highest) {
                break;
            }
            if (weightedDemand[member] > highest) {
                highest = restricted ? weightedDemand[member] : highest;
                extend(set, member);
                extended = true;
            }
        }
        // Parts whose cost x demand is 0 cost nothing at any priority, so they come last, in any order.
        if (!extended) {
            extend(set, firstAbsent);
        }
    }

    private void extend(int set, int member) {
        int part = partOf[member];
        long load = layer.load[set];
        long cost = parts.cost(part, load);
        // Once sets have been pruned, this dominance test could reject every extension, so it is skipped.
        // The margin of 2 allows for the rounding of the four costs.
        if (exact && !parents.isEmpty()) {
            int last = partOf[layer.member[set]];
            long before = load - parts.load(last);
            long swapped = parts.cost(part, before) + parts.cost(last, before + parts.load(part));
            if (swapped + 2 < parts.cost(last, before) + cost
                    && (!restricted || !precedes(layer.member[set], member))) {
                return;
            }
        }
        next.offer(layer, set, member, layer.cost[set] + cost, load + parts.load(part));
        work += 4 + layer.words;
    }

    private boolean precedes(int member, int other) {
        return member < other && weightedDemand[member] >= weightedDemand[other];
    }

    private void prune() {
        int depth = parents.size() + 1;
        int[] ranked = Sorted.by(IntStream.range(0, next.size).toArray(), set ->
                (double) (next.cost[set] + completion.cost(next, set, depth)));
        work += completion.takeWork();
        next.keep(Arrays.stream(ranked).limit(width).sorted().toArray());
        exact = false;
    }
}
