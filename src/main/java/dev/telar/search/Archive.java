package dev.telar.search;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** A Pareto archive: the non-dominated plans for two costs. Above its capacity, it drops the most crowded plan. */
public final class Archive<T> {

    /** A plan and its two costs. */
    public record Point<T>(long first, long second, T plan) {}

    private final int capacity;
    private final NavigableMap<Long, Point<T>> points = new TreeMap<>();

    /** The capacity must be at least 2, to hold the two extreme points. */
    public Archive(int capacity) {
        this.capacity = capacity;
    }

    /**
     * Adds a plan unless another is as good in both costs, and drops those it dominates. The supplier is called only if
     * the plan is added.
     */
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

    /** Returns the points by rising first cost, and so by falling second cost. */
    public List<Point<T>> points() {
        return List.copyOf(points.values());
    }

    /**
     * Repeatedly drops the point with the least hypervolume contribution, which is the area that it alone dominates.
     * The two extreme points stay.
     */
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
