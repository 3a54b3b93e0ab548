package dev.telar.molds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.telar.Examples;
import dev.telar.Peers;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Progress;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.model.Unit;
import dev.telar.molds.model.Machine;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Piece;
import dev.telar.molds.solver.MoldsModel;
import dev.telar.solver.config.BundledConfigs;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each config against an answer that does not come from our search. */
class MethodsTest {

    private static final Path EXAMPLE = Path.of("data/injection-plant.json");

    @TempDir
    private Path folder;

    @Test
    void theDefaultReachesTheOptimumOfTheExportedProgramUnderItsBound() throws IOException {
        for (long seed = 0; seed < 50; seed++) {
            MoldsProblem problem = Plants.varied(seed);
            double optimum = Peers.orTools(problem, folder);

            Result result = Telar.solve(problem, Examples.steps(40));

            MoldsModel model = new MoldsModel(problem);
            assertThat(result.objective().doubleValue()).as("seed %d", seed).isCloseTo(optimum, within(1e-4));
            assertThat(result.bound().doubleValue()).as("seed %d", seed).isGreaterThan(optimum - 1e-4);
            assertThat(model.objective(model.lowerBound())).isGreaterThanOrEqualTo(result.bound());
        }
    }

    @Test
    void cbcReadsTheLpFileToTheSameValue() throws Exception {
        for (long seed = 0; seed < 12; seed++) {
            assertThat(Peers.cbc(Plants.varied(seed), folder))
                    .isCloseTo(Peers.orTools(Plants.varied(seed), folder), within(1e-4));
        }
        assertThat(Peers.cbc(Telar.read(Examples.CASES.resolve("molds-shared-piece.json")), folder))
                .isEqualTo(5600);
    }

    @Test
    void theDefaultBeatsThePapersMethodsAndComesNearItsBound() {
        Problem problem = Telar.read(EXAMPLE);

        Result best = Telar.solve(problem, Examples.steps(60));
        Result ils = Telar.solve(problem, Examples.steps(1).withConfig("ils"));

        assertThat(best.gap()).isLessThan(0.025);
        assertThat(best.objective()).isGreaterThan(ils.objective());
        assertThat(ils.objective())
                .isGreaterThan(Telar.solve(problem, Examples.steps(1).withConfig("greedy"))
                        .objective());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void equalStepsSeedAndThreadsGiveEqualPlans(int threads) {
        Problem problem = Telar.read(EXAMPLE);
        SolveOptions options = Examples.steps(3).withThreads(threads);

        assertThat(Telar.solve(problem, options).plan())
                .isEqualTo(Telar.solve(problem, options).plan());
    }

    @Test
    void timefoldsConstructionAloneMakesSomething() {
        assertThat(Telar.solve(
                                Telar.read(EXAMPLE),
                                Examples.steps(0)
                                        .withConfig("timefold")
                                        .withWarnings(
                                                warning -> assertThat(warning).isNull()))
                        .gap())
                .isLessThan(0.3);
    }

    static List<String> configs() {
        return BundledConfigs.names(MoldsProblem.TYPE);
    }

    @ParameterizedTest
    @MethodSource("configs")
    void everyConfigPassesTimefoldsAssertionsAndCopesWithNothingToMake(String name) {
        String config = Examples.asserting(MoldsProblem.TYPE, name, folder);
        for (long seed = 0; seed < 12; seed++) {
            List<Progress> scores = new ArrayList<>();
            Result result = Telar.solve(
                    Plants.varied(seed),
                    Examples.steps(name.equals("default") ? 2 : 100)
                            .withConfig(config)
                            .withProgress(scores::add));
            assertThat(result.objective())
                    .isEqualByComparingTo(
                            scores.isEmpty()
                                    ? BigDecimal.ZERO
                                    : scores.get(scores.size() - 1).objective());
        }
        Result nothing = Telar.solve(
                MoldsProblem.builder(Unit.HOURS)
                        .add(new Machine("M", BigDecimal.TEN))
                        .build(),
                Examples.steps(2).withConfig(name));
        assertThat(nothing.objective()).isZero();
        assertThat(nothing.optimal()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<constructionHeuristic/>",
                "<localSearch/>",
                "<localSearch><subChainSwapMoveSelector/></localSearch>"
            })
    void aPlannersConfigRunsOrIsRefusedWithItsLine(String phases) {
        SolveOptions options = Examples.steps(50)
                .withConfig(Examples.write(folder, "mine.xml", "<solver>\n" + phases + "</solver>")
                        .toString());
        Problem problem = Telar.read(EXAMPLE);

        if (phases.contains("subChain") || phases.contains("construction")) {
            assertThatThrownBy(() -> Telar.solve(problem, options))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("mine.xml, line 2");
        } else {
            assertThat(Telar.solve(problem, options).verdict().valid()).isTrue();
        }
    }

    @Test
    void aDemandThatStandsForUnlimitedHasTheOptimumOfOneThatIsJustOutOfReach() {
        for (long seed = 50; seed < 70; seed++) {
            Result ample = Telar.solve(withDemand(Plants.varied(seed), "1e5"), Examples.steps(3));
            Result unlimited = Telar.solve(withDemand(Plants.varied(seed), "7e13"), Examples.steps(3));

            assertThat(unlimited.bound())
                    .as("seed %d", seed)
                    .isGreaterThanOrEqualTo(ample.objective())
                    .isGreaterThanOrEqualTo(unlimited.objective());
        }
    }

    private static MoldsProblem withDemand(MoldsProblem problem, String demand) {
        MoldsProblem.Builder copy = MoldsProblem.builder(problem.unit());
        problem.pieces().forEach(piece -> copy.add(new Piece(piece.id(), new BigDecimal(demand), piece.weight())));
        problem.molds().forEach(copy::add);
        problem.machines().forEach(copy::add);
        problem.rates().forEach(copy::add);
        problem.fits().forEach(copy::add);
        return copy.build();
    }
}
