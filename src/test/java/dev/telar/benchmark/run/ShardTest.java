package dev.telar.benchmark.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShardTest {

    @Test
    void shardsShareOutEveryRunOnce() {
        List<Integer> runs = IntStream.range(0, 10).boxed().toList();
        for (int count = 1; count <= 12; count++) {
            int shards = count;
            assertThat(IntStream.rangeClosed(1, count)
                            .boxed()
                            .flatMap(index -> new Shard(index, shards).of(runs).stream()))
                    .isEqualTo(runs);
        }
    }
}
