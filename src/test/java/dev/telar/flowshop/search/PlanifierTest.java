package dev.telar.flowshop.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.flowshop.Shops;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PlanifierTest {

    private final Planifier five = new Planifier(
            TestShops.compile(Shops.of(new int[][] {{3, 6}, {5, 2}, {1, 2}, {6, 6}, {7, 6}})), 0, () -> false);

    @Test
    void pivotsAsInThePapersExample() {
        assertThat(Planifier.pivots(jobs("DECAB"), 'E' - 'A', 0))
                .containsExactly(jobs("DCABE"), jobs("DBECA"), jobs("ADECB"), jobs("ECADB"));
    }

    @Test
    void growsAtBothEndsFromTheBestPair() {
        // CB takes 8. Then AC (11) beats BA (14); BD (17) beats DA (18); DE and EA tie at 19, and DE holds more work.
        assertThat(five.construct()).isEqualTo(jobs("ACBDE"));
    }

    @Test
    void twoRoundsGiveTwentyOneAlternatives() {
        // In row E the least is EB and EC at 15, and EB holds more work; in column A it is CA at 10.
        List<List<Integer>> alternatives = five.alternatives(jobs("ACBDE"), 2);

        assertThat(alternatives)
                .hasSize(21)
                .startsWith(jobs("ACBDE"), jobs("ACDEB"), jobs("ACEBD"), jobs("CABDE"), jobs("CABDE"));
        assertThat(alternatives.subList(5, 9))
                .isEqualTo(five.alternatives(jobs("ACDEB"), 1).subList(1, 5));
    }

    @Test
    void aFullTieIsDrawnByLot() {
        // Five pairs take 5, and AB holds most work. CA and BC then tie in everything.
        Shop shop = TestShops.compile(Shops.of(new int[][] {{1, 3}, {3, 1}, {1, 1}}));

        assertThat(LongStream.range(0, 20).mapToObj(seed -> new Planifier(shop, seed, () -> false).construct()))
                .containsOnly(jobs("CAB"), jobs("ABC"));
    }

    @Test
    void ofEqualMakespansTheLowerFlowTimeWins() {
        Planifier planifier = new Planifier(TestShops.compile(Shops.of(new int[][] {{3}, {1}, {2}})), 0, () -> false);

        assertThat(planifier.best(List.of(jobs("ABC"), jobs("BCA"), jobs("CBA"))))
                .isEqualTo(jobs("BCA"));
    }

    private static List<Integer> jobs(String letters) {
        return letters.chars().mapToObj(letter -> letter - 'A').toList();
    }
}
