package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProfileTest {

    private static final int TICKS = 60;

    @Test
    void itAgreesWithACountTickByTick() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Profile.Builder builder = new Profile.Builder();
            long[] levels = new long[TICKS];
            for (int n = random.nextInt(25); n > 0; n--) {
                int from = random.nextInt(TICKS);
                int to = random.nextInt(TICKS);
                int amount = random.nextInt(12) - 3;
                builder.add(from, to, amount);
                IntStream.range(from, to).forEach(tick -> levels[tick] += amount);
            }
            Profile profile = builder.build();

            assertThat(profile.peak()).isEqualTo(Arrays.stream(levels).max().orElseThrow());
            for (int query = 0; query < 20; query++) {
                int from = random.nextInt(TICKS);
                int to = from + random.nextInt(TICKS - from + 1);
                int value = random.nextInt(20);
                int[] above = IntStream.range(from, to)
                        .filter(tick -> levels[tick] > value)
                        .toArray();
                assertThat(profile.timeAbove(value, from, to)).isEqualTo(above.length);
                assertThat(profile.lastAbove(value, from, to))
                        .isEqualTo(above.length == 0 ? from : above[above.length - 1] + 1);
            }
        }
    }
}
