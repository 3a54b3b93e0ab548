package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Durations and setups, worked by hand. */
class RulesTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "21, 1, 0.7, 30000",
        "10, 3, 1, 3334",
        "10, 2, 0.8, 6250",
        "0.0001, 1, 1, 1",
        "0.30000000000000004, 1, 1, 300",
        "1, 1, 0.3333333333333333, 3000",
        "0, 1, 1, 0"
    })
    void aDurationIsExactAndRoundedUp(String duration, String speed, String efficiency, long ticks) {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'M', 'speed': %s}], 'jobs': [{'id': 'A', 'duration': %s}],
                'efficiencies': [{'machine': 'M', 'product': 'A', 'efficiency': %s}]
                """.formatted(speed, duration, efficiency));

        assertThat(problem.durationRule().ticks(0, 0, null)).isEqualTo(ticks);
        assertThat(Telar.solve(problem, Examples.steps(1)).objective())
                .isEqualByComparingTo(BigDecimal.valueOf(ticks, 3));
    }

    @Test
    void listedDurationsComeBeforeSpeedsAndEfficiencies() {
        DurationRule rule = Examples.parallel(folder, """
                        'machines': [{'id': 'M', 'speed': 2}, {'id': 'N'}],
                        'products': [{'id': 'P', 'unitTime': 3}],
                        'efficiencies': [{'machine': 'N', 'product': 'P', 'efficiency': 0.5},
                                         {'machine': 'M', 'product': 'P', 'efficiency': 0}],
                        'durations': [{'job': 'A', 'machine': 'M', 'duration': 7}],
                        'jobs': [{'id': 'A', 'product': 'P', 'quantity': 3}, {'id': 'B', 'product': 'P',
                          'quantity': 4}]""").durationRule();

        assertThat(List.of(rule.canRun(0, 0), rule.canRun(0, 1), rule.canRun(1, 0), rule.canRun(1, 1)))
                .containsExactly(true, false, false, true);
        assertThat(rule.ticks(0, 0, null)).isEqualTo(7_000);
        assertThat(rule.ticks(0, 0, BigDecimal.ONE)).isEqualTo(2_334);
        assertThat(rule.ticks(1, 1, null)).isEqualTo(24_000);
    }

    @ParameterizedTest(name = "{4}")
    @CsvSource({
        "0, A, B, 1, an exact pair",
        "0, A, C, 2, from-* before *-to",
        "0, B, C, 3, *-to before *-*",
        "0, C, B, 4, *-*",
        "0, , A, 5, the row for an empty machine",
        "0, , C, 3, * stands for an empty machine too",
        "0, A, A, 0, * is any other product",
        "0, B, B, 6, a product's own row",
        "1, A, B, 7, a machine's wildcard before a general pair",
        "1, A, C, 2, general rows where the machine has none"
    })
    void theMostSpecificSetupApplies(int machine, String from, String to, long minutes, String why) {
        SetupRule rule = Examples.parallel(folder, """
                        'machines': [{'id': 'M'}, {'id': 'N'}],
                        'jobs': [{'id': 'A', 'duration': 1}, {'id': 'B', 'duration': 1}, {'id': 'C', 'duration': 1}],
                        'setups': [{'from': 'A', 'to': 'B', 'duration': 1}, {'from': 'A', 'to': '*', 'duration': 2},
                          {'from': '*', 'to': 'C', 'duration': 3}, {'from': '*', 'to': '*', 'duration': 4},
                          {'to': 'A', 'duration': 5}, {'from': 'B', 'to': 'B', 'duration': 6},
                          {'machine': 'N', 'from': '*', 'to': 'B', 'duration': 7}]""").setupRule();

        assertThat(rule.ticks(machine, rule.number(from), rule.number(to)))
                .as(why)
                .isEqualTo(minutes * 1_000);
    }

    @Test
    void theBuilderRefusesWhatTheReaderDoes() {
        ParallelProblem.Builder builder = ParallelProblem.builder(Timeline.undated(Unit.HOURS))
                .add(Machine.named("M"))
                .add(Job.named("A").duration(new BigDecimal("-2")).build());

        assertThatThrownBy(builder::build)
                .isInstanceOf(BadInputException.class)
                .hasMessage("jobs row 1, duration: -2 is negative. Use 0 or more.");
    }
}
