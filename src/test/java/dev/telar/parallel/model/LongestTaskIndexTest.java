package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class LongestTaskIndexTest {

    @Test
    void theLongestTasksAheadAreThoseThatSortingFinds() {
        Random random = new Random(1);
        List<Task> tasks = new ArrayList<>();
        for (long tick = 0;
                tasks.size() < 40;
                tick = tasks.get(tasks.size() - 1).end() + random.nextInt(2)) {
            tasks.add(new Task("J" + tasks.size(), "M", tick, tick, tick + 1 + random.nextInt(9), null));
        }
        LongestTaskIndex queue = new LongestTaskIndex(tasks);

        for (int position = 0; position < tasks.size(); position++) {
            for (long release : LongStream.range(0, 220).toArray()) {
                List<Task> expected = tasks.subList(0, position).stream()
                        .filter(task -> task.end() > release)
                        .sorted(Comparator.comparingLong(task -> Math.max(release, task.setupStart()) - task.end()))
                        .limit(3)
                        .toList();

                assertThat(queue.longestAfter(release, queue.firstEndingAfter(release, position), position, 3))
                        .isEqualTo(expected);
            }
        }
    }
}
