package dev.telar.parallel.search.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A partial plan in the {@link SubsetProgram}: what it has cost so far, and the state of its last machine. Whatever
 * does not count is 0, so that one test of dominance serves every objective.
 */
final class Label {

    /** The costs of the sums in the first and in the second objective, and the values of the two maxima. */
    long first;

    long second;
    long makespan;
    long maxLateness;

    long work;
    long end;
    int product;

    /** The label before the last job; or before the last machine, whose jobs are then those of {@link #queue}. */
    @Nullable
    Label parent;

    @Nullable
    Label queue;

    int job = -1;

    Label copy() {
        Label copy = new Label();
        copy.first = first;
        copy.second = second;
        copy.makespan = makespan;
        copy.maxLateness = maxLateness;
        copy.work = work;
        copy.end = end;
        copy.product = product;
        copy.parent = parent;
        copy.queue = queue;
        copy.job = job;
        return copy;
    }

    /** Adds a copy to the labels from an index on, unless one is as good, and drops those that are no better. */
    void offerTo(List<Label> labels, int from, boolean open) {
        for (int i = labels.size() - 1; i >= from; i--) {
            if (labels.get(i).isAsGoodAs(this, open)) {
                return;
            }
        }
        for (int i = labels.size() - 1; i >= from; i--) {
            if (isAsGoodAs(labels.get(i), open)) {
                labels.set(i, labels.get(labels.size() - 1));
                labels.remove(labels.size() - 1);
            }
        }
        labels.add(copy());
    }

    /** The last machine's jobs in order. */
    int[] jobs() {
        Deque<Integer> jobs = new ArrayDeque<>();
        for (Label label = this; label != null && label.job >= 0; label = label.parent) {
            jobs.push(label.job);
        }
        return jobs.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Dominance. While a machine may take more jobs, its time counts too. Both labels must end in the same product. */
    private boolean isAsGoodAs(Label other, boolean open) {
        return first <= other.first
                && second <= other.second
                && makespan <= other.makespan
                && maxLateness <= other.maxLateness
                && (!open || (work <= other.work && end <= other.end));
    }
}
