package dev.telar.parallel.search.core.resources;

import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.TaskNeeds;
import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.stream.IntStream;

/** A problem's resources as the search numbers them: those that need a {@link ResourceProfile} come first. */
public final class SharedResources {
    /** Whether any task holds a resource. */
    public final boolean areUsed;

    /** Whether some resource can be mounted on two machines at once, or is mounted and also used otherwise. */
    public final boolean mountsShare;

    /** Whether any setup holds a resource that it does not mount. */
    public final boolean serveSetups;

    final int profiled;
    final long[] capacity;

    /** By the resource's index in the {@link ResourceRule}. */
    private final int[] number;

    /** The needs are those of every task, on every machine that can run it. */
    public SharedResources(ResourceRule rule, Collection<TaskNeeds> needs) {
        int count = rule.ids().size();
        BitSet mounted = new BitSet();
        BitSet shared = new BitSet();
        for (TaskNeeds each : needs) {
            for (TaskNeeds.Amount amount : each.mounted()) {
                mounted.set(amount.resource());
                if (2 * amount.millionths() <= rule.capacity(amount.resource())) {
                    shared.set(amount.resource());
                }
            }
            each.setup().forEach(amount -> shared.set(amount.resource()));
            each.run().forEach(amount -> shared.set(amount.resource()));
        }
        areUsed = !mounted.isEmpty() || !shared.isEmpty();
        mountsShare = mounted.intersects(shared);
        serveSetups = needs.stream().anyMatch(each -> !each.setup().isEmpty());
        profiled = shared.cardinality();
        int[] indexes = Sorted.by(IntStream.range(0, count).toArray(), index -> shared.get(index) ? 0 : 1);
        capacity = Arrays.stream(indexes).mapToLong(rule::capacity).toArray();
        number = new int[count];
        for (int i = 0; i < count; i++) {
            number[indexes[i]] = i;
        }
    }

    public int count() {
        return capacity.length;
    }

    public int numberOf(int index) {
        return number[index];
    }
}
