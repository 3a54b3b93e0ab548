package dev.telar.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The order of a single chain whose members each name the one before. Changes are only noted when they happen, since
 * the chain is inconsistent in mid-move.
 */
public final class ChainOrder {

    /** In place of a member before: the start of the chain. */
    public static final int START = -1;
    /** In place of a member before: this one is in no chain. */
    public static final int OUT = -2;

    private static final int NONE = -1;

    private final IntUnaryOperator previousOf;
    private final IndexSet changed;
    /** The member after each, at its number + 1. */
    private final int[] next;

    private final int[] order;
    private final int[] positionOf;
    private int size;

    /** Empty until it first catches up. */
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

    /** Follows the changes, and returns the first position that may differ. */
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
            // A member that comes in anywhere but at the end takes the place of one that has changed too.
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
