package dev.telar.parallel.search.annealing;

import dev.telar.search.RandomPermutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The best sequences that coolings have ended in. Members are kept unlike each other, and their children are the starts
 * of further coolings.
 */
final class ElitePopulation {

    private static final int FIRST_CAPACITY = 20;
    private static final int MAX_CAPACITY = 200;
    /** Two sequences are alike if at most this share of the jobs have different predecessors in them. */
    private static final double ALIKE = 0.3;
    /** After this many offers for each member without a new best, the population starts afresh. */
    private static final int PATIENCE = 20;

    /** The jobs of a {@link SingleMachineSequence} in some order, and its cost. */
    @SuppressWarnings("ArrayRecordComponent") // Members are compared by distance, and nobody changes the array.
    record Member(int[] jobs, double cost) {}

    private final int[] start;
    private final List<Member> members = new ArrayList<>();
    private int capacity = FIRST_CAPACITY;
    private int initialOrders;
    private double leastCost = Double.POSITIVE_INFINITY;
    private int offersSinceGain;

    ElitePopulation(int[] start) {
        this.start = start;
    }

    /** The next sequence to cool: the start, then random ones until the population could be full, then children. */
    int[] next(RandomGenerator random) {
        if (initialOrders >= capacity && members.size() > 1) {
            return child(random);
        }
        if (initialOrders++ == 0) {
            return start;
        }
        RandomPermutation order = new RandomPermutation(start.length);
        return IntStream.range(0, start.length)
                .map(position -> start[order.next(random)])
                .toArray();
    }

    /**
     * A sequence joins unless a member that is like it is better. It replaces those like it, or else the worst member.
     */
    void offer(Member offered) {
        int[] before = predecessors(offered.jobs());
        List<Member> alike = members.stream()
                .filter(member -> distance(member.jobs(), before) <= ALIKE * before.length)
                .toList();
        if (alike.stream().allMatch(member -> member.cost() >= offered.cost())) {
            members.removeAll(alike);
            members.add(offered);
        }
        if (members.size() > capacity) {
            members.remove(Collections.max(members, Comparator.comparingDouble(Member::cost)));
        }
        offersSinceGain = offered.cost() < leastCost ? 0 : offersSinceGain + 1;
        leastCost = Math.min(leastCost, offered.cost());
        if (offersSinceGain > PATIENCE * capacity) {
            restart();
        }
    }

    private void restart() {
        members.clear();
        capacity = Math.min(MAX_CAPACITY, capacity + capacity / 4);
        initialOrders = 0;
        leastCost = Double.POSITIVE_INFINITY;
        offersSinceGain = 0;
    }

    /**
     * Linear order crossover (Falkenauer and Bouffouix, 1991): a segment of one parent stays in place, and the other
     * jobs follow the order of the second parent.
     */
    private int[] child(RandomGenerator random) {
        int first = random.nextInt(members.size());
        int[] donor = members.get(first).jobs();
        int[] other = members.get((first + 1 + random.nextInt(members.size() - 1)) % members.size())
                .jobs();
        int length = (int) (donor.length * random.nextDouble(0.25, 0.75));
        int from = random.nextInt(donor.length - length + 1);
        int[] child = donor.clone();
        BitSet kept = new BitSet();
        Arrays.stream(donor, from, from + length).forEach(kept::set);
        int position = 0;
        for (int job : other) {
            if (!kept.get(job)) {
                child[position < from ? position : position + length] = job;
                position++;
            }
        }
        return child;
    }

    private static int[] predecessors(int[] jobs) {
        int[] before = new int[jobs.length + 1];
        for (int i = 1; i < jobs.length; i++) {
            before[jobs[i]] = jobs[i - 1];
        }
        return before;
    }

    /** How many jobs have a different predecessor than the one given for them. */
    private static int distance(int[] jobs, int[] before) {
        int distance = 0;
        for (int i = 0; i < jobs.length; i++) {
            distance += before[jobs[i]] == (i == 0 ? 0 : jobs[i - 1]) ? 0 : 1;
        }
        return distance;
    }
}
