package dev.telar.parallel.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Progress;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.TinyCoupledProblems;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.PlanEditor;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every move under Timefold's strictest assertions, on problems with calendars, pins, splitting, routes and resources.
 */
class MovesTest {

    private static final String OURS = "dev.telar.parallel.solver.";

    @TempDir
    Path folder;

    /** A move as someone outside the project would write it. */
    public static final class ReverseQueue extends ParallelMove {

        @Override
        protected void edit(PlanEditor plan, RandomGenerator random) {
            int machine = random.nextInt(plan.machineCount());
            for (int position = 1; position < plan.size(machine); position++) {
                int lot = plan.lotAt(machine, position);
                plan.remove(lot);
                plan.insert(lot, machine, 0);
            }
        }
    }

    static Stream<String> selectors() {
        return Stream.concat(
                Stream.of(
                                "BlockMove",
                                "BlockSwap",
                                "RuinAndRecreate",
                                "QuantityShift",
                                "SplitAndRecreate",
                                "TurnShift",
                                "DestroyAndRebuild",
                                "MovesTest$ReverseQueue")
                        .map(MovesTest::factory),
                Stream.of("change", "swap", "tailChainSwap", "subChainChange", "subChainSwap")
                        .map(kind -> "<" + kind + "MoveSelector/>"));
    }

    @ParameterizedTest
    @MethodSource("selectors")
    void keepsTheScoreAndThePlanSound(String selector) {
        // Splitting runs beside each move so that it meets split jobs, and the heat has bad moves accepted too.
        String config = asserted("""
                <customPhase><customPhaseCommandClass>%sDispatchPhase</customPhaseCommandClass></customPhase>
                <localSearch>
                  <unionMoveSelector>%s%s%s</unionMoveSelector>
                  <acceptor>
                    <simulatedAnnealingStartingTemperature>2hard/9000000soft</simulatedAnnealingStartingTemperature>
                  </acceptor>
                  <forager><acceptedCountLimit>2</acceptedCountLimit></forager>
                </localSearch>""".formatted(OURS, selector, factory("QuantityShift"), factory("BlockSwap")));

        for (long seed = 0; seed < 6; seed++) {
            assertScoreIsThePlans(
                    RandomProblems.withEverything(1_000 * seed, 16, 3),
                    Examples.steps(150).withConfig(config));
        }
        for (long seed = 0; seed < 4; seed++) {
            assertScoreIsThePlans(
                    TinyCoupledProblems.draw(seed, 10), Examples.steps(40).withConfig(config));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "timefold", "custom-moves", "tabu", "annealing", "exact"})
    void everyBundledConfigPassesTheAssertions(String name) {
        SolveOptions options = Examples.steps(name.matches("tabu|exact") ? 4 : 30)
                .withConfig(Examples.asserting("parallel", name, folder));
        for (long seed = 0; seed < 4; seed++) {
            assertScoreIsThePlans(RandomProblems.withEverything(1_000 * seed, 16, 3), options);
            assertScoreIsThePlans(
                    TinyCoupledProblems.draw(seed, name.equals("exact") ? 0 : 9),
                    options.withSteps(name.equals("tabu") ? 2 : 5));
        }
    }

    @ParameterizedTest
    @CsvSource({"custom-moves, 77", "tabu, 77", "annealing, 77", "timefold, 110"})
    void onlyOurMovesSplitAJob(String config, BigDecimal makespan) {
        Problem problem = Telar.read(Examples.CASES.resolve("split-lots.json"));

        assertThat(Telar.solve(
                                problem,
                                Examples.steps(config.equals("tabu") ? 30 : 3_000)
                                        .withConfig(config))
                        .objective())
                .isEqualByComparingTo(makespan);
    }

    @ParameterizedTest
    @CsvSource({"custom-moves", "tabu", "annealing", "timefold"})
    void localSearchFindsTheOrderOnASharedMold(String config) {
        // Both jobs are ready at once, on their own presses. B is short and due first, so it must have the mold first.
        Problem problem = Examples.parallel(folder, """
'machines': [{'id': 'M'}, {'id': 'N'}],
                'jobs': [{'id': 'A', 'duration': 5, 'due': 9, 'resource': 'K', 'machine': 'M'},
{'id': 'B', 'duration': 2, 'due': 2, 'resource': 'K', 'machine': 'N'}]""");

        assertThat(Telar.solve(problem, Examples.steps(50).withConfig(config)).objective())
                .isEqualByComparingTo(config.equals("timefold") ? "5" : "0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ig", "genetic", "cr-ssa", "edd"})
    void aPapersMethodRefusesARuleThatItCannotKeep(String config) {
        Problem problem = Examples.parallel(
                folder,
                "'machines': [{'id': 'M'}], "
                        + "'jobs': [{'id': 'A', 'duration': 5, 'resource': 'K'}, {'id': 'B', 'duration': 5}]");

        assertThatThrownBy(() -> Telar.solve(problem, Examples.steps(5).withConfig(config)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot keep shared resources")
                .hasMessageContaining("--config default");
    }

    /** The last score that Timefold reported must be what the checker makes of the plan, unless polishing beat it. */
    private static void assertScoreIsThePlans(ParallelProblem problem, SolveOptions options) {
        List<Progress> scores = new ArrayList<>();

        Result result = Telar.solve(problem, options.withProgress(scores::add));

        assertThat(result.verdict().violations())
                .allMatch(violation -> violation.rule().equals("forbidden-changeover"));
        if (result.verdict().valid()) {
            assertThat(result.objective())
                    .isEqualByComparingTo(scores.get(scores.size() - 1).objective());
        }
    }

    private String asserted(String phases) {
        String xml = "<solver><environmentMode>TRACKED_FULL_ASSERT</environmentMode>" + phases + "</solver>";
        return Examples.write(folder, "asserted.xml", xml).toString();
    }

    private static String factory(String name) {
        return "<moveIteratorFactory><moveIteratorFactoryClass>" + OURS + name
                + "</moveIteratorFactoryClass></moveIteratorFactory>";
    }
}
