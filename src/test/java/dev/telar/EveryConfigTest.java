package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.solver.config.BundledConfigs;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every bundled config ends with a checked plan where there is nothing, or no time, to search. */
class EveryConfigTest {

    private static final String MACHINES = "'machines': [{'id': 'M'}, {'id': 'N'}], ";

    @TempDir
    Path folder;

    static Stream<Arguments> configs() {
        return Telar.types().stream()
                .flatMap(type -> BundledConfigs.names(type).stream().map(name -> Arguments.of(type, name)));
    }

    static List<String> parallelConfigs() {
        return BundledConfigs.names("parallel");
    }

    @ParameterizedTest
    @MethodSource("configs")
    void aBudgetTooShortToSearchStillGivesAPlan(String type, String config) {
        Problem problem = Telar.read(Examples.FORMAT_1.resolve(type + "/problem.json"));

        Result result = Telar.solve(
                problem,
                SolveOptions.defaults()
                        .withConfig(config)
                        .withTime(Duration.ZERO)
                        .withThreads(1));

        assertThat(result.plan().check().violations()).isEmpty();
    }

    /** A config that waited for its hour would time out. */
    @ParameterizedTest
    @MethodSource("parallelConfigs")
    void noJobOneJobOrOnlyPinsEndAtOnce(String config) {
        SolveOptions options = SolveOptions.defaults().withConfig(config).withTime(Duration.ofHours(1));
        String pinned = "{'id': 'A', 'duration': 4, 'machine': 'M', 'position': 1},"
                + " {'id': 'B', 'duration': 5, 'machine': 'M', 'position': 2}";

        assertThat(makespan("", options)).isZero();
        assertThat(makespan("{'id': 'A', 'duration': 4}", options)).isEqualByComparingTo("4");
        assertThat(makespan(pinned, options)).isEqualByComparingTo("9");
    }

    private BigDecimal makespan(String jobs, SolveOptions options) {
        return Telar.solve(Examples.parallel(folder, MACHINES + "'jobs': [" + jobs + "]"), options)
                .objective();
    }
}
