package dev.telar.search;

import java.util.Arrays;

/** A binary heap of whole numbers, the one with the least key first. Equal keys go by the number itself. */
public final class KeyedHeap {
    private int[] items = new int[16];
    private long[] keys = new long[16];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** Place 0 holds the least. The first few places hold most of the least few. */
    public int itemAt(int place) {
        return items[place];
    }

    public long leastKey() {
        return keys[0];
    }

    public void add(int item, long key) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        rise(size++, item, key);
    }

    public int removeLeast() {
        return removeAt(0);
    }

    public int removeAt(int place) {
        int removed = items[place];
        size--;
        int hole = place;
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            child += child + 1 < size && precedes(items[child + 1], keys[child + 1], child) ? 1 : 0;
            put(hole, items[child], keys[child]);
            hole = child;
        }
        if (hole < size) {
            rise(hole, items[size], keys[size]);
        }
        return removed;
    }

    private void rise(int from, int item, long key) {
        int hole = from;
        for (; hole > 0 && precedes(item, key, (hole - 1) / 2); hole = (hole - 1) / 2) {
            put(hole, items[(hole - 1) / 2], keys[(hole - 1) / 2]);
        }
        put(hole, item, key);
    }

    private boolean precedes(int item, long key, int place) {
        return key < keys[place] || (key == keys[place] && item < items[place]);
    }

    private void put(int place, int item, long key) {
        items[place] = item;
        keys[place] = key;
    }
}
