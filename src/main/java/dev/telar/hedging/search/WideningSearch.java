package dev.telar.hedging.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Insertion search and ever wider runs of the {@link SubsetProgram} in turn, each guided by the best order so far. It
 * ends when a run is exact, or when no wider one fits in memory.
 */
public final class WideningSearch {

    /**
     * What a config can set.
     *
     * @param firstWidth the sets in a layer of the first run
     * @param unrestrictedUpTo up to so many parts, the precedence rule is not used
     */
    public record Tuning(int firstWidth, long bytes, int unrestrictedUpTo) {}

    private static final long BATCH_WORK = 5_000_000;
    private static final int GROWTH = 4;

    private final Parts parts;
    private final boolean restricted;
    private final int widest;
    private Ranking best;
    private int width;
    private @Nullable SubsetProgram program;
    /** How many more parts must be tried in vain before the order is a local optimum. */
    private int untried;

    private int cursor;
    private boolean proven;
    private boolean exhausted;

    public WideningSearch(Parts parts, int[] start, Tuning tuning) {
        this.parts = parts;
        restricted = Arrays.stream(parts.stake).filter(stake -> stake > 0).count() > tuning.unrestrictedUpTo();
        widest = SubsetProgram.widest(parts, tuning.bytes());
        width = Math.min(widest, tuning.firstWidth());
        best = new Ranking(parts, start);
        untried = parts.count;
    }

    public int[] best() {
        return best.toArray();
    }

    /** Whether no order is better; if the search {@link #isRestricted}, among those that keep the rule. */
    public boolean isProven() {
        return proven;
    }

    public boolean isRestricted() {
        return restricted;
    }

    public boolean isDone() {
        return proven || (exhausted && untried == 0);
    }

    /** Runs one batch. */
    public void run() {
        if (untried > 0) {
            descend();
            return;
        }
        if (program == null) {
            program = new SubsetProgram(parts, restricted, width, best());
        }
        program.advance(BATCH_WORK);
        if (program.isDone()) {
            if (parts.cost(program.order()) < best.cost()) {
                best = new Ranking(parts, program.order());
                untried = parts.count;
            }
            proven = program.isExact();
            exhausted = width == widest;
            width = (int) Math.min(widest, (long) GROWTH * width);
            program = null;
        }
    }

    private void descend() {
        long cost = best.cost();
        for (long work = 0; work < BATCH_WORK && untried > 0; work += 3L * parts.count) {
            cursor = (cursor + 1) % parts.count;
            int part = best.remove(cursor);
            int position = best.insertAtBest(part);
            long after = position == cursor ? cost : best.cost();
            if (after == cost) {
                best.insert(best.remove(position), cursor);
            }
            untried = after < cost ? parts.count : untried - 1;
            cost = after;
        }
    }
}
