package dev.telar.flowshop.search;

import java.util.function.BooleanSupplier;

/**
 * The NEH heuristic (Nawaz, Enscore and Ham, 1983) takes the jobs by falling total time, and inserts each at its best
 * position. If the objective includes flow time, it takes them by rising total time (Framinan, Leisten and Ruiz-Usano,
 * 2002).
 */
public final class Neh {

    private static final long MAX_WORK = 300_000_000;

    private Neh() {}

    /** Inserts the jobs that a partial sequence lacks. Once {@code stop} returns true, the rest are appended. */
    public static int[] complete(Shop shop, int[] partial, BooleanSupplier stop) {
        return complete(Sequence.of(shop), partial, stop);
    }

    /** Does the same, but stops after a fixed amount of work. It is for callers that have no deadline. */
    public static int[] completeWithinWorkLimit(Shop shop, int[] partial) {
        Sequence sequence = Sequence.of(shop);
        return complete(sequence, partial, () -> sequence.work > MAX_WORK);
    }

    private static int[] complete(Sequence sequence, int[] partial, BooleanSupplier stop) {
        Shop shop = sequence.shop;
        sequence.load(partial);
        return sequence.complete(shop.isMakespanOnly() ? ClassicRules.lpt(shop) : ClassicRules.spt(shop), stop);
    }
}
