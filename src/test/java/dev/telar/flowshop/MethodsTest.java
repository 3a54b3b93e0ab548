package dev.telar.flowshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.solver.FlowShopModel;
import dev.telar.model.Front;
import dev.telar.model.Progress;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.model.Unit;
import dev.telar.solver.config.BundledConfigs;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each config against an answer that does not come from our search. */
class MethodsTest {

    private static final FlowShopProblem FOUR = Shops.of(new int[][] {{5, 9, 8}, {9, 3, 10}, {9, 4, 5}, {4, 8, 8}});
    /** The optima of Taillard's ten 20 x 5 problems. */
    private static final List<Integer> OPTIMA = List.of(1278, 1359, 1081, 1293, 1235, 1195, 1234, 1206, 1230, 1108);

    /** Totals are 22, 22, 18 and 20; slopes 6, 2, -8 and 8; Johnson's rule gives DABC (44) and BDAC (43). */
    @ParameterizedTest
    @CsvSource({"fifo, ABCD", "spt, CDAB", "lpt, ABDC", "palmer, DABC", "cds, BDAC"})
    void aRuleGivesTheOrderWorkedByHand(String config, String order) {
        assertThat(String.join("", ((FlowShopPlan) solve(FOUR, config, 1).plan()).sequence()))
                .isEqualTo(order);
    }

    @Test
    void aPlanReportsThePapersSevenIndicators() {
        // BDAC leaves the last machine at 22, 30, 38 and 43, and holds 82 of work.
        assertThat(solve(FOUR, "cds", 1).verdict().metrics())
                .hasToString("{makespan=43, flowTime=133, meanFlowTime=33.25, utilisation=0.635659, idleShare=0.364341,"
                        + " waitingTime=51, meanWaitingTime=12.75}");
    }

    @Property(tries = 100, seed = "1")
    void theExactMethodsEqualEnumerationAndTheBoundNeverExceedsIt(@ForAll long seed) {
        FlowShopProblem problem = Shops.varied(seed, 7);
        BigDecimal optimum = Shops.optimum(problem);

        assertThat(problem.objective(new FlowShopModel(problem).lowerBound())).isLessThanOrEqualTo(optimum);
        for (String config : List.of("exact", "beam", "default")) {
            Result result = solve(problem, config, 50);
            assertThat(result.objective()).as(config).isEqualByComparingTo(optimum);
            assertThat(result.bound()).as(config).isEqualByComparingTo(optimum);
            assertThat(result.optimal()).as(config).isTrue();
        }
    }

    @Property(tries = 25, seed = "2")
    void theLocalSearchesFindTheOptimumOfSmallProblems(@ForAll long seed) {
        FlowShopProblem problem = Shops.varied(seed, 7);
        BigDecimal optimum = Shops.optimum(problem);

        assertThat(solve(problem, "ig", 1).objective()).isEqualByComparingTo(optimum);
        assertThat(solve(problem, "custom-moves", 500).objective()).isEqualByComparingTo(optimum);
    }

    @Test
    void everyTwentyByFiveOfTaillardIsProvenAndNehIsAFewPercentAbove() {
        double nehGaps = 0;
        for (int number = 1; number <= OPTIMA.size(); number++) {
            Result result = solve(Shops.taillard(number), "default", 1_000);
            assertThat(result.objective().intValueExact()).isEqualTo(OPTIMA.get(number - 1));
            assertThat(result.optimal()).isTrue();
            nehGaps += solve(Shops.taillard(number), "neh", 1).objective().doubleValue() / OPTIMA.get(number - 1) - 1;
        }
        assertThat(nehGaps / OPTIMA.size()).isBetween(0.02, 0.035);
    }

    @Test
    void timesBeyondThirtyBitsAreStillPlannedAndBounded() {
        FlowShopProblem problem =
                Shops.of(new int[][] {{2_000_000_001, 7}, {5, 2_000_000_003}, {1_000_000_000, 999_999_999}});

        Result result = solve(problem, "default", 5);

        assertThat(result.objective()).isCloseTo(Shops.optimum(problem), within(new BigDecimal(30)));
        assertThat(result.bound()).isLessThanOrEqualTo(Shops.optimum(problem));
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "ig", "beam", "exact", "neh", "planifier"})
    void aStopSignalEndsALargeFlowTimeProblemWithAWholePlan(String config) {
        FlowShopProblem.Builder builder =
                FlowShopProblem.builder(Unit.MINUTES).objective(Map.of(Criterion.FLOW_TIME, BigDecimal.ONE));
        FlowShopProblem drawn = Shops.uniform(1, 6_000, 10);
        drawn.machines().forEach(builder::addMachine);
        drawn.jobs().forEach(builder::add);

        Result result = Telar.solve(
                builder.build(),
                Examples.steps(Integer.MAX_VALUE).withConfig(config).withStop(() -> true));

        assertThat(((FlowShopPlan) result.plan()).sequence()).hasSize(6_000);
    }

    @ParameterizedTest
    @CsvSource({"default, 1", "default, 3", "ig, 2", "beam, 2"})
    void equalStepsSeedAndThreadsGiveEqualPlans(String config, int threads) {
        FlowShopProblem problem = Shops.uniform(3, 60, 12);
        SolveOptions options = Examples.steps(6).withConfig(config).withThreads(threads);

        assertThat(Telar.solve(problem, options).plan())
                .isEqualTo(Telar.solve(problem, options).plan());
    }

    @Test
    void theTradeoffOfAFewJobsIsExactAndOfManyStartsAtTheLeastMakespan() {
        Front small = Telar.tradeoff(FOUR, List.of(), 50, Examples.steps(1));
        Front large = Telar.tradeoff(Shops.taillard(1), List.of(), 50, Examples.steps(20));

        assertThat(small.exact()).isTrue();
        assertThat(small.points().get(0).objective()).isEqualByComparingTo(Shops.optimum(FOUR));
        assertThat(small.points().get(small.found() - 1).verdict().metric("flowTime"))
                .isEqualByComparingTo(Shops.optimum(FOUR.withObjective(Map.of(Criterion.FLOW_TIME, BigDecimal.ONE))));
        assertThat(large.points()).hasSizeGreaterThan(2);
        assertThat(large.points().get(0).objective().intValueExact()).isEqualTo(OPTIMA.get(0));
    }

    static List<String> configs() {
        return BundledConfigs.names(FlowShopProblem.TYPE);
    }

    @ParameterizedTest
    @MethodSource("configs")
    void everyConfigPassesTimefoldsAssertionsAndCopesWithNoJobsOrOne(String name, @TempDir Path folder) {
        String xml = BundledConfigs.text(FlowShopProblem.TYPE, name);
        String config = Examples.asserting(FlowShopProblem.TYPE, name, folder);
        for (long seed = 0; seed < 6; seed++) {
            List<Progress> scores = new ArrayList<>();
            int steps = xml.contains("Search</moveIteratorFactoryClass>") ? 2 : 150;
            Result result = Telar.solve(
                    Shops.varied(seed, 14),
                    Examples.steps(steps).withConfig(config).withProgress(scores::add));
            assertThat(result.objective())
                    .isEqualByComparingTo(scores.get(scores.size() - 1).objective());
        }
        assertThat(solve(FlowShopProblem.builder(Unit.HOURS).addMachine("M").build(), name, 2)
                        .objective())
                .isZero();
        assertThat(solve(Shops.of(new int[] {2, 0, 3}), name, 2).objective()).isEqualByComparingTo("5");
    }

    private static Result solve(FlowShopProblem problem, String config, int steps) {
        return Telar.solve(problem, Examples.steps(steps).withConfig(config));
    }
}
