package dev.telar.hedging.search;

import dev.telar.search.ResumableSearch;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Alternates insertion local search with ever wider runs of the {@link SubsetProgram}, each guided by the best order so
 * far. It ends when a run is exact, or when no wider run fits in memory.
 */
public final class WideningSearch implements ResumableSearch<int[]> {

    /**
     * The settings that a config can change.
     *
     * @param firstWidth the number of sets in a layer of the first run
     * @param bytes the most memory that the sets may take
     * @param unrestrictedUpTo the precedence rule is used only for problems with more parts than this
     */
    public record Tuning(int firstWidth, long bytes, int unrestrictedUpTo) {}

    private static final long BATCH_WORK = 5_000_000;
    private static final int GROWTH = 4;

    private final Parts parts;
    private final boolean restricted;
    private final int maxWidth;
    private final LongConsumer provenUnderRule;
    private final PriorityOrder best;
    private int width;
    private @Nullable SubsetProgram program;
    /** The order is a local optimum once this many more parts have been tried without a gain. */
    private int untried;

    private int cursor;
    private boolean proven;
    private boolean atMaxWidth;

    /**
     * If an exact run relies on the precedence rule, its cost is not a proven {@link #bound}, and goes to
     * {@code provenUnderRule} instead.
     */
    public WideningSearch(Parts parts, int[] start, Tuning tuning, LongConsumer provenUnderRule) {
        this.provenUnderRule = provenUnderRule;
        this.parts = parts;
        restricted = Arrays.stream(parts.weightedDemand)
                        .filter(weightedDemand -> weightedDemand > 0)
                        .count()
                > tuning.unrestrictedUpTo();
        maxWidth = SubsetProgram.maxWidth(parts, tuning.bytes());
        width = Math.min(maxWidth, tuning.firstWidth());
        best = new PriorityOrder(parts, start);
        untried = parts.count;
    }

    @Override
    public int[] best() {
        return best.toArray();
    }

    @Override
    public long bestCost() {
        return best.cost();
    }

    @Override
    public long bound() {
        return proven && !restricted ? best.cost() : 0;
    }

    @Override
    public boolean isDone() {
        return proven || (atMaxWidth && untried == 0);
    }

    @Override
    public long runBatch(double progress) {
        if (untried > 0) {
            descend();
        } else {
            advanceProgram();
        }
        return 0;
    }

    private void advanceProgram() {
        if (program == null) {
            program = new SubsetProgram(parts, restricted, width, best());
        }
        program.advance(BATCH_WORK);
        if (program.isDone()) {
            if (parts.cost(program.order()) < best.cost()) {
                best.load(program.order());
                untried = parts.count;
            }
            proven = program.isExact();
            if (proven && restricted) {
                provenUnderRule.accept(best.cost());
            }
            atMaxWidth = width == maxWidth;
            width = (int) Math.min(maxWidth, (long) GROWTH * width);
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
