package dev.telar.solver.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowJob;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.Plan;
import dev.telar.model.Problem;
import dev.telar.model.Progress;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.model.Unit;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.solver.ParallelModel;
import dev.telar.solver.config.Config;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BudgetTest {

    private static final String THREE_SECONDS = "<termination><secondsSpentLimit>3</secondsSpentLimit></termination>";

    @TempDir
    Path folder;

    @Test
    void theFlagOverridesTheConfigWhichOverridesTenSeconds() {
        SolveOptions plain = SolveOptions.defaults();

        assertThat(left("", plain)).hasValue(Duration.ofSeconds(9));
        assertThat(left(THREE_SECONDS, plain)).hasValue(Duration.ofSeconds(2));
        assertThat(left(THREE_SECONDS, plain.withTime(Duration.ofMinutes(1)))).hasValue(Duration.ofSeconds(59));
    }

    @Test
    void stepsTakeThePlaceOfTimeAndASearchsOwnLimitComesOnTopOfTheDefault() {
        assertThat(left(THREE_SECONDS, SolveOptions.defaults().withSteps(5))).isEmpty();
        assertThat(left("<localSearch>" + THREE_SECONDS + "</localSearch>", SolveOptions.defaults()))
                .hasValue(Duration.ofSeconds(12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "timefold", "custom-moves", "tabu", "annealing"})
    void noTimeAtAllStillGivesACompletePlan(String config) {
        SolveOptions options = SolveOptions.defaults().withConfig(config).withTime(Duration.ZERO);

        assertThat(Telar.solve(RandomProblems.withEverything(0, 600, 12), options)
                        .verdict()
                        .valid())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"default, 5, 1", "custom-moves, 1, 300", "tabu, 1, 10"})
    void equalStepsSeedAndThreadsGiveEqualPlans(String config, int threads, int steps) {
        ParallelProblem problem = RandomProblems.withEverything(0, 520, 12);
        SolveOptions options =
                Examples.steps(steps).withConfig(config).withThreads(threads).withSeed(5);

        Plan first = Telar.solve(problem, options).plan();

        assertThat(Telar.solve(problem, options).plan()).isEqualTo(first);
        assertThat(Telar.solve(problem, options.withSeed(6)).plan()).isNotEqualTo(first);
    }

    @Test
    void aBudgetThatStartUpHasUsedStillLeavesASliceToSearch() {
        assertThat(left(THREE_SECONDS, SolveOptions.defaults().withTime(Duration.ZERO)))
                .hasValue(Duration.ofMillis(250));
    }

    @Test
    void figuresThatRoundAlikeAreNoProof() {
        Problem problem = FlowShopProblem.builder(Unit.DAYS)
                .objective(Map.of(Criterion.FLOW_TIME, new BigDecimal("0.0001")))
                .addMachine("M")
                .add(new FlowJob("A", List.of(new BigDecimal("0.004"))))
                .add(new FlowJob("B", List.of(new BigDecimal("0.003"))))
                .build();

        Result result = Telar.solve(problem, Examples.steps(0).withConfig("fifo"));

        assertThat(result.objective()).isEqualByComparingTo(result.bound());
        assertThat(result.optimal()).isFalse();
    }

    @Test
    void aStopSignalReturnsTheBestPlanSoFar() {
        List<Progress> seen = Collections.synchronizedList(new ArrayList<>());
        SolveOptions options =
                Examples.steps(Integer.MAX_VALUE).withProgress(seen::add).withStop(() -> seen.size() > 1);

        Result result = Telar.solve(RandomProblems.withEverything(0, 400, 12), options);

        assertThat(result.objective()).isLessThan(seen.get(0).objective());
    }

    /** The time for the search when one second has gone. */
    private Optional<Duration> left(String elements, SolveOptions options) {
        Path file = Examples.write(folder, "mine.xml", "<solver>" + elements + "</solver>");
        return new Budget(Config.load(ParallelModel.DOMAIN, file.toString()), options, 0, () -> Duration.ofSeconds(1))
                .forSearch();
    }
}
