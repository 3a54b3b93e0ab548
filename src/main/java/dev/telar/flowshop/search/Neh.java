package dev.telar.flowshop.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Nawaz, Enscore and Ham (1983): the jobs, longest first, are each inserted at their best place. Where flow time counts
 * the shortest go first, after Framinan, Leisten and Ruiz-Usano (2002).
 */
public final class Neh {

    private Neh() {}

    /** The given jobs in their order, with all others inserted. Once {@code stop} says so, the rest go to the end. */
    public static int[] complete(Shop shop, int[] partial, BooleanSupplier stop) {
        Sequence sequence = Sequence.of(shop);
        sequence.load(partial);
        BitSet placed = new BitSet();
        Arrays.stream(partial).forEach(placed::set);
        int[] missing = Arrays.stream(shop.isMakespanOnly() ? ClassicRules.lpt(shop) : ClassicRules.spt(shop))
                .filter(job -> !placed.get(job))
                .toArray();
        int done = 0;
        while (done < missing.length && !stop.getAsBoolean()) {
            sequence.insertAtBest(missing[done++]);
        }
        return IntStream.concat(Arrays.stream(sequence.toArray()), Arrays.stream(missing, done, missing.length))
                .toArray();
    }
}
