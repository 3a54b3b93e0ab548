package dev.telar.parallel.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParallelCheckerTest {

    /** Each task is job, machine, setupStart, start, end and perhaps a quantity. */
    private static final String SOUND = "A M 0 0 4; B M 4 6 12 6; B N 2 2 6 4; C N 8 10 13";

    private ParallelProblem problem;

    @BeforeEach
    void read(@TempDir Path folder) {
        problem = Examples.parallel(folder, """
                'objective': {'tardiness': 2, 'setupTime': 0.5},
                'machines': [{'id': 'M'}, {'id': 'N', 'availableFrom': 2}],
                'jobs': [{'id': 'A', 'duration': 4, 'due': 5, 'machine': 'M', 'position': 1},
                         {'id': 'B', 'duration': 10, 'quantity': 10, 'minLot': 3, 'due': 9, 'weight': 2},
                         {'id': 'C', 'release': 10, 'due': 12}],
                'durations': [{'job': 'C', 'machine': 'N', 'duration': 3}],
                'setups': [{'from': 'A', 'to': '*', 'duration': 2}, {'from': 'B', 'to': '*', 'duration': 2}],
                'downtime': [{'machine': 'N', 'from': 20, 'to': 30}]""");
    }

    @Test
    void figuresAreThoseWorkedByHand() {
        Verdict verdict = plan(SOUND).check();

        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.objective()).isEqualByComparingTo("16");
        assertThat(verdict.metrics())
                .hasToString("{makespan=13, maxLateness=3, tardiness=7, flowTime=31, lateJobs=3, setupTime=4,"
                        + " meanFlowTime=6.333333, utilisation=0.708333, idleShare=0.125}");
    }

    @Test
    void timingAfreshGivesTheEarliestTimes() {
        assertThat(plan("B N 0 0 0 4; A M 0 0 0; C N 0 0 0; B M 0 0 0 6").retimed())
                .isEqualTo(plan(SOUND));
    }

    @ParameterizedTest(name = "{2}: {1}")
    @CsvSource({
        "; C N 8 10 13, '', missing",
        "C N 8 10 13, C N 8 10 13; X N 13 13 14, unknown-job",
        "C N 8 10 13, C X 8 10 13, unknown-machine",
        "C N 8 10 13, C M 12 14 17, eligibility",
        "C N 8 10 13, C N 7 9 12, release",
        "C N 8 10 13, C N 8 10 14, duration",
        "C N 8 10 13, C N 16 18 21, duration",
        "C N 8 10 13, C N 15 17 30, duration",
        "C N 8 10 13, C N 9 10 13, setup",
        "C N 8 10 13, C N 8 10 13; C N 13 13 16, split",
        "B M 4 6 12 6, B M 3 5 11 6, setup",
        "B M 4 6 12 6, B M 1 3 9 6, overlap",
        "B N 2 2 6 4, B N 1 1 5 4, overlap",
        "B M 4 6 12 6, B M 4 6 11 5, quantity",
        "B M 4 6 12 6; B N 2 2 6 4, B M 4 6 14 8; B N 2 2 4 2, lot-size",
        "B M 4 6 12 6; B N 2 2 6 4, B N 2 2 5 3; B N 5 5 8 3; B M 4 6 10 4, split",
        "A M 0 0 4; B M 4 6 12 6, B M 0 0 6 6; A M 6 8 12, pin"
    })
    void namesTheOneRuleThatAnEditBreaks(String before, String after, String rule) {
        assertThat(SOUND).contains(before);

        assertThat(plan(SOUND.replace(before, after)).check().violations())
                .extracting(Violation::rule)
                .containsExactly(rule);
    }

    @Test
    void workPausesOverAStopAndMayStartLate() {
        assertThat(plan(SOUND.replace("C N 8 10 13", "C N 16 18 31")).check().violations())
                .isEmpty();
    }

    private ParallelPlan plan(String tasks) {
        return new ParallelPlan(
                problem,
                Stream.of(tasks.split("; "))
                        .map(task -> task.split(" "))
                        .map(part -> new Task(
                                part[0],
                                part[1],
                                1_000 * Long.parseLong(part[2]),
                                1_000 * Long.parseLong(part[3]),
                                1_000 * Long.parseLong(part[4]),
                                part.length > 5 ? new BigDecimal(part[5]) : null))
                        .toList());
    }
}
