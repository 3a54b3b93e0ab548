package dev.telar.flowshop.search;

import java.util.Arrays;

/**
 * Finds a job's best position for the makespan in O(nm) time, by the acceleration of Taillard (1990).
 *
 * <p>The head e[i][k] is the time at which machine i finishes the jobs before position k. The tail q[i][k] is the time
 * from the start of the job at position k on machine i to the end of the schedule. If job j is inserted at position k,
 * its completion time f[i] on machine i and the makespan are
 *
 * <pre>
 * f[i] = max(f[i-1], e[i][k]) + p[i][j]
 * Cmax = max over i of (f[i] + q[i][k])
 * </pre>
 *
 * <p>Ties go to the position that adds the least idle time (Fernandez-Viagas and Framinan, 2014). An edit invalidates
 * only the heads after it and the tails before it, and only those are recomputed.
 */
final class MakespanSequence extends Sequence {

    /** Below this many positions, starting a vector loop costs more than it saves. */
    private static final int MIN_VECTORISED_SIZE = 32;

    /** Heads and tails are indexed by machine and then position. */
    private final int[][] heads;

    private final int[][] tails;
    private final int[] zeros;
    private final int[] ends;
    private final int[] makespans;
    /** Heads are valid up to position {@code headsUntil}, and tails from position {@code tailsFrom} on. */
    private int headsUntil;

    private int tailsFrom;

    MakespanSequence(Shop shop) {
        super(shop);
        heads = new int[shop.paddedMachines][shop.jobs + 1];
        for (int machine = 0; machine < heads.length; machine++) {
            heads[machine][0] = shop.ready[Math.min(machine, shop.machines - 1)];
        }
        tails = new int[shop.paddedMachines][shop.jobs + 1];
        zeros = new int[shop.jobs + 1];
        ends = new int[shop.jobs + 1];
        makespans = new int[shop.jobs + 1];
    }

    @Override
    public long cost() {
        updateHeads();
        return heads[shop.machines - 1][size];
    }

    @Override
    public int insertAtBest(int job) {
        int position = bestPosition(job);
        insert(job, position);
        return position;
    }

    int bestPosition(int job) {
        updateHeads();
        updateTails();
        int least = shop.vectors && size >= MIN_VECTORISED_SIZE ? scanVectorised(job) : scanScalar(job);
        work += 2L * (size + 1) * shop.machines;
        tried += size + 1;
        costOfLastInsertion = least;
        int best = -1;
        long leastIdle = -1;
        for (int position = 0; position <= size; position++) {
            if (makespans[position] == least) {
                if (best < 0) {
                    best = position;
                    continue;
                }
                leastIdle = leastIdle < 0 ? addedIdle(job, best) : leastIdle;
                long idle = addedIdle(job, position);
                best = idle < leastIdle ? position : best;
                leastIdle = Math.min(idle, leastIdle);
            }
        }
        return best;
    }

    @Override
    public void load(int[] jobs) {
        super.load(jobs);
        headsUntil = 0;
        tailsFrom = size;
        for (int[] row : tails) {
            row[size] = 0;
        }
    }

    @Override
    public int remove(int position) {
        int job = super.remove(position);
        shiftTails(Math.max(tailsFrom, position + 1), -1);
        headsUntil = Math.min(headsUntil, position);
        return job;
    }

    @Override
    public void insert(int job, int position) {
        super.insert(job, position);
        shiftTails(Math.max(tailsFrom, position), 1);
        headsUntil = Math.min(headsUntil, position);
    }

    private void shiftTails(int from, int by) {
        tailsFrom = from + by;
        for (int[] row : tails) {
            System.arraycopy(row, from, row, tailsFrom, size - tailsFrom + 1);
        }
    }

    /** Fills in the makespan for every position, one machine at a time, and returns the least. */
    private int scanVectorised(int job) {
        int count = size + 1;
        Arrays.fill(ends, 0, count, 0);
        Arrays.fill(makespans, 0, count, 0);
        for (int machine = 0; machine < shop.machines; machine++) {
            VectorLoops.insert(ends, makespans, heads[machine], tails[machine], shop.byJob[job][machine], count);
        }
        int least = Integer.MAX_VALUE;
        for (int position = 0; position < count; position++) {
            if (makespans[position] < least) {
                least = makespans[position];
            }
        }
        return least;
    }

    /** The scalar version. It takes one position at a time, and abandons it once it is worse than the best so far. */
    private int scanScalar(int job) {
        int[] times = shop.byJob[job];
        int least = Integer.MAX_VALUE;
        for (int position = 0; position <= size; position++) {
            int end = 0;
            int makespan = 0;
            for (int machine = 0; machine < shop.machines && makespan <= least; machine++) {
                end = Math.max(end, heads[machine][position]) + times[machine];
                makespan = Math.max(makespan, end + tails[machine][position]);
            }
            makespans[position] = makespan;
            least = Math.min(least, makespan);
        }
        return least;
    }

    /**
     * Returns the delay that the job causes to its successor, summed over the machines. At the last position, it is the
     * delay to the time at which each machine finishes.
     */
    private long addedIdle(int job, int position) {
        int[] times = shop.byJob[job];
        int[] next = position < size ? shop.byJob[order[position]] : times;
        int end = 0;
        int nextEnd = 0;
        long delay = 0;
        for (int machine = 0; machine < shop.machines; machine++) {
            end = Math.max(end, heads[machine][position]) + times[machine];
            nextEnd = Math.max(nextEnd, end) + next[machine];
            delay += position < size ? nextEnd - heads[machine][position + 1] : end - heads[machine][position];
        }
        return delay;
    }

    /** Each head depends on the previous one, so the loop interleaves four machines to keep the processor busy. */
    private void updateHeads() {
        for (int i = 0; i < heads.length && headsUntil < size; i += Shop.STRIDE) {
            int[] before = i == 0 ? zeros : heads[i - 1];
            int[] first = heads[i];
            int[] second = heads[i + 1];
            int[] third = heads[i + 2];
            int[] fourth = heads[i + 3];
            int a = first[headsUntil];
            int b = second[headsUntil];
            int c = third[headsUntil];
            int d = fourth[headsUntil];
            for (int k = headsUntil + 1; k <= size; k++) {
                int[] times = shop.byJob[order[k - 1]];
                a = Math.max(a, before[k]) + times[i];
                b = Math.max(b, a) + times[i + 1];
                c = Math.max(c, b) + times[i + 2];
                d = Math.max(d, c) + times[i + 3];
                first[k] = a;
                second[k] = b;
                third[k] = c;
                fourth[k] = d;
            }
        }
        headsUntil = size;
    }

    private void updateTails() {
        for (int i = tails.length - 1; i > 0 && tailsFrom > 0; i -= Shop.STRIDE) {
            int[] after = i == tails.length - 1 ? zeros : tails[i + 1];
            int[] last = tails[i];
            int[] second = tails[i - 1];
            int[] third = tails[i - 2];
            int[] fourth = tails[i - 3];
            int a = last[tailsFrom];
            int b = second[tailsFrom];
            int c = third[tailsFrom];
            int d = fourth[tailsFrom];
            for (int k = tailsFrom - 1; k >= 0; k--) {
                int[] times = shop.byJob[order[k]];
                a = Math.max(a, after[k]) + times[i];
                b = Math.max(b, a) + times[i - 1];
                c = Math.max(c, b) + times[i - 2];
                d = Math.max(d, c) + times[i - 3];
                last[k] = a;
                second[k] = b;
                third[k] = c;
                fourth[k] = d;
            }
        }
        tailsFrom = 0;
    }
}
