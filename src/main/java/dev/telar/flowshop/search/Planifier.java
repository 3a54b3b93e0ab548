package dev.telar.flowshop.search;

import dev.telar.search.FastRandom;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The heuristic of Salamanca, Ortiz and López (2009), with the paper's step numbers. Let C(a, b) be the makespan of job
 * a followed by job b, with no other jobs.
 *
 * <ul>
 *   <li>Steps 0 to 7 start from the pair with the least C, and repeatedly add the job with the least C at either end.
 *   <li>Step 8 makes four variants of the sequence, called pivots, and four of each of those: 21 sequences in all.
 *   <li>Step 9 takes the best of them.
 * </ul>
 */
public final class Planifier {

    /** Two consecutive jobs. Ties in makespan go to the pair with more processing time, and then to a random draw. */
    private record Pair(int first, int second, int makespan, long work, double tieBreak) {

        static final Comparator<Pair> BEST_FIRST = Comparator.comparingInt(Pair::makespan)
                .thenComparingLong(pair -> -pair.work())
                .thenComparingDouble(pair -> -pair.tieBreak());
    }

    /**
     * A complete sequence. The paper also breaks ties by utilisation and waiting time, but these follow from makespan
     * and flow time, so they never decide.
     */
    private record Alternative(List<Integer> jobs, int makespan, long flowTime, double tieBreak) {

        static final Comparator<Alternative> BEST_FIRST = Comparator.comparingInt(Alternative::makespan)
                .thenComparingLong(Alternative::flowTime)
                .thenComparingDouble(alternative -> -alternative.tieBreak());
    }

    private final Shop shop;
    private final RandomGenerator random;
    private final BooleanSupplier stop;
    /** For each job, its completion time on each machine if it were the only job. */
    private final int[][] alone;

    private final int[] scratch;

    /** Once {@code stop} returns true, the remaining jobs are appended. */
    public Planifier(Shop shop, long seed, BooleanSupplier stop) {
        this.stop = stop;
        this.shop = shop;
        random = new FastRandom(seed);
        scratch = new int[shop.machines];
        alone = new int[shop.jobs][shop.machines];
        for (int job = 0; job < shop.jobs; job++) {
            shop.advance(alone[job], job, alone[job]);
        }
    }

    /** Returns the best sequence after the given number of rounds of pivoting. The paper uses two. */
    public int[] solve(int rounds) {
        if (shop.jobs < 2) {
            return shop.fileOrder();
        }
        return best(alternatives(construct(), rounds)).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    List<Integer> construct() {
        Set<Integer> left = IntStream.range(0, shop.jobs).boxed().collect(Collectors.toCollection(TreeSet::new));
        Pair seed = least(
                left.stream().takeWhile(job -> job == 0 || !stop.getAsBoolean()).map(job -> bestAfter(job, left)));
        Deque<Integer> sequence = new ArrayDeque<>(List.of(seed.first(), seed.second()));
        left.removeAll(sequence);
        while (!left.isEmpty() && !stop.getAsBoolean()) {
            Pair pair = least(Stream.of(bestAfter(sequence.getLast(), left), bestBefore(sequence.getFirst(), left)));
            if (left.remove(pair.first())) {
                sequence.addFirst(pair.first());
            } else {
                left.remove(pair.second());
                sequence.addLast(pair.second());
            }
        }
        sequence.addAll(left);
        return List.copyOf(sequence);
    }

    /** Returns the start S_0, its four pivots S_1 to S_4, their pivots S_5 to S_20, and so on. */
    List<List<Integer>> alternatives(List<Integer> start, int rounds) {
        List<List<Integer>> all = new ArrayList<>(List.of(start));
        for (int round = 0, from = 0; round < rounds; round++) {
            for (int to = all.size(); from < to && !stop.getAsBoolean(); from++) {
                List<Integer> jobs = all.get(from);
                int follower = bestAfter(jobs.get(jobs.size() - 1), jobs).second();
                all.addAll(pivots(jobs, follower, bestBefore(jobs.get(0), jobs).first()));
            }
        }
        return all;
    }

    /**
     * Returns the four pivots. Two put the last job directly before {@code follower}, its best successor, by moving one
     * or the other. Two do the same for the first job and {@code leader}, its best predecessor.
     */
    static List<List<Integer>> pivots(List<Integer> jobs, int follower, int leader) {
        int last = jobs.size() - 1;
        return List.of(
                moved(jobs, jobs.indexOf(follower), last),
                moved(jobs, last, jobs.indexOf(follower)),
                moved(jobs, jobs.indexOf(leader), 0),
                moved(jobs, 0, jobs.indexOf(leader)));
    }

    List<Integer> best(List<List<Integer>> alternatives) {
        return Stream.concat(
                        alternatives.stream().limit(1), alternatives.stream().takeWhile(jobs -> !stop.getAsBoolean()))
                .distinct()
                .map(this::timed)
                .min(Alternative.BEST_FIRST)
                .orElseThrow()
                .jobs();
    }

    private Alternative timed(List<Integer> jobs) {
        int[] front = new int[shop.machines];
        long flowTime = 0;
        for (int job : jobs) {
            flowTime += shop.advance(front, job, front);
        }
        return new Alternative(jobs, front[shop.machines - 1], flowTime, random.nextDouble());
    }

    private Pair bestAfter(int job, Collection<Integer> others) {
        return least(others.stream().filter(other -> other != job).map(other -> pair(job, other)));
    }

    private Pair bestBefore(int job, Collection<Integer> others) {
        return least(others.stream().filter(other -> other != job).map(other -> pair(other, job)));
    }

    private Pair pair(int first, int second) {
        long work = (long) alone[first][shop.machines - 1] + alone[second][shop.machines - 1];
        return new Pair(first, second, shop.advance(alone[first], second, scratch), work, random.nextDouble());
    }

    private static Pair least(Stream<Pair> pairs) {
        return pairs.min(Pair.BEST_FIRST).orElseThrow();
    }

    private static List<Integer> moved(List<Integer> jobs, int from, int to) {
        List<Integer> moved = new ArrayList<>(jobs);
        moved.add(to, moved.remove(from));
        return moved;
    }
}
