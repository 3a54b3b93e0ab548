package dev.telar.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.telar.Examples;
import dev.telar.Peers;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Front;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.parallel.io.BicriteriaCollection;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.QueueWalker;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.search.Archive;
import dev.telar.search.FastRandom;
import dev.telar.search.ParetoWalk;
import dev.telar.solver.config.BundledConfigs;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact methods, the integer program and the trade-off, against enumeration and each other. */
class ExactTest {

    private static final Path EXAMPLE = Examples.CASES.resolve("bicriteria-0.1.json");

    @TempDir
    private Path folder;

    @Test
    void otherSolversFindThePapersOptimumInTheExportedProgram() throws Exception {
        assertThat(Peers.orTools(Telar.read(EXAMPLE), folder)).isCloseTo(51.7, within(1e-6));
        assertThat(Peers.cbc(RandomProblems.plain(1), folder))
                .isCloseTo(Enumeration.optimum(RandomProblems.plain(1)).doubleValue(), within(1e-4));
    }

    @Test
    void theExportedProgramHasTheOptimumOfEnumeration() throws IOException {
        for (long seed = 0; seed < 40; seed++) {
            ParallelProblem problem = RandomProblems.plain(100 * seed);
            assertThat(Peers.orTools(problem, folder))
                    .as("seed %d", seed)
                    .isCloseTo(Enumeration.optimum(problem).doubleValue(), within(1e-3));
        }
    }

    @ParameterizedTest
    @CsvSource({"calendar-end-of-shift, shifts", "downtime-without-dates, downtime", "split-lots, splitting"})
    void theProgramRefusesWhatItCannotExpressByName(String file, String feature) {
        Problem problem = Telar.read(Examples.CASES.resolve(file + ".json"));

        assertThatThrownBy(() -> Telar.write(problem, folder.resolve("p.lp")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cannot express " + feature);
    }

    @Test
    void fifteenJobsOnTwoMachinesAreProvenAndTheAnnealerAgrees() {
        ParallelProblem problem = collection("2588", 15);
        String annealer = BundledConfigs.text(ParallelProblem.TYPE, "default").replace("value=\"15\"", "value=\"0\"");

        Result proven = Telar.solve(problem, Examples.steps(1));

        assertThat(proven.optimal()).isTrue();
        assertThat(Telar.solve(
                                problem,
                                Examples.steps(60)
                                        .withConfig(Examples.write(folder, "mine.xml", annealer)
                                                .toString()))
                        .objective())
                .isEqualTo(proven.objective());
    }

    @Test
    void exactSaysSoWhenItCannotProve() {
        List<String> warnings = new ArrayList<>();

        Result result = Telar.solve(
                collection("3588", 30), Examples.steps(1).withConfig("exact").withWarnings(warnings::add));

        assertThat(result.optimal()).isFalse();
        assertThat(warnings).singleElement().asString().contains("too large for a proof");
    }

    @Test
    void thePapersExampleHasTwoPointsEachAWholePlan() throws IOException {
        Problem problem = Telar.read(EXAMPLE);

        Front front = Telar.tradeoff(problem, List.of(), 50, Examples.steps(1));
        Telar.write(front, folder.resolve("front.json"));

        assertThat(points(front)).hasToString("[[55, 22], [56, 18]]");
        assertThat(front.exact()).isTrue();
        assertThat(Files.readString(folder.resolve("front.json")))
                .contains("\"points\": [", "\"objective\": 51.7,", "\"objective\": 52.2,", "\"tasks\": [");
    }

    @Property(tries = 120, seed = "1")
    void theExactFrontOfAnyTwoTermsIsThatOfEnumeration(@ForAll long seed) {
        ParallelProblem problem = RandomProblems.tiny(seed);
        List<String> terms = new ArrayList<>(RandomProblems.TERMS.stream()
                .filter(term -> problem.hasDueDates() || !term.needsDueDates())
                .map(Term::key)
                .toList());
        Collections.shuffle(terms, new Random(seed));

        if (problem.jobs().stream().allMatch(job -> job.minLot() == null)) {
            Front front = Telar.tradeoff(problem, terms.subList(0, 2), 50, Examples.steps(1));
            assertThat(front.exact()).isTrue();
            assertThat(points(front)).isEqualTo(Enumeration.front(problem, terms.get(0), terms.get(1)));
        }
    }

    @Test
    void theWalksAloneFindAFrontWithPointsThatNoWeightingReaches() {
        ParallelProblem problem = collection("2588", 11);
        Front exact = Telar.tradeoff(problem, List.of(), 200, Examples.steps(1));
        Instance instance = new Instance(problem);
        QueueWalker walker = new QueueWalker(instance, Term.FLOW_TIME, Term.TARDINESS);
        Archive<Queues> archive = new Archive<>(200);
        walker.load(PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false));
        archive.offer(walker.first(), walker.second(), walker::snapshot);
        FastRandom random = new FastRandom(1);

        IntStream.range(0, 1_000).forEach(walk -> ParetoWalk.walk(archive, walker, random, () -> false));

        assertThat(Telar.summary(exact)).contains(" no\n");
        assertThat(archive.points().stream()
                        .map(point -> List.of(point.first() / 1_000, point.second() / 1_000))
                        .toList())
                .hasToString(points(exact).toString());
    }

    @Test
    void aLargerFrontIsRepeatableValidAndThinnedToItsEnds() {
        ParallelProblem problem = RandomProblems.withEverything(1, 30, 3);
        List<String> terms = List.of("flowTime", "setupTime");

        Front whole = Telar.tradeoff(problem, terms, 200, Examples.steps(2));
        Front ends = Telar.tradeoff(problem, terms, 2, Examples.steps(2));

        assertThat(whole.exact()).isFalse();
        assertThat(points(whole)).hasSizeGreaterThan(2);
        assertThat(points(ends))
                .containsExactly(points(whole).get(0), points(whole).get(ends.found() - 1));
    }

    @Test
    void weightsThatWouldOverflowArePassedOver() {
        Random random = new Random(1);
        String jobs = IntStream.range(0, 20)
                .mapToObj(job -> "{'id': '" + job + "', 'duration': " + random.nextInt(1, 100) + "000000, 'due': "
                        + random.nextInt(1, 800) + "000000, 'weight': 1." + random.nextInt(1000, 9999) + "}")
                .collect(Collectors.joining(", "));
        ParallelProblem problem =
                Examples.parallel(folder, "'machines': [{'id': 'A'}, {'id': 'B'}], 'jobs': [" + jobs + "]");

        assertThat(Telar.tradeoff(problem, List.of(), 50, Examples.steps(1)).points())
                .hasSizeGreaterThan(2);
    }

    @Test
    void aProgramThatIsTooLargeIsRefusedBeforeItIsBuilt() {
        ParallelProblem problem = collection("9588", 340);

        assertThatThrownBy(() -> Telar.write(problem, folder.resolve("p.lp")))
                .hasMessageContaining("a million variables");
    }

    private ParallelProblem collection(String code, int jobs) {
        Path file = folder.resolve("drawn.json");
        OutputFile.write(
                file,
                out -> JsonOutput.write(
                        BicriteriaCollection.named(code).generate(jobs, new BigDecimal("0.5"), 0), out));
        return (ParallelProblem) Telar.read(file);
    }

    private static List<List<BigDecimal>> points(Front front) {
        return front.points().stream()
                .map(point -> List.of(
                        point.verdict().metric(front.first()), point.verdict().metric(front.second())))
                .toList();
    }
}
