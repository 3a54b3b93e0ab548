package dev.telar.flowshop.search;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * The hot loops, written so that HotSpot compiles them to vector (SIMD) instructions: each body has no branches, and
 * indexes every array by the loop variable. Each caller also has a scalar version, which does less work but handles one
 * item at a time.
 *
 * <p>The Vector API is not used because it is an incubator module, so every user of the jar would need a flag and see a
 * warning.
 */
final class VectorLoops {

    /** Whether this JVM vectorises loops. */
    static final boolean AVAILABLE = detect();

    private VectorLoops() {}

    /** Evaluates one machine for an insertion at every position. {@link MakespanSequence} gives the formula. */
    static void insert(int[] ends, int[] longest, int[] heads, int[] tails, int time, int count) {
        for (int k = 0; k < count; k++) {
            int end = max(ends[k], heads[k]) + time;
            ends[k] = end;
            longest[k] = max(longest[k], end + tails[k]);
        }
    }

    /**
     * Evaluates one machine for every child of a node. The bound is the start of the job plus {@code rest}, the time
     * that must still follow on this machine.
     */
    static void bound(int[] ends, int[] bounds, int[] times, int free, int rest, int count) {
        for (int job = 0; job < count; job++) {
            int start = max(ends[job], free);
            ends[job] = start + times[job];
            bounds[job] = max(bounds[job], start + rest);
        }
    }

    /** Evaluates one machine for every child of a node, and adds the share of its elapsed time that is busy. */
    static void busyShare(float[] ends, float[] shares, float[] times, float free, float busy, int count) {
        for (int job = 0; job < count; job++) {
            float end = Math.max(ends[job], free) + times[job];
            ends[job] = end;
            shares[job] += (busy + times[job]) / end;
        }
    }

    /** Java 17 does not vectorise {@code Math.max} on ints, but does this. Times have 30 bits, so nothing overflows. */
    private static int max(int a, int b) {
        int difference = a - b;
        return a - (difference & (difference >> 31));
    }

    private static boolean detect() {
        try {
            HotSpotDiagnosticMXBean vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return Boolean.parseBoolean(vm.getVMOption("UseSuperWord").getValue())
                    && Integer.parseInt(vm.getVMOption("MaxVectorSize").getValue()) >= 16;
        } catch (IllegalArgumentException | LinkageError e) {
            return false;
        }
    }
}
