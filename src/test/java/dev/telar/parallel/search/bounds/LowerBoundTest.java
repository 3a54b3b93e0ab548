package dev.telar.parallel.search.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.parallel.search.core.Instance;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bounds worked by hand, on problems too large for the exact phase. That none passes an optimum is a property. */
class LowerBoundTest {

    @TempDir
    Path folder;

    @Test
    void pricesFindTheOptimumOfTheLinearProgram() {
        // M makes A twice as fast as N does, and both make B alike. M does all 30 of A and 10 of B; N does 40 of B.
        String rest = """
                'efficiencies': [{'machine': 'M', 'product': 'A', 'efficiency': 1},
                  {'machine': 'N', 'product': 'A', 'efficiency': 0.5},
                  {'machine': 'M', 'product': 'B', 'efficiency': 1}, {'machine': 'N', 'product': 'B', 'efficiency': 1}]
                """;

        assertThat(bound("makespan", jobs(30, "'product': 'A'") + "," + jobs(50, "'product': 'B'"), rest))
                .isEqualByComparingTo("40");
    }

    @Test
    void theDueDateThatIsHardestToMeetBoundsLateness() {
        String jobs = jobs(20, "'due': 4") + "," + jobs(20, "'due': 19");

        assertThat(bound("maxLateness", jobs, "'setups': []")).isEqualByComparingTo("6");
    }

    @Test
    void dueDatesThatEachAllowLessBoundLatenessTogether() {
        // Each date alone allows a lateness of 4. But N can do only (10 + L) / 2 of A in time, and M needs 20 of its 25
        // + L for B.
        String jobs = jobs(20, "'product': 'A', 'due': 10") + "," + jobs(20, "'product': 'B', 'due': 25");
        String rest = """
            'efficiencies': [{'machine': 'M', 'product': 'A', 'efficiency': 1},
              {'machine': 'N', 'product': 'A', 'efficiency': 0.5},
                  {'machine': 'M', 'product': 'B', 'efficiency': 1}]
            """;

        assertThat(bound("maxLateness", jobs, rest)).isEqualByComparingTo("7");
    }

    @Test
    void lateReleasesBoundTheMakespan() {
        assertThat(bound("makespan", jobs(16, "'release': 0") + "," + jobs(16, "'release': 50"), "'setups': []"))
                .isEqualByComparingTo("58");
    }

    @Test
    void theLightestJobsThatDoNotFitAreLate() {
        String jobs = jobs(10, "'due': 8, 'weight': 5") + "," + jobs(10, "'due': 8, 'weight': 2");

        assertThat(bound("lateJobs", jobs, "'setups': []")).isEqualByComparingTo("8");
    }

    @Test
    void theBacklogComesCloseToTardinessAndFlowTime() {
        // Two jobs end at each of 1 to 50, so flow time is 2,550 and, with all due at 10, tardiness is 1,640.
        String jobs = jobs(100, "'due': 10");

        assertThat(bound("flowTime", jobs, "'setups': []")).isBetween(new BigDecimal(2_490), new BigDecimal(2_550));
        assertThat(bound("tardiness", jobs, "'setups': []")).isBetween(new BigDecimal(1_590), new BigDecimal(1_640));
    }

    @Test
    void eachProductIsChangedToOnceUnlessAMachineStartsWithIt() {
        String jobs = jobs(5, "'product': 'A'") + "," + jobs(5, "'product': 'B'") + "," + jobs(5, "'product': 'C'");

        assertThat(bound("setupTime", jobs, "'setups': [{'from': '*', 'to': '*', 'duration': 3}]"))
                .isEqualByComparingTo("6");
    }

    @Test
    void thousandsOfProductsStillEachNeedTheirSetup() {
        assertThat(bound(
                        "setupTime", jobs(4_200, "'weight': 1"), "'setups': [{'from': '*', 'to': '*', 'duration': 3}]"))
                .isEqualByComparingTo("12600");
    }

    @Test
    void aMachineMustChangeProductOrTheWorkRunsLate() {
        // Only M starts in A. Alone it ends 20 jobs late, and N's help takes a setup of 3.
        BigDecimal bound = bound(
                "tardiness,setupTime", jobs(60, "'product': 'A', 'due': 40"), "'setups': [{'to': 'A', 'duration': 3}]");

        assertThat(bound).isBetween(BigDecimal.ONE, new BigDecimal(3));
    }

    private int made;

    /** So many jobs of duration 1, with these further columns. */
    private String jobs(int count, String columns) {
        return IntStream.range(0, count)
                .mapToObj(i -> "{'id': 'J" + made++ + "', 'duration': 1, " + columns + "}")
                .collect(Collectors.joining(","));
    }

    private BigDecimal bound(String objective, String jobs, String rest) {
        Instance instance = new Instance(Examples.parallel(
                folder,
                "'objective': '" + objective
                        + "', 'machines': [{'id': 'M', 'initialProduct': 'A'}, {'id': 'N'}], 'jobs': [" + jobs + "], "
                        + rest));
        return instance.scale().objective(LowerBound.of(instance));
    }
}
