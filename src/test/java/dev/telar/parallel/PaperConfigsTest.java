package dev.telar.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.solver.config.BundledConfigs;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The papers' configs as a planner runs and combines them. */
class PaperConfigsTest {

    private static final String OURS = "dev.telar.parallel.solver.";

    @TempDir
    private Path folder;

    static Stream<String> configs() {
        return BundledConfigs.names(ParallelProblem.TYPE).stream()
                .filter(name -> name.matches(".*-(ssa|machine)|edd|ig.*|genetic"));
    }

    @ParameterizedTest
    @MethodSource("configs")
    void eachPassesTimefoldsAssertionsLeavesJobsWholeAndSaysSo(String name) {
        List<String> warnings = new ArrayList<>();
        ParallelProblem problem = RandomProblems.withEverything(0, 16, 3);

        Result result = Telar.solve(
                problem,
                Examples.steps(1)
                        .withConfig(Examples.asserting(ParallelProblem.TYPE, name, folder))
                        .withWarnings(warnings::add));

        assertThat(((ParallelPlan) result.plan()).tasks()).hasSize(16);
        assertThat(warnings).singleElement().asString().contains("split no job");
        assertThat(Telar.solve(problem, Examples.steps(1).withConfig(name)).plan())
                .isEqualTo(result.plan());
        for (String file : List.of("no-jobs.json", "pinned-all.json")) {
            assertThat(Telar.solve(
                                    Telar.read(Examples.CASES.resolve(file)),
                                    Examples.steps(1).withConfig(name))
                            .verdict()
                            .valid())
                    .isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource({"DispatchPhase, DescentSearch", "StartPhase, IteratedGreedySearch", "DispatchPhase, GeneticSearch"})
    void anyStartGoesWithAnyImprovementAndThenTimefoldsSearch(String start, String improvement) {
        String first =
                "<customPhase><customPhaseCommandClass>" + OURS + start + "</customPhaseCommandClass></customPhase>";
        String second = "<localSearch><moveIteratorFactory><moveIteratorFactoryClass>" + OURS + improvement
                + "</moveIteratorFactoryClass></moveIteratorFactory></localSearch>";

        List<BigDecimal> objectives = Stream.of(first, first + second, first + second + "<localSearch/>")
                .map(phases -> Examples.write(folder, "mine.xml", "<solver>" + phases + "</solver>")
                        .toString())
                .map(config -> Telar.solve(
                                RandomProblems.withEverything(0, 16, 3),
                                Examples.steps(2).withConfig(config))
                        .objective())
                .toList();

        assertThat(objectives).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aPhaseThatNeverEndsIsNamedWhenItStarvesTheNext() {
        List<String> warnings = new ArrayList<>();
        String config = Examples.write(
                        folder, "mine.xml", "<solver><constructionHeuristic/>\n<localSearch/>\n<localSearch/></solver>")
                .toString();

        Telar.solve(
                Telar.read(Examples.WORKSHOP),
                SolveOptions.defaults()
                        .withTime(Duration.ofSeconds(1))
                        .withConfig(config)
                        .withWarnings(warnings::add));

        assertThat(warnings).anyMatch(warning -> warning.contains("line 2: this phase used all the time"));
    }

    @Test
    void aBadAlphaIsRefusedWithWhatToWrite() {
        String config = Examples.write(
                        folder,
                        "mine.xml",
                        BundledConfigs.text(ParallelProblem.TYPE, "ig").replace("2%", "0.02"))
                .toString();

        assertThatThrownBy(() -> Telar.solve(
                        Telar.read(Examples.WORKSHOP), Examples.steps(1).withConfig(config)))
                .hasMessageContaining("alpha cannot be \"0.02\". Use a count such as 5");
    }

    @Test
    void eddPassesOverAMachineThatIsDownForGood() {
        ParallelProblem problem = Examples.parallel(folder, """
                'start': '2027-03-01T07:00', 'machines': [{'id': 'down'}, {'id': 'up'}],
                'downtime': [{'machine': 'down', 'from': '2027-01-01', 'to': '9999-12-31'}],
                'jobs': [{'id': 'A', 'duration': 5}, {'id': 'B', 'duration': 7}]""");

        assertThat(Telar.solve(problem, Examples.steps(1).withConfig("edd")).objective())
                .isEqualByComparingTo("12");
    }
}
