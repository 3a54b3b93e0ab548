package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.search.FastRandom;
import java.util.Arrays;

/**
 * One thread's simulated annealing of a {@link SingleMachineSequence}. Its main move is the 3-opt that keeps
 * directions: it draws one short changeover to make, and scans for the best third cut among those that add little
 * setup.
 */
final class SingleMachineAnnealer {

    /** Moves are tried in short calls, which the JIT compiles better than one long loop. */
    private static final int STRIDE = 200;

    private static final double SWAP = 0.15;
    private static final double NEARBY = 0.1;
    private static final double FAR = 0.3;
    private static final int REACH = 12;
    private static final int LONGEST_SWAPPED = 3;
    /**
     * A successor is drawn by its rank in setup time. The rank is exponential, with this share of the jobs as its mean.
     */
    private static final double MEAN_RANK = 0.2;
    /** A move may add an exponential amount of setup time, whose mean is this many mean setups. */
    private static final double MEAN_ALLOWANCE = 0.7;

    private final SingleMachineSequence sequence;
    private final FastRandom random;
    /** By job: the others, shortest changeover first. */
    private final int[][] followers;

    private final double meanSetup;
    private final int[] best;
    private double bestCost;

    /** The present move: the most that it may cost and add in setups, and the best cuts that it has found. */
    private double limit;

    private double allowance;
    private int firstCut;
    private int secondCut;
    private int thirdCut;

    SingleMachineAnnealer(Instance instance, long seed) {
        sequence = new SingleMachineSequence(instance);
        random = new FastRandom(seed);
        followers = new int[sequence.size + 1][];
        Arrays.setAll(followers, sequence::followers);
        meanSetup = sequence.meanSetup();
        best = new int[sequence.size];
    }

    /** Cools geometrically from a sequence over so many moves, and returns the best sequence on the way. */
    ElitePopulation.Member cool(int[] jobs, double hot, double cold, int moves) {
        sequence.load(jobs);
        keepAsBest();
        for (int done = 0; done < moves; done += STRIDE) {
            tryMoves(hot * StrictMath.pow(cold / hot, (double) done / moves));
        }
        return new ElitePopulation.Member(best.clone(), bestCost);
    }

    private void tryMoves(double temperature) {
        for (int move = 0; move < STRIDE; move++) {
            limit = temperature * random.nextExponential();
            if (random.chance(SWAP)) {
                swap();
            } else {
                reconnect();
            }
        }
    }

    private void swap() {
        int a = 1 + random.nextInt(sequence.size);
        int b = a + distance(LONGEST_SWAPPED);
        int c = b + distance(random.chance(FAR) ? sequence.size : REACH);
        int d = c + distance(LONGEST_SWAPPED);
        if (d <= sequence.size + 1 && sequence.change(a, b, c, d, limit) <= limit) {
            exchange(a, b, c, d);
        }
    }

    /**
     * A 3-opt move makes three new changeovers. One is drawn, which fixes two cuts, and the third cut is scanned for.
     */
    private void reconnect() {
        int from = random.nextInt(sequence.size + 1);
        int to = follower(from);
        allowance = MEAN_ALLOWANCE * meanSetup * random.nextExponential();
        firstCut = 0;
        if (to < from) {
            for (int b = to + 1; b <= from; b++) {
                consider(to, b, from + 1);
            }
        } else if (to > from + 1 && random.nextBoolean()) {
            for (int c = to + 1; c <= Math.min(sequence.size + 1, to + REACH); c++) {
                consider(from + 1, to, c);
            }
        } else if (to > from + 1) {
            for (int a = Math.max(1, from + 1 - REACH); a <= from; a++) {
                consider(a, from + 1, to);
            }
        }
        if (firstCut > 0) {
            exchange(firstCut, secondCut, secondCut, thirdCut);
        }
    }

    /** The position of a job that might follow the one at this position. */
    private int follower(int position) {
        if (random.chance(NEARBY)) {
            return Math.max(1, Math.min(sequence.size, position + random.offset(REACH)));
        }
        int[] jobs = followers[sequence.jobAt[position]];
        int rank = (int) (MEAN_RANK * jobs.length * random.nextExponential());
        return sequence.positionOf[jobs[Math.min(jobs.length - 1, rank)]];
    }

    private void consider(int a, int b, int c) {
        if (sequence.addedSetup(a, b, c) <= allowance) {
            double change = sequence.change(a, b, c, limit);
            if (change <= limit) {
                limit = change;
                firstCut = a;
                secondCut = b;
                thirdCut = c;
            }
        }
    }

    /** A random number from 1 to {@code most}, and more often a small one. */
    private int distance(int most) {
        return 1 + Math.abs(random.offset(most - 1));
    }

    private void exchange(int a, int b, int c, int d) {
        sequence.exchange(a, b, c, d);
        if (sequence.cost() < bestCost) {
            keepAsBest();
        }
    }

    private void keepAsBest() {
        bestCost = sequence.cost();
        System.arraycopy(sequence.jobAt, 1, best, 0, best.length);
    }
}
