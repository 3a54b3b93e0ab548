package dev.telar.flowshop.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BeamCandidatesTest {

    @Property(tries = 100, seed = "1")
    void keepsWhatAStableSortWouldPutFirst(@ForAll long seed) {
        Random random = new Random(seed);
        int[] ranks = random.ints(random.nextInt(300), 0, 20).toArray();
        int width = 1 + random.nextInt(100);
        BeamCandidates candidates = new BeamCandidates();

        candidates.clear(width);
        IntStream.range(0, ranks.length).forEach(id -> candidates.offer(id, ranks[id]));
        candidates.trim();

        assertThat(Arrays.stream(candidates.ids, 0, candidates.size))
                .isEqualTo(IntStream.range(0, ranks.length)
                        .boxed()
                        .sorted(Comparator.comparingInt(id -> ranks[id]))
                        .limit(width)
                        .sorted()
                        .toList());
        assertThat(candidates.dropped).isEqualTo(ranks.length > width);
    }
}
