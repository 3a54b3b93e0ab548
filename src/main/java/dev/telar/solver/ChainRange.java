package dev.telar.solver;

import ai.timefold.solver.core.api.domain.valuerange.ValueRange;
import ai.timefold.solver.core.impl.domain.valuerange.AbstractCountableValueRange;
import ai.timefold.solver.core.impl.domain.valuerange.buildin.collection.ListValueRange;
import ai.timefold.solver.core.impl.domain.valuerange.sort.ValueRangeSorter;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The values of a chained variable: the anchors, then the entities. Given plain lists, Timefold copies and hashes them
 * once for each entity whenever a phase starts, and reads them once more for each entity to count the anchors; at 8,000
 * entities that takes ten seconds. This range hashes in constant time, and lists only anchors while they are counted.
 */
public final class ChainRange<T> extends AbstractCountableValueRange<T> {

    private final List<T> anchors;
    private final ListValueRange<T> values;
    private final SolveContext run;

    public ChainRange(List<? extends T> anchors, List<? extends T> entities, SolveContext run) {
        this.anchors = List.copyOf(anchors);
        this.values = new ListValueRange<>(
                Stream.<T>concat(anchors.stream(), entities.stream()).toList());
        this.run = run;
    }

    @Override
    public long getSize() {
        return values.getSize();
    }

    @Override
    public @Nullable T get(long index) {
        return values.get(index);
    }

    @Override
    public boolean contains(@Nullable T value) {
        return values.contains(value);
    }

    @Override
    public Iterator<T> createOriginalIterator() {
        return run.isCountingAnchors() ? anchors.iterator() : values.createOriginalIterator();
    }

    @Override
    public Iterator<T> createRandomIterator(Random random) {
        return values.createRandomIterator(random);
    }

    @Override
    public ValueRange<T> sort(ValueRangeSorter<T> sorter) {
        return values.sort(sorter);
    }
}
