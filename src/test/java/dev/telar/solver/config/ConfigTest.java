package dev.telar.solver.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.parallel.RandomProblems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {

    private static final Problem WORKSHOP = Telar.read(Examples.WORKSHOP);

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    <localSerch/>                                                  | Did you mean "localSearch"?
                    <localSearch><acceptor><tabuSize>3</tabuSize></acceptor></localSearch> | cannot go in <acceptor>
                    <localSearch><localSearchType>TABU</localSearchType></localSearch>     | "TABU_SEARCH"?
                    <localSearch><swapMoveSelector/><changeMoveSelector/></localSearch>    | <unionMoveSelector>
                    <localSearch size="3"/>                                        | no attribute "size"
                    <randomSeed>one</randomSeed>                                   | Use a whole number
                    <termination><spentLimit>10s</spentLimit></termination>        | PT30S
                    <termination><secondsSpentLimit>-1</secondsSpentLimit></termination>   | negative
                    <localSearch><ruinRecreateMoveSelector/></localSearch>         | Use RuinAndRecreate
                    <moveThreadCount>AUTO</moveThreadCount>                        | --threads
                    <partitionedSearch/>                                           | Enterprise
                    <enablePreviewFeature>NEIGHBORHOODS</enablePreviewFeature>     | corrupts chained variables
                    <localSearch><listChangeMoveSelector/></localSearch>           | is for list variables
                    <localSearch><cartesianProductMoveSelector/></localSearch>     | corrupts chained variables
                    <termination><bestScoreLimit>0</bestScoreLimit></termination>  | as 0hard/5000soft
                    <daemon>true</daemon>                                          | for ever
                    <solutionClass>java.lang.String</solutionClass>                | ParallelSolution
                    <customPhase/>                                                 | at least 1
                    <localSearch><forager/></localSearch>                          | acceptedCountLimit
                    <localSearch></localsearch>                                    | not valid XML
                    """)
    void aWrongElementIsNamedWithItsLine(String element, String advice) {
        assertRefusal("<solver>\n<constructionHeuristic/>\n" + element + "\n</solver>", "mine.xml, line 3: ", advice);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    name="maxLength" | name="maxLenght" | Did you mean "maxLength"?
                    value="6"        | value="six"      | Use a whole number
                    value="6"        | value="0"        | from 1 to 10000
                    <unionMoveSelector> | <unionMoveSelector><cacheType>STEP</cacheType> | without end
                    solver.BlockMove | solver.BlockMoves | Did you mean dev.telar.parallel.solver.BlockMove?
                    solver.BlockMove | solver.PolishPhase | not a MoveIteratorFactory
                    """)
    void aWrongClassOrPropertyIsNamedWithItsLine(String right, String wrong, String advice) {
        String xml = BundledConfigs.text("parallel", "annealing");
        long line = xml.substring(0, xml.indexOf(right)).lines().count();

        assertRefusal(xml.replaceFirst(right, wrong), "mine.xml, line " + line + ": ", advice);
    }

    @Test
    void severalFaultsAreListedAtOnce() {
        assertRefusal("<solver>\n<localSerch/>\n<partitionedSearch/>\n</solver>", "line 2", "line 3");
    }

    @Test
    void aDoctypeIsRefusedSoNoEntityIsResolved() {
        Path seed = Examples.write(folder, "seed.txt", "7");

        assertRefusal(
                "<!DOCTYPE solver [<!ENTITY seed SYSTEM '" + seed.toUri()
                        + "'>]><solver><randomSeed>&seed;</randomSeed></solver>",
                "line 1",
                "DOCTYPE");
    }

    @Test
    void aPhaseThatFailsWhileRunningIsNamed() {
        assertRefusal("""
                <solver>
                  <constructionHeuristic/>
                  <localSearch><localSearchType>VARIABLE_NEIGHBORHOOD_DESCENT</localSearchType><moveIteratorFactory>
                    <moveIteratorFactoryClass>dev.telar.parallel.solver.BlockMove</moveIteratorFactoryClass>
                  </moveIteratorFactory></localSearch>
                </solver>""", "line 3", "BlockMove draws its moves at random");
    }

    @Test
    void aPlannersOwnConfigNeedsNoClassesAndMayBeInAnyOrder() {
        Result result = Telar.solve(WORKSHOP, with("""
                        <solver xmlns="https://timefold.ai/xsd/solver">
                          <constructionHeuristic>
                            <constructionHeuristicType>FIRST_FIT_DECREASING</constructionHeuristicType>
                          </constructionHeuristic>
                          <localSearch>
                            <forager><acceptedCountLimit>20</acceptedCountLimit></forager>
                            <acceptor><valueTabuSize>1</valueTabuSize></acceptor>
                          </localSearch>
                          <randomSeed>7</randomSeed>
                        </solver>"""));

        assertThat(result.verdict().valid()).isTrue();
        assertThat(result.origin().seed()).isEqualTo(7);
    }

    @Test
    void aPartialPlanIsCompletedWithAWarning() {
        List<String> warnings = new ArrayList<>();
        SolveOptions options = with("""
                <solver><constructionHeuristic>
                  <termination><stepCountLimit>2</stepCountLimit></termination>
                </constructionHeuristic></solver>""");

        Result result = Telar.solve(WORKSHOP, options.withWarnings(warnings::add));

        assertThat(result.verdict().valid()).isTrue();
        assertThat(warnings).singleElement().asString().contains("placed greedily");
    }

    @Test
    void aStepThatCanAcceptNoMoveEndsTheSearch() {
        SolveOptions options = with("<solver><constructionHeuristic/>"
                + "<localSearch><localSearchType>HILL_CLIMBING</localSearchType></localSearch></solver>");

        List<String> warnings = new ArrayList<>();

        // Every move from the optimum is a loss, and the bound is too low to prove it.
        Problem problem = Examples.parallel(folder, """
                'objective': 'flowTime', 'machines': [{'id': 'M'}],
                'jobs': [{'id': 'A', 'duration': 10}, {'id': 'B', 'duration': 20}, {'id': 'C', 'duration': 40}]""");

        Result result = Telar.solve(problem, options.withSteps(100).withWarnings(warnings::add));

        assertThat(result.verdict().valid()).isTrue();
        assertThat(warnings).singleElement().asString().contains("line 1", "a million moves");
    }

    @Test
    void stepsBoundAnExhaustiveSearch() {
        SolveOptions options = with("""
                <solver><exhaustiveSearch>
                  <exhaustiveSearchType>BRUTE_FORCE</exhaustiveSearchType>
                </exhaustiveSearch></solver>""");

        assertThat(Telar.solve(RandomProblems.of(0, 30, 3), options).verdict().valid())
                .isTrue();
    }

    @Test
    void aMistypedNameGetsTheNearest() {
        assertThatThrownBy(() -> Telar.solve(WORKSHOP, Examples.steps(1).withConfig("anealing")))
                .hasMessageContaining("Did you mean \"annealing\"?");
    }

    private void assertRefusal(String xml, String... parts) {
        assertThatThrownBy(() -> Telar.solve(WORKSHOP, with(xml)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(parts);
    }

    private SolveOptions with(String xml) {
        return Examples.steps(20)
                .withConfig(Examples.write(folder, "mine.xml", xml).toString());
    }
}
