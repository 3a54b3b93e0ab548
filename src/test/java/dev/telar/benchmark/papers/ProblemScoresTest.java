package dev.telar.benchmark.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemScoresTest {

    private static final List<String> RIVALS = List.of("a", "b", "c");
    private static final ProblemScores SPREAD =
            new ProblemScores("x", Map.of("a", 200.0, "b", 210.0, "c", 240.0, "ours", 190.0), 160);
    private static final ProblemScores TIED = new ProblemScores("x", Map.of("a", 7.0, "b", 7.0, "c", 7.0), 7);

    @Test
    void theIndexRunsFromTheBestRivalToTheWorst() {
        assertThat(Stream.of("a", "b", "c", "ours").map(config -> SPREAD.index(config, RIVALS)))
                .containsExactly(0.0, 0.25, 1.0, -0.25);
    }

    @Test
    void aMeanLeavesOutProblemsWithNoFigure() {
        ExperimentScores both = new ExperimentScores(List.of(SPREAD, TIED));

        assertThat(both.mean(each -> each.index("b", RIVALS))).isEqualTo(0.25);
        assertThat(both.mean("ours")).isEqualTo(190);
        assertThat(both.in("y").mean("a")).isNaN();
    }

    @Test
    void deviationsCountFromTheReferenceAndGapsFromTheBound() {
        assertThat(SPREAD.deviation("c", "a")).isCloseTo(20, within(1e-9));
        assertThat(SPREAD.percentOf("ours", "a")).isCloseTo(95, within(1e-9));
        assertThat(new ProblemScores("x", Map.of("ils", 150.0), 200).gap("ils")).isEqualTo(25);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"-0.001|0.00", "-0.25|-0.25", "2531.706|2,531.71", "NaN|-"})
    void figuresAreRoundedAndAMissingOneIsADash(double figure, String text) {
        assertThat(FindingsTable.format(2, figure)).isEqualTo(text);
    }
}
