package dev.telar.flowshop.search;

/**
 * Forward branching for objectives that include flow time. In the manner of Libralesso and others (2022), the rank of a
 * child is
 *
 * <pre>a x F + (1 - a) x w x I</pre>
 *
 * <p>where a is the share of the jobs that are scheduled, F is their flow time, w is the idle weight, and I is their
 * weighted idle time (see {@link #addedIdle}). So idle time counts most early in the sequence.
 */
final class FlowTimeBranching extends Branching {

    /**
     * A beam search computes bounds only for nodes with at most this many unscheduled jobs, in problems of at most
     * twice this size. Elsewhere the bound prunes too little to repay its cost.
     */
    private static final int MAX_BOUNDED_JOBS = 16;

    private final double idleWeight;
    private final MachineBound bound;
    private final boolean[] scratch;
    private final Node child;

    FlowTimeBranching(Shop shop, double idleWeight) {
        super(shop);
        this.idleWeight = idleWeight;
        bound = shop.machineBound();
        scratch = new boolean[shop.jobs];
        child = new Node(shop);
    }

    @Override
    void expand(Node node, long upperBound, boolean ranked) {
        double placed = (node.from + 1.0) / shop.jobs;
        count = 0;
        for (int position = node.from; position < node.to; position++) {
            bounds[count] = 0;
            if (!ranked
                    || node.unscheduledJobs() == 1
                    || (shop.jobs <= 2 * MAX_BOUNDED_JOBS && node.unscheduledJobs() <= MAX_BOUNDED_JOBS)) {
                child.place(shop, node, position);
                bounds[count] = bound.of(child, 0, scratch);
            }
            if (bounds[count] < upperBound) {
                int job = node.order[position];
                int end = shop.advance(node.front, job, child.front);
                double idle = node.idle + addedIdle(node, job, child.front);
                ranks[count] = placed * (node.flow + end) + (1 - placed) * idle * idleWeight;
                positions[count++] = position;
            }
        }
    }

    @Override
    void place(Node parent, int position, Node into) {
        super.place(parent, position, into);
        into.idle = parent.idle + addedIdle(parent, parent.order[position], into.front);
    }

    /**
     * Returns what a job adds to I. Its idle time on machine i, counted from 0, has the weight 1 + m / 2 + a (m - i),
     * so early machines count most.
     */
    private double addedIdle(Node node, int job, int[] front) {
        int[] times = shop.byJob[job];
        long total = 0;
        long weighted = 0;
        for (int machine = 1; machine < shop.machines; machine++) {
            int idle = front[machine] - times[machine] - node.front[machine];
            total += idle;
            weighted += (long) idle * (shop.machines - machine);
        }
        return total * (1 + shop.machines / 2.0) + weighted * ((node.from + 1.0) / shop.jobs);
    }
}
