package dev.telar.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Derives the order of a single chain in which each member names its predecessor. The chain is inconsistent during a
 * move, so changes are only recorded when they happen, and {@link #catchUp} applies them later.
 */
public final class ChainOrder {

    /** The predecessor of the first member. */
    public static final int START = -1;
    /** The predecessor of a member that is not in the chain. */
    public static final int OUT = -2;

    private static final int NONE = -1;

    private final IntUnaryOperator previousOf;
    private final IndexSet changed;
    /** The successor of member i is at index i + 1, so that {@link #START} has index 0. */
    private final int[] next;

    private final int[] order;
    private final int[] positionOf;
    private int size;

    /** The order is empty until the first {@link #catchUp}. */
    public ChainOrder(int members, IntUnaryOperator previousOf) {
        this.previousOf = previousOf;
        changed = new IndexSet(members);
        next = new int[members + 1];
        order = new int[members];
        positionOf = new int[members];
        Arrays.fill(next, NONE);
        Arrays.fill(positionOf, NONE);
        IntStream.range(0, members).forEach(changed::add);
    }

    /** Whether an order holds every member once. */
    public static boolean isPermutation(int[] order, int members) {
        IndexSet seen = new IndexSet(members);
        return order.length == members && Arrays.stream(order).allMatch(seen::add);
    }

    public void noteChange(int member) {
        changed.add(member);
    }

    /** Applies the recorded changes, and returns the first position that may have changed. */
    public int catchUp() {
        int first = size;
        for (int i = 0; i < changed.size(); i++) {
            int position = positionOf[changed.get(i)];
            if (position != NONE) {
                next[before(position) + 1] = NONE;
                first = Math.min(first, position);
            }
        }
        for (int i = 0; i < changed.size(); i++) {
            // An insertion before the end also changes the displaced member, so 'first' already covers it.
            int previous = previousOf.applyAsInt(changed.get(i));
            if (previous != OUT) {
                next[previous + 1] = changed.get(i);
            }
        }
        changed.clear();
        while (size > first) {
            positionOf[order[--size]] = NONE;
        }
        for (int member = next[before(first) + 1]; member != NONE; member = next[member + 1]) {
            positionOf[member] = size;
            order[size++] = member;
        }
        return first;
    }

    public int size() {
        return size;
    }

    public int at(int position) {
        return order[position];
    }

    public int[] toArray() {
        return Arrays.copyOf(order, size);
    }

    private int before(int position) {
        return position == 0 ? START : order[position - 1];
    }
}
