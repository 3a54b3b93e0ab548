package dev.telar.flowshop.search;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * The hot loops in the form that HotSpot turns into vector code: straight-line bodies over arrays that all go by the
 * same index. Each has a scalar twin beside its caller, which does less work but one item at a time. The Vector API
 * would need an incubator module, with a flag and a warning for every user of the jar.
 */
final class VectorLoops {

    /** Whether this JVM vectorises loops. */
    static final boolean AVAILABLE = detect();

    private VectorLoops() {}

    /** One machine of an insertion at every position: the job's end there, and the longest path through it so far. */
    static void insert(int[] ends, int[] longest, int[] heads, int[] tails, int time, int count) {
        for (int k = 0; k < count; k++) {
            int end = max(ends[k], heads[k]) + time;
            ends[k] = end;
            longest[k] = max(longest[k], end + tails[k]);
        }
    }

    /** One machine of every job's turn at an end of a node: its start there, plus the rest, is a bound. */
    static void bound(int[] ends, int[] bounds, int[] times, int free, int rest, int count) {
        for (int job = 0; job < count; job++) {
            int start = max(ends[job], free);
            ends[job] = start + times[job];
            bounds[job] = max(bounds[job], start + rest);
        }
    }

    /** One machine of the same turn: adds the share of the machine's time that is then busy. */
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
