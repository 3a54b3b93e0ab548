package dev.telar.search;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** An order of some or all of the items 0 to n - 1, which insertion heuristics edit. A subclass adds the objective. */
public abstract class EditableOrder {

    /** Only the first {@link #size} entries are in use. */
    protected final int[] order;

    protected int size;

    protected EditableOrder(int items) {
        order = new int[items];
    }

    /** Inserts a missing item at the position where the cost is least, and returns that position. */
    public abstract int insertAtBest(int item);

    public void load(int[] items) {
        System.arraycopy(items, 0, order, 0, items.length);
        size = items.length;
    }

    /** Removes and returns the item at a position. */
    public int remove(int position) {
        int item = itemAt(position);
        System.arraycopy(order, position + 1, order, position, --size - position);
        return item;
    }

    public void insert(int item, int position) {
        Objects.checkIndex(position, size + 1);
        System.arraycopy(order, position, order, position + 1, size++ - position);
        order[position] = item;
    }

    /**
     * Inserts the missing items one by one, each at its best position, and returns the complete order. Once
     * {@code stop} returns true, the remaining items are appended instead.
     *
     * @param priority all items, in the order in which to insert them
     */
    public final int[] complete(int[] priority, BooleanSupplier stop) {
        int[] queue = IntStream.concat(Arrays.stream(toArray()), Arrays.stream(priority))
                .distinct()
                .toArray();
        while (size < queue.length && !stop.getAsBoolean()) {
            insertAtBest(queue[size]);
        }
        while (size < queue.length) {
            insert(queue[size], size);
        }
        return toArray();
    }

    public final int size() {
        return size;
    }

    public final int itemAt(int position) {
        return order[Objects.checkIndex(position, size)];
    }

    public final int[] toArray() {
        return Arrays.copyOf(order, size);
    }
}
