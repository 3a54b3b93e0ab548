package dev.telar.peers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.Loader;
import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.parallel.CoupledEnumeration;
import dev.telar.parallel.Enumeration;
import dev.telar.parallel.TinyCoupledProblems;
import dev.telar.parallel.model.ParallelProblem;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A peer's model must be exact, or beating it would mean nothing. */
class PeerBenchmarkTest {

    private static final Duration AMPLE = Duration.ofMinutes(1);

    @TempDir
    Path folder;

    @BeforeAll
    static void loadOrTools() {
        Loader.loadNativeLibraries();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "makespan | 3",
                "maxLateness | 0",
                "maxLateness | 3",
                "tardiness=2,lateJobs=5,flowTime,setupTime | 3"
            })
    void eachParallelModelFindsTheEnumeratedOptimum(String objective, int setup) {
        ParallelProblem problem = Examples.parallel(folder, """
                'objective': '%s', 'machines': [{'id': 'M', 'speed': 2}, {'id': 'N'}],
                'setups': [{'from': 'A', 'to': '*', 'duration': %d}, {'from': '*', 'to': 'C', 'duration': %<d}],
                'jobs': [{'id': 'A', 'duration': 8, 'due': 4}, {'id': 'B', 'duration': 6, 'due': 9, 'weight': 3},
                  {'id': 'C', 'duration': 10, 'due': 7}, {'id': 'D', 'duration': 4, 'due': 12},
                  {'id': 'E', 'duration': 14, 'due': 11}]""".formatted(objective, setup));

        assertThat(PeerBenchmark.peer(problem, AMPLE).orElseThrow()).isEqualByComparingTo(Enumeration.optimum(problem));
    }

    @Test
    void theCoupledModelFindsTheEnumeratedOptimumOrThatThereIsNone() {
        LongStream.iterate(0, seed -> seed + 1)
                .filter(seed -> hasModel(TinyCoupledProblems.draw(seed)))
                .limit(100)
                .forEach(seed -> {
                    ParallelProblem problem = TinyCoupledProblems.draw(seed);

                    assertThat(PeerBenchmark.peer(problem, AMPLE))
                            .as("seed %d", seed)
                            .isEqualTo(CoupledEnumeration.optimum(problem));
                });
    }

    @Test
    void theCoupledModelNamesWhatItCannotExpress() {
        ParallelProblem problem = Examples.parallel(folder, """
                'machines': [{'id': 'M'}],
                'jobs': [{'id': 'A', 'duration': 8, 'quantity': 4, 'minLot': 1, 'resource': 'K'}],
                'downtime': [{'from': 1, 'to': 2}, {'resource': 'K', 'from': 3, 'to': 4}]""");

        assertThatThrownBy(() -> PeerBenchmark.peer(problem, AMPLE))
                .isInstanceOf(UnsupportedOperationException.class)
                .hasMessage("no model of downtime, splitting (the column minLot), the hours of resources");
    }

    private static boolean hasModel(ParallelProblem problem) {
        return Stream.of(problem.shifts(), problem.downtime(), problem.resourceShifts(), problem.resourceDowntime())
                        .allMatch(List::isEmpty)
                && problem.jobs().stream().allMatch(job -> job.minLot() == null);
    }

    @Test
    void theFlowShopModelFindsJohnsonsOptimum() {
        // Johnson's rule gives 2, 3, 1, which ends at 13.
        Problem shop = Telar.read(Examples.write(folder, "shop.txt", "3 2\n0 5 1 2\n0 1 1 5\n0 4 1 5\n"));

        assertThat(PeerBenchmark.peer(shop, AMPLE).orElseThrow()).isEqualByComparingTo("13");
    }
}
