package dev.telar.solver;

/** Limits the memory that a search may take. */
public final class Heap {

    private Heap() {}

    /** Converts megabytes to bytes, capped at a third of Java's heap. */
    public static long allowance(int megabytes) {
        return Math.min((long) megabytes << 20, Runtime.getRuntime().maxMemory() / 3);
    }
}
