package dev.telar.flowshop.search;

/**
 * A sequence for objectives with flow time, where a change must be timed to the end. The timing is cut short when all
 * machines have shifted alike, which carries through, or when even the minShift shift would cost too much.
 */
final class FlowTimeSequence extends Sequence {

    /** By position: when each machine has done the jobs before it, and those jobs' flow time. */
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
     * The cost if these jobs replaced the positions from {@code from} up to {@code to}; exact unless over the limit.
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
