package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** One machine's tasks in a plan, indexed so that the longest of any stretch of them is found in constant time. */
final class LongestTaskIndex {

    /** The positions from {@code from} up to {@code to}, and that of their longest task. */
    private record Stretch(int from, int to, int longest) {}

    private final List<Task> tasks;

    /** By level and position: where the longest of the 2^level tasks from there is. */
    private final List<int[]> longest = new ArrayList<>();

    /** By position: how long the tasks before it hold the machine. */
    private final long[] timeBefore;

    LongestTaskIndex(List<Task> tasks) {
        this.tasks = tasks;
        timeBefore = new long[tasks.size() + 1];
        for (int i = 0; i < tasks.size(); i++) {
            timeBefore[i + 1] = timeBefore[i] + timeAfter(0, i);
        }
        longest.add(IntStream.range(0, tasks.size()).toArray());
        for (int half = 1; 2 * half <= tasks.size(); half *= 2) {
            int[] below = longest.get(longest.size() - 1);
            int[] level = new int[below.length - half];
            for (int i = 0; i < level.length; i++) {
                level[i] = longer(below[i], below[i + half]);
            }
            longest.add(level);
        }
    }

    Task get(int position) {
        return tasks.get(position);
    }

    /** How long the tasks before a position hold the machine after a tick. */
    long timeTakenAfter(long tick, int position) {
        int first = firstEndingAfter(tick, position);
        return first == position ? 0 : timeAfter(tick, first) + timeBefore[position] - timeBefore[first + 1];
    }

    /** The first position, up to this one, whose task ends after a tick. */
    int firstEndingAfter(long tick, int position) {
        int low = 0;
        int high = position;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tasks.get(middle).end() > tick) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** So many tasks of a stretch that hold the machine longest after a tick, which only the first may begin before. */
    List<Task> longestAfter(long tick, int from, int to, int count) {
        PriorityQueue<Stretch> stretches =
                new PriorityQueue<>(Comparator.comparingLong((Stretch stretch) -> -timeAfter(tick, stretch.longest()))
                        .thenComparingInt(Stretch::longest));
        offer(stretches, from, Math.min(from + 1, to));
        offer(stretches, from + 1, to);
        List<Task> found = new ArrayList<>();
        while (found.size() < count && !stretches.isEmpty()) {
            Stretch stretch = stretches.remove();
            found.add(tasks.get(stretch.longest()));
            offer(stretches, stretch.from(), stretch.longest());
            offer(stretches, stretch.longest() + 1, stretch.to());
        }
        return found;
    }

    private void offer(PriorityQueue<Stretch> stretches, int from, int to) {
        if (from < to) {
            int level = 31 - Integer.numberOfLeadingZeros(to - from);
            int[] known = longest.get(level);
            stretches.add(new Stretch(from, to, longer(known[from], known[to - (1 << level)])));
        }
    }

    private int longer(int earlier, int later) {
        return timeAfter(0, later) > timeAfter(0, earlier) ? later : earlier;
    }

    private long timeAfter(long tick, int position) {
        return tasks.get(position).end() - Math.max(tick, tasks.get(position).setupStart());
    }
}
