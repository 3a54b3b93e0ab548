package dev.telar.flowshop.search;

import java.util.ArrayList;
import java.util.List;

/**
 * Depth-first branch and bound that tries the child with the lowest bound first. It replaces the complete enumeration
 * of Salamanca, Ortiz and López (2009). It can pause after any node.
 */
public final class BranchAndBound extends IncumbentSearch {

    /** The path to a leaf takes 16 n^2 bytes, which for this many jobs is 64 MB. */
    public static final int MAX_JOBS = 2_000;

    private final Branching branching;
    /** For each depth, the node and its untried children, sorted by falling bound so that the best is last. */
    private final List<Level> levels = new ArrayList<>();

    private int depth;

    private static final class Level {
        final Node node;
        final int[] positions;
        final long[] bounds;
        int untried;

        Level(Node node) {
            this.node = node;
            positions = new int[node.order.length];
            bounds = new long[node.order.length];
        }
    }

    public BranchAndBound(Context context) {
        super(context);
        branching = Branching.of(shop, 0);
        levels.add(new Level(Node.root(shop)));
        expand(levels.get(0));
    }

    /** When no node is left, the incumbent is proven optimal. */
    @Override
    public long runBatch(double progress) {
        for (long work = 0; depth >= 0 && work < BATCH_WORK; work++) {
            Level level = levels.get(depth);
            if (level.untried == 0 || level.bounds[level.untried - 1] >= incumbent.cost) {
                depth--;
            } else if (level.node.unscheduledJobs() == 1) {
                level.untried--;
                incumbent.offer(level.node.order.clone());
            } else if (context.stop().getAsBoolean()) {
                break;
            } else {
                work += 2L * shop.jobs * shop.machines * (shop.isMakespanOnly() ? 1 : level.node.unscheduledJobs());
                if (++depth == levels.size()) {
                    levels.add(new Level(new Node(shop)));
                }
                branching.place(level.node, level.positions[--level.untried], levels.get(depth).node);
                expand(levels.get(depth));
            }
        }
        if (depth < 0) {
            incumbent.prove();
        }
        return 0;
    }

    private void expand(Level level) {
        branching.expand(level.node, incumbent.cost, false);
        level.untried = branching.count;
        for (int child = 0; child < branching.count; child++) {
            int place = child;
            for (; place > 0 && level.bounds[place - 1] < branching.bounds[child]; place--) {
                level.bounds[place] = level.bounds[place - 1];
                level.positions[place] = level.positions[place - 1];
            }
            level.bounds[place] = branching.bounds[child];
            level.positions[place] = branching.positions[child];
        }
    }
}
