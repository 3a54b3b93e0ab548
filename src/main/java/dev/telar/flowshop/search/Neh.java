package dev.telar.flowshop.search;

import java.util.function.BooleanSupplier;

/**
 * Nawaz, Enscore and Ham (1983): the jobs, longest first, are each inserted at their best place. Where flow time counts
 * the shortest go first, after Framinan, Leisten and Ruiz-Usano (2002).
 */
public final class Neh {

    private static final long MAX_WORK = 300_000_000;

    private Neh() {}

    /** The given jobs in their order, with all others inserted. Once {@code stop} says so, the rest go to the end. */
    public static int[] complete(Shop shop, int[] partial, BooleanSupplier stop) {
        return complete(Sequence.of(shop), partial, stop);
    }

    /** The same within a limit on work, for where there is no clock to ask. */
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
