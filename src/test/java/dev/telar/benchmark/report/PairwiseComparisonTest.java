package dev.telar.benchmark.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PairwiseComparisonTest {

    @Test
    void theTestAgreesWithStudentsSleepData() {
        // Student (1908): the extra sleep from one drug less that from the other. t = 4.0621 with 9 degrees of freedom.
        PairedTest test = PairedTest.of(List.of(new double[] {1.2, 2.4, 1.3, 1.3, 0, 1, 1.8, 0.8, 4.6, 1.4}))
                .orElseThrow();

        assertThat(test.mean() - test.margin()).isCloseTo(0.7001, within(1e-4));
        assertThat(test.mean() + test.margin()).isCloseTo(2.4599, within(1e-4));
        assertThat(test.p()).isCloseTo(0.002833, within(1e-6));
    }

    @Test
    void problemsAreWonByTheMeanOfTheirSeeds() {
        PairwiseComparison duel = PairwiseComparison.of(
                "new",
                "old",
                List.of(
                        List.of(new PairwiseComparison.Pair(90, 100), new PairwiseComparison.Pair(102, 100)),
                        List.of(new PairwiseComparison.Pair(0, 0)),
                        List.of(new PairwiseComparison.Pair(-50, -60))));

        assertThat(List.of(duel.wins(), duel.ties(), duel.losses())).containsExactly(1, 1, 1);
        assertThat(duel.verdict()).contains("too little data", "4 pairs");
    }

    @Test
    void seedsArePairedOnlyWhereProblemsAreFew() {
        List<PairwiseComparison.Pair> seeds = IntStream.rangeClosed(1, 5)
                .mapToObj(gain -> new PairwiseComparison.Pair(100 - gain, 100))
                .toList();

        // Gains of 1% to 5% have a standard error of 0.707, and t is 2.776 at 4 degrees of freedom.
        assertThat(PairwiseComparison.of("new", "old", List.of(seeds)).verdict())
                .contains(
                        "better. Mean gain +3.00%, 95% interval +1.04% to +4.96%, p = 0.013, over 5 runs",
                        "these alone");
        assertThat(PairwiseComparison.of(
                                "new",
                                "old",
                                Stream.concat(Stream.of(seeds), seeds.stream().map(List::of))
                                        .toList())
                        .verdict())
                .endsWith("over 6 problems.");
    }

    @Test
    void whatSetsProblemsApartIsNotChance() {
        // Each group has a variance of 1, so the error is the root of 1/6, and t is 2.776 at 4 degrees of freedom.
        PairedTest test = PairedTest.of(List.of(new double[] {1, 2, 3}, new double[] {51, 52, 53}))
                .orElseThrow();

        assertThat(test.mean()).isEqualTo(27);
        assertThat(test.margin()).isCloseTo(1.133, within(1e-3));
    }

    @Test
    void oneResultRepeatedIsNoEvidence() {
        assertThat(PairwiseComparison.of(
                                "new", "old", List.of(Collections.nCopies(5, new PairwiseComparison.Pair(9, 10))))
                        .verdict())
                .endsWith("a mean gain of +10.00%, and no test, since it is the same with every seed.");
    }
}
