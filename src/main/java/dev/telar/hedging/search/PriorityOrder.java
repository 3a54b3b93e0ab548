package dev.telar.hedging.search;

import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.PriorityEditor;
import dev.telar.search.EditableOrder;

/** An editable order of some or all parts. Parts that are missing count as having the lowest priority. */
public final class PriorityOrder extends EditableOrder implements PriorityEditor {

    private final Parts parts;

    public PriorityOrder(Parts parts, int[] start) {
        super(parts.count);
        this.parts = parts;
        load(start);
    }

    /**
     * Adds the missing parts by falling cost x demand: the first {@code insertions} at their best place, the rest last.
     */
    public int[] complete(int insertions) {
        int end = size + insertions;
        return complete(Heuristics.h3(parts), () -> size >= end);
    }

    @Override
    public HedgingProblem problem() {
        return parts.problem();
    }

    @Override
    public int partAt(int position) {
        return itemAt(position);
    }

    /** Moves the part down the order in O(n) time, since passing another part changes only the costs of those two. */
    @Override
    public int insertAtBest(int part) {
        int best = 0;
        long least = parts.cost(part, 0);
        long before = 0;
        long saved = 0;
        for (int position = 0; position < size; position++) {
            int other = order[position];
            saved += parts.cost(other, before + parts.load(part)) - parts.cost(other, before);
            before += parts.load(other);
            long cost = parts.cost(part, before) - saved;
            if (cost < least) {
                least = cost;
                best = position + 1;
            }
        }
        insert(part, best);
        return best;
    }

    @Override
    public long cost() {
        return parts.cost(toArray());
    }
}
