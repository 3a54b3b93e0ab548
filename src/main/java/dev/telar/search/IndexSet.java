package dev.telar.search;

/**
 * A set of integers from 0 up to a fixed range. It adds in constant time, clears in time proportional to its size, and
 * allocates nothing after construction.
 */
public final class IndexSet {

    private final boolean[] contained;
    private final int[] members;
    private int size;

    public IndexSet(int range) {
        contained = new boolean[range];
        members = new int[range];
    }

    /** Adds a number, and returns whether it was absent. */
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

    /** Returns the member that was added i-th, counting from 0. */
    public int get(int i) {
        return members[i];
    }

    public void clear() {
        while (size > 0) {
            contained[members[--size]] = false;
        }
    }
}
