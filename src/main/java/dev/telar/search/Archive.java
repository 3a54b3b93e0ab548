package dev.telar.search;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The plans that no other beats in two costs at once. When there are too many, the most crowded one goes. */
public final class Archive<T> {

    /** A plan and its two costs. */
    public record Point<T>(long first, long second, T plan) {}

    private final int capacity;
    private final NavigableMap<Long, Point<T>> points = new TreeMap<>();

    /** The capacity is at least 2, for the two ends. */
    public Archive(int capacity) {
        this.capacity = capacity;
    }

    /** The plan is made only if it is kept. */
    public void offer(long first, long second, Supplier<T> plan) {
        Map.Entry<Long, Point<T>> before = points.floorEntry(first);
        if (before != null && before.getValue().second() <= second) {
            return;
        }
        Iterator<Point<T>> later = points.tailMap(first, true).values().iterator();
        while (later.hasNext() && later.next().second() >= second) {
            later.remove();
        }
        points.put(first, new Point<>(first, second, plan.get()));
        thinTo(capacity);
    }

    /** By rising first cost, and so by falling second. */
    public List<Point<T>> points() {
        return List.copyOf(points.values());
    }

    /** Drops, one by one, the point that alone dominates the least area. The two ends stay. */
    public void thinTo(int maxPoints) {
        while (points.size() > maxPoints) {
            List<Point<T>> all = points();
            int crowded = IntStream.range(1, all.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> (double)
                                    (all.get(i + 1).first() - all.get(i).first())
                            * (double) (all.get(i - 1).second() - all.get(i).second())))
                    .orElseThrow();
            points.remove(all.get(crowded).first());
        }
    }
}
