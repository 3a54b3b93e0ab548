package dev.telar.search;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The SplitMix64 generator of Steele, Lea and Flood (2014), with bounded draws that need no division. */
public final class FastRandom implements RandomGenerator {

    private static final int QUANTILES = 4_096;
    private static final double[] EXPONENTIAL = IntStream.range(0, QUANTILES)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILES))
            .toArray();

    private long state;

    public FastRandom(long seed) {
        state = seed;
    }

    @Override
    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    @Override
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** Draws from a table of 4,096 quantiles, which avoids a logarithm. */
    @Override
    public double nextExponential() {
        return EXPONENTIAL[(int) nextLong() & (QUANTILES - 1)];
    }

    public boolean chance(double probability) {
        return (nextLong() >>> 40) < (long) (probability * (1 << 24));
    }

    /** Draws from the triangular distribution on the integers from -reach to reach. */
    public int offset(int reach) {
        long bits = nextLong();
        return (int) (((bits >>> 32) * (reach + 1)) >>> 32) - (int) (((bits & 0xFFFFFFFFL) * (reach + 1)) >>> 32);
    }
}
