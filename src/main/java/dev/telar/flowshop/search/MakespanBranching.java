package dev.telar.flowshop.search;

import java.util.Arrays;

/**
 * The bidirectional branching of Libralesso, Focke, Secardin and Jost (2022). A child adds one job to the prefix or to
 * the suffix, and its lower bound is
 *
 * <pre>LB = max over machines i of (front[i] + remaining[i] + back[i])</pre>
 *
 * <p>with the terms of {@link Node}. A node branches at the end that has fewer children with LB below the incumbent. In
 * a tie, it takes the end where the sum of those bounds is larger.
 */
final class MakespanBranching extends Branching {

    /**
     * A vector loop evaluates all n jobs, scheduled or not. It takes about as long as the scalar loop does for
     * {@code VECTOR_STARTUP + n / VECTOR_SPEEDUP} jobs.
     */
    private static final int VECTOR_STARTUP = 14;

    private static final int VECTOR_SPEEDUP = 6;

    private final double idleWeight;
    private final int[] totalWork;

    /** For each job, the bound if it is added to the prefix, and if it is added to the suffix. */
    private final int[] forwardBounds;

    private final int[] backwardBounds;
    private final int[] ends;
    private final float[] floatEnds;
    private final float[] busyShares;

    MakespanBranching(Shop shop, double idleWeight) {
        super(shop);
        this.idleWeight = idleWeight;
        totalWork = Arrays.stream(shop.byMachine)
                .mapToInt(times -> Arrays.stream(times).sum())
                .toArray();
        forwardBounds = new int[shop.jobs];
        backwardBounds = new int[shop.jobs];
        ends = new int[shop.jobs];
        floatEnds = new float[shop.jobs];
        busyShares = new float[shop.jobs];
    }

    @Override
    void expand(Node node, long upperBound, boolean ranked) {
        if (isWorthVectorising(node.unscheduledJobs())) {
            boundVectorised(node, true, forwardBounds);
            boundVectorised(node, false, backwardBounds);
        } else {
            boundScalar(node);
        }
        node.forward = prefersForward(node, upperBound);
        int[] bound = node.forward ? forwardBounds : backwardBounds;
        count = 0;
        for (int position = node.from; position < node.to; position++) {
            positions[count] = position;
            bounds[count] = bound[node.order[position]];
            count += bounds[count] < upperBound ? 1 : 0;
        }
        if (ranked) {
            if (isWorthVectorising(count)) {
                busySharesVectorised(node);
            } else {
                busySharesScalar(node);
            }
            rank(node, upperBound);
        }
    }

    private boolean isWorthVectorising(int children) {
        return shop.vectors && children > VECTOR_STARTUP + shop.jobs / VECTOR_SPEEDUP;
    }

    private void boundVectorised(Node node, boolean forward, int[] into) {
        Arrays.fill(ends, 0);
        Arrays.fill(into, 0);
        int[] near = forward ? node.front : node.back;
        int[] far = forward ? node.back : node.front;
        for (int step = 0; step < shop.machines; step++) {
            int i = machine(forward, step);
            VectorLoops.bound(ends, into, shop.byMachine[i], near[i], node.remaining[i] + far[i], shop.jobs);
        }
    }

    private void boundScalar(Node node) {
        for (int position = node.from; position < node.to; position++) {
            int job = node.order[position];
            int[] times = shop.byJob[job];
            int end = 0;
            int length = 0;
            int forward = 0;
            int backward = 0;
            for (int i = 0, k = shop.machines - 1; k >= 0; i++, k--) {
                end = Math.max(end, node.front[i]);
                forward = Math.max(forward, end + node.remaining[i] + node.back[i]);
                end += times[i];
                length = Math.max(length, node.back[k]);
                backward = Math.max(backward, length + node.remaining[k] + node.front[k]);
                length += times[k];
            }
            forwardBounds[job] = forward;
            backwardBounds[job] = backward;
        }
    }

    private boolean prefersForward(Node node, long upperBound) {
        int moreForward = 0;
        long higherForward = 0;
        for (int position = node.from; position < node.to; position++) {
            int forward = forwardBounds[node.order[position]];
            int backward = backwardBounds[node.order[position]];
            moreForward += (forward < upperBound ? 1 : 0) - (backward < upperBound ? 1 : 0);
            higherForward += (forward < upperBound ? forward : 0) - (backward < upperBound ? backward : 0);
        }
        return moreForward < 0 || (moreForward == 0 && higherForward >= 0);
    }

    /**
     * For each job, sums busy time / length over the machines at the end that it extends. Both terms have 1 added, so
     * that an end of length 0 counts as busy.
     */
    private void busySharesVectorised(Node node) {
        Arrays.fill(floatEnds, 0);
        Arrays.fill(busyShares, 0);
        for (int step = 0; step < shop.machines; step++) {
            int i = machine(node.forward, step);
            VectorLoops.busyShare(
                    floatEnds,
                    busyShares,
                    shop.floatTimes[i],
                    length(node, node.forward, i),
                    busy(node, node.forward, i),
                    shop.jobs);
        }
    }

    private void busySharesScalar(Node node) {
        for (int child = 0; child < count; child++) {
            int job = node.order[positions[child]];
            int[] times = shop.byJob[job];
            float end = 0;
            float share = 0;
            for (int step = 0; step < shop.machines; step++) {
                int i = machine(node.forward, step);
                end = Math.max(end, length(node, node.forward, i)) + times[i];
                share += (busy(node, node.forward, i) + times[i]) / end;
            }
            busyShares[job] = share;
        }
    }

    /**
     * Ranks the children. With w the idle weight, the rank is
     *
     * <pre>
     * LB x (a + (1 - a) x w x W)   if w > 0
     * LB / g + W x g               if w = 0
     * </pre>
     *
     * <p>Here a is the share of the jobs that are scheduled, g = (UB - LB) / UB is the gap to the incumbent's cost UB,
     * and W is the sum of idle time / length over all machines at both ends. An end with no job counts as wholly idle,
     * since otherwise a node would be rewarded for never starting it.
     */
    private void rank(Node node, long upperBound) {
        double idleElsewhere = shop.machines;
        boolean otherEndEmpty = node.forward ? node.to == shop.jobs : node.from == 0;
        for (int i = 0; i < shop.machines; i++) {
            idleElsewhere += otherEndEmpty ? 1 : 1 - busy(node, !node.forward, i) / length(node, !node.forward, i);
        }
        double placed = 1 - (node.unscheduledJobs() - 1.0) / shop.jobs;
        for (int child = 0; child < count; child++) {
            double idle = idleElsewhere - busyShares[node.order[positions[child]]];
            double gap = (double) (upperBound - bounds[child]) / upperBound;
            ranks[child] = idleWeight > 0
                    ? bounds[child] * (placed + (1 - placed) * idle * idleWeight)
                    : bounds[child] / gap + idle * gap;
        }
    }

    private int machine(boolean forward, int step) {
        return forward ? step : shop.machines - 1 - step;
    }

    private static float length(Node node, boolean prefix, int machine) {
        return 1 + (prefix ? node.front[machine] : node.back[machine]);
    }

    private float busy(Node node, boolean prefix, int machine) {
        return 1
                + (prefix
                        ? node.prefixWork[machine]
                        : totalWork[machine] - node.prefixWork[machine] - node.remaining[machine]);
    }
}
