package dev.telar.flowshop.search;

/**
 * A sequence for objectives with flow time, where a change must be timed to the end. The timing is cut short when all
 * machines have shifted alike, which carries through, or when even the least shift would cost too much.
 */
final class FlowTimeSequence extends Sequence {

    /** By position: when each machine has done the jobs before it, and those jobs' flow time. */
    private final int[][] fronts;

    private final long[] flows;
    private final int[] front;
    private int timedUntil;
    private long lastCost;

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
        int[] lone = {job};
        int best = size;
        lastCost = Long.MAX_VALUE;
        for (int position = size; position >= 0; position--) {
            long cost = costWith(position, position, lone, 1, lastCost);
            if (cost < lastCost) {
                lastCost = cost;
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
            int least = Integer.MAX_VALUE;
            int most = Integer.MIN_VALUE;
            int[] present = fronts[position];
            for (int machine = 0; machine <= last; machine++) {
                least = Math.min(least, front[machine] - present[machine]);
                most = Math.max(most, front[machine] - present[machine]);
            }
            int shift = position == size ? front[last] - present[last] : least;
            long atLeast = shop.cost(
                    fronts[size][last] + shift,
                    flow + flows[size] - flows[position] + (long) shift * (size - position));
            if (position == size || least == most || atLeast > limit) {
                work += (long) (count + 2 * (position - to) + 1) * shop.machines;
                return atLeast;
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
    long costOfLastInsertion() {
        return lastCost;
    }

    @Override
    void replaced() {
        timedUntil = 0;
    }

    @Override
    void removed(int position) {
        timedUntil = Math.min(timedUntil, position);
    }

    @Override
    void inserted(int position) {
        timedUntil = Math.min(timedUntil, position);
    }
}
