package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;

/** Tells the rows of an edited plan whose times still say when they are due on a shared resource. */
final class WrittenTimes {

    private WrittenTimes() {}

    /**
     * The indexes of the most tasks on each machine whose written starts rise in their present order. The others have
     * no times, or were moved and have brought those of their old place.
     */
    static BitSet inOrder(TaskGraph graph) {
        BitSet found = new BitSet();
        for (QueuedTask head : graph.heads()) {
            List<QueuedTask> timed = new ArrayList<>();
            for (QueuedTask queued = head; queued != null; queued = queued.next) {
                if (queued.task.start() != 0 || queued.task.end() != 0) {
                    timed.add(queued);
                }
            }
            markLongestRise(timed, found);
        }
        return found;
    }

    private record Start(long tick, int place) implements Comparable<Start> {

        @Override
        public int compareTo(Start other) {
            return tick == other.tick ? Integer.compare(place, other.place) : Long.compare(tick, other.tick);
        }
    }

    /** Patience sorting: the set holds the least last start of a rising run of each length. */
    private static void markLongestRise(List<QueuedTask> queue, BitSet marks) {
        NavigableSet<Start> ends = new TreeSet<>();
        int[] before = new int[queue.size()];
        for (int place = 0; place < queue.size(); place++) {
            Start start = new Start(queue.get(place).task.start(), place);
            Start lower = ends.lower(start);
            before[place] = lower == null ? -1 : lower.place();
            ends.remove(Objects.requireNonNullElse(ends.higher(start), start));
            ends.add(start);
        }
        for (int place = ends.isEmpty() ? -1 : ends.last().place(); place >= 0; place = before[place]) {
            marks.set(queue.get(place).index);
        }
    }
}
