package dev.telar.parallel.search.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.Calendar;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WorkClockTest {

    @Property(tries = 40, seed = "1")
    void convertsAsTheCalendarCounts(@ForAll long seed) {
        Calendar calendar = RandomProblems.withEverything(seed, 12, 2).calendar(0);
        WorkClock clock = new WorkClock(calendar);
        Random random = new Random(seed);

        for (int draw = 0; draw < 30; draw++) {
            long tick = 3_600L * random.nextInt(1 << random.nextInt(13)) + random.nextInt(2);
            assertThat(clock.workBy(tick)).isEqualTo(calendar.worked(0, tick));
            assertThat(clock.endOf(tick)).isEqualTo(calendar.finish(0, tick));
            assertThat(clock.startOf(tick))
                    .isEqualTo(calendar.nextOpen(calendar.finish(0, tick)).from());
        }
    }
}
