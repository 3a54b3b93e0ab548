package dev.telar.flowshop.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Beam search: a breadth-first tree search that keeps only the best-ranked nodes of each depth, up to its width. A run
 * that discards no node has seen every sequence that could beat the incumbent, and so proves optimality. The nodes of a
 * depth are divided among the threads.
 */
final class BeamSearch {

    /** Another thread is used for each such amount of work in a depth. Less would not repay waking it. */
    private static final long MIN_SHARED_WORK = 150_000;

    /** One thread's part of a depth. */
    private static final class Slice {
        final Branching branching;
        final BeamCandidates children = new BeamCandidates();
        int[] best = {};
        long bestCost;

        Slice(Branching branching) {
            this.branching = branching;
        }
    }

    private final Shop shop;
    private final IncumbentSearch.Context context;
    private final Node root;
    /** The nodes to expand next. A candidate's id is its parent's index x n + the position of its job. */
    private final BeamCandidates candidates = new BeamCandidates();

    private List<Slice> slices = List.of();
    private List<Node> parents = new ArrayList<>();
    private List<Node> nodes = new ArrayList<>();
    private int width;
    private int depth;
    /** The number of partial sequences evaluated since the owner last reset it. */
    long evaluated;

    private boolean exhaustive;

    BeamSearch(IncumbentSearch.Context context) {
        shop = context.shop();
        this.context = context;
        root = Node.root(shop);
    }

    /** Returns the greatest width at which two depths of nodes and all threads' candidates fit in the given memory. */
    static int maxWidth(Shop shop, int threadCount, long bytes) {
        long each = 2 * Node.bytes(shop) + (threadCount + 1L) * BeamCandidates.BYTES_PER_CANDIDATE;
        return (int) Math.max(1, Math.min(bytes / each, Integer.MAX_VALUE / 2 / (shop.jobs + 1)));
    }

    /** Estimates the work of a whole run, for each unit of width. */
    static long workPerWidth(Shop shop) {
        return (long) shop.jobs * nodeWork(shop);
    }

    void begin(int newWidth, double idleWeight) {
        slices = Stream.generate(() -> new Slice(Branching.of(shop, idleWeight)))
                .limit(context.threadCount())
                .toList();
        width = newWidth;
        depth = 0;
        exhaustive = true;
        candidates.clear(width);
        candidates.offer(0, 0);
    }

    boolean isRunning() {
        return candidates.size > 0;
    }

    /** Expands one depth, and returns the work done. */
    long step() {
        int count = candidates.size;
        while (nodes.size() < count) {
            nodes.add(new Node(shop));
        }
        long work = count * nodeWork(shop);
        int parts = (int) Math.min(Math.min(context.threadCount(), count), 1 + work / MIN_SHARED_WORK);
        long upperBound = context.incumbent().cost;
        context.threads()
                .runAll(IntStream.range(0, parts)
                        .<Runnable>mapToObj(part -> () -> expand(
                                slices.get(part),
                                (int) ((long) count * part / parts),
                                (int) ((long) count * (part + 1) / parts),
                                upperBound))
                        .toList());
        candidates.clear(width);
        for (Slice slice : slices.subList(0, parts)) {
            candidates.offerAll(slice.children);
            if (slice.bestCost < upperBound) {
                context.incumbent().offer(slice.best);
            }
        }
        candidates.trim();
        exhaustive &= !candidates.dropped;
        if (exhaustive && candidates.size == 0) {
            context.incumbent().prove();
        }
        List<Node> spare = parents;
        parents = nodes;
        nodes = spare;
        evaluated += (long) count * (shop.jobs - depth);
        depth++;
        return work;
    }

    private void expand(Slice slice, int from, int to, long upperBound) {
        Branching branching = slice.branching;
        slice.children.clear(width);
        slice.bestCost = upperBound;
        for (int index = from; index < to; index++) {
            if (index % 256 == 255 && context.stop().getAsBoolean()) {
                slice.children.dropped = true;
                return;
            }
            Node node = depth == 0 ? root : nodes.get(index);
            if (depth > 0) {
                int id = candidates.ids[index];
                branching.place(depth == 1 ? root : parents.get(id / shop.jobs), id % shop.jobs, node);
            }
            branching.expand(node, upperBound, true);
            for (int child = 0; child < branching.count; child++) {
                if (node.unscheduledJobs() > 1) {
                    slice.children.offer(index * shop.jobs + branching.positions[child], branching.ranks[child]);
                } else if (branching.bounds[child] < slice.bestCost) {
                    slice.bestCost = branching.bounds[child];
                    slice.best = node.order.clone();
                }
            }
        }
        slice.children.trim();
    }

    /** Estimates the work of expanding a node, scaled so that a batch takes about as long as one of local search. */
    private static long nodeWork(Shop shop) {
        return (shop.jobs + 40L) * (shop.machines + 5);
    }
}
