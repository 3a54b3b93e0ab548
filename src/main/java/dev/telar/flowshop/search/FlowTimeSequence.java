package dev.telar.flowshop.search;

/**
 * A sequence for objectives that include flow time, where a change affects the completion time of every later job.
 *
 * <p>After a changed stretch, let d[i] be the new front minus the old front on machine i. Every later job then moves by
 * at least min d[i], which gives a lower bound on the new cost. Timing stops as soon as that bound exceeds the caller's
 * limit, or all d[i] are equal, in which case the bound is exact.
 */
final class FlowTimeSequence extends Sequence {

    /**
     * For each position, the front and the flow time of the jobs before it. Both are valid up to {@code timedUntil}.
     */
    private final int[][] fronts;

    private final long[] flows;
    private final int[] front;
    private int timedUntil;

    FlowTimeSequence(Shop shop) {
        super(shop);
        fronts = new int[shop.jobs + 1][shop.machines];
        fronts[0] = shop.ready.clone();
        flows = new long[shop.jobs + 1];
        front = new int[shop.machines];
    }

    @Override
    public long cost() {
        for (; timedUntil < size; timedUntil++) {
            flows[timedUntil + 1] =
                    flows[timedUntil] + shop.advance(fronts[timedUntil], order[timedUntil], fronts[timedUntil + 1]);
            work += shop.machines;
        }
        return shop.cost(fronts[size][shop.machines - 1], flows[size]);
    }

    @Override
    public int insertAtBest(int job) {
        int[] inserted = {job};
        int best = size;
        costOfLastInsertion = Long.MAX_VALUE;
        for (int position = size; position >= 0; position--) {
            long cost = costWith(position, position, inserted, 1, costOfLastInsertion);
            if (cost < costOfLastInsertion) {
                costOfLastInsertion = cost;
                best = position;
            }
        }
        insert(job, best);
        return best;
    }

    /**
     * Returns the cost if the first {@code count} of {@code jobs} replaced the positions from {@code from} to
     * {@code to}, exclusive. A result above {@code limit} may be only a lower bound.
     */
    long costWith(int from, int to, int[] jobs, int count, long limit) {
        cost();
        tried++;
        int last = shop.machines - 1;
        long flow = flows[from] + shop.advance(fronts[from], jobs[0], front);
        for (int i = 1; i < count; i++) {
            flow += shop.advance(front, jobs[i], front);
        }
        for (int position = to; ; position++) {
            int minShift = Integer.MAX_VALUE;
            int maxShift = Integer.MIN_VALUE;
            int[] old = fronts[position];
            for (int machine = 0; machine <= last; machine++) {
                minShift = Math.min(minShift, front[machine] - old[machine]);
                maxShift = Math.max(maxShift, front[machine] - old[machine]);
            }
            int shift = position == size ? front[last] - old[last] : minShift;
            long lowerBound = shop.cost(
                    fronts[size][last] + shift,
                    flow + flows[size] - flows[position] + (long) shift * (size - position));
            if (position == size || minShift == maxShift || lowerBound > limit) {
                work += (long) (count + 2 * (position - to) + 1) * shop.machines;
                return lowerBound;
            }
            flow += shop.advance(front, order[position], front);
        }
    }

    /** Overwrites the jobs from a position on. */
    void replace(int from, int[] jobs, int count) {
        System.arraycopy(jobs, 0, order, from, count);
        timedUntil = Math.min(timedUntil, from);
    }

    @Override
    public void load(int[] jobs) {
        super.load(jobs);
        timedUntil = 0;
    }

    @Override
    public int remove(int position) {
        int job = super.remove(position);
        timedUntil = Math.min(timedUntil, position);
        return job;
    }

    @Override
    public void insert(int job, int position) {
        super.insert(job, position);
        timedUntil = Math.min(timedUntil, position);
    }
}
