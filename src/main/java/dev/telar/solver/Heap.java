package dev.telar.solver;

/** What a search may take of Java's heap. */
public final class Heap {

    private Heap() {}

    /** So many megabytes, in bytes, but no more than a third of the heap. */
    public static long allowance(int megabytes) {
        return Math.min((long) megabytes << 20, Runtime.getRuntime().maxMemory() / 3);
    }
}
