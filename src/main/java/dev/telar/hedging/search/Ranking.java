package dev.telar.hedging.search;

import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.PriorityEditor;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** An order of some or all parts that can be edited. Parts that are out count as having the lowest priority. */
public final class Ranking implements PriorityEditor {

    private final Parts parts;
    private final int[] order;
    private int size;

    public Ranking(Parts parts, int[] start) {
        this.parts = parts;
        order = Arrays.copyOf(start, parts.count);
        size = start.length;
    }

    /** These parts in this order, and then the others by falling cost x demand. */
    public static int[] completed(Parts parts, int[] start) {
        return IntStream.concat(Arrays.stream(start), Arrays.stream(Heuristics.h3(parts)))
                .distinct()
                .toArray();
    }

    @Override
    public HedgingProblem problem() {
        return parts.problem();
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int partAt(int position) {
        return order[Objects.checkIndex(position, size)];
    }

    @Override
    public int remove(int position) {
        int part = partAt(position);
        System.arraycopy(order, position + 1, order, position, --size - position);
        return part;
    }

    @Override
    public void insert(int part, int position) {
        Objects.checkIndex(position, size + 1);
        System.arraycopy(order, position, order, position + 1, size++ - position);
        order[position] = part;
    }

    /** Walks the part down the order; passing another part changes only those two costs. */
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

    public int[] toArray() {
        return Arrays.copyOf(order, size);
    }
}
