package dev.telar.search;

/** A set of small numbers that adds, lists and clears in time proportional to its size, and allocates nothing. */
public final class IndexSet {

    private final boolean[] contained;
    private final int[] members;
    private int size;

    public IndexSet(int range) {
        contained = new boolean[range];
        members = new int[range];
    }

    /** Whether the number is new to the set. */
    public boolean add(int index) {
        if (contained[index]) {
            return false;
        }
        contained[index] = true;
        members[size++] = index;
        return true;
    }

    public boolean contains(int index) {
        return contained[index];
    }

    public int size() {
        return size;
    }

    /** The members, in the order they came. */
    public int get(int i) {
        return members[i];
    }

    public void clear() {
        while (size > 0) {
            contained[members[--size]] = false;
        }
    }
}
