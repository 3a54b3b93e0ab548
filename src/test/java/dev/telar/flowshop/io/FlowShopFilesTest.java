package dev.telar.flowshop.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.flowshop.Shops;
import dev.telar.flowshop.model.FlowJob;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowShopFilesTest {

    private static final String SHOP = """
            {"type": "flowshop", "machines": [{"id": "cut"}, {"id": "sew"}],
             "jobs": [{"id": "A", "durations": [3, 0]},
                      {"id": "B", "durations": [1, 4.5]}]}""";
    private static final String TIMED = "B cut 0 1, A cut 1 4, B sew 1 5.5, A sew 5.5 5.5";

    @TempDir
    Path folder;

    /** A slash is a line's end. Each file holds the jobs (1, 4), (2, 5) and (3, 6). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "3 2/1 2 3/4 5 6",
                "3/2/1\t4\t/2\t5\t/3\t6\t/",
                "3 2 873654221 12 11/ 1 2 3/ 4 5 6",
                "number of jobs, machines, seed and bounds :/ 3 2 1 12 11/processing times :/1 2 3/4 5 6",
                "3  2/0 1 1 4/0 2 1 5/0 3 1 6",
                "3 2/1 1 2 4/1 2 2 5/1 3 2 6",
                "A set of 1 instance (1978)//+++/instance one/+++/Tiny 3x2/3 2/0 1 1 4/0 2 1 5/0 3 1 6/++ END ++"
            })
    void everyLayoutGivesTheSameJobs(String text) {
        assertThat(times(text, ReadOptions.defaults())).isEqualTo("[[1, 4], [2, 5], [3, 6]]");
    }

    @Test
    void aSquareMatrixMustSayWhatItsRowsAre() {
        String square = "2 2/1 2/3 4";

        assertThatThrownBy(() -> times(square, ReadOptions.defaults()))
                .hasMessageContainingAll("line 2", "--set rows=jobs");
        assertThat(times(square, ReadOptions.defaults().withSetting("rows", "jobs")))
                .isEqualTo("[[1, 2], [3, 4]]");
        assertThat(times(square, ReadOptions.defaults().withSetting("rows", "machines")))
                .isEqualTo("[[1, 3], [2, 4]]");
        assertThat(times("2 2 1 9 8/1 2/3 4", ReadOptions.defaults())).isEqualTo("[[1, 3], [2, 4]]");
    }

    @Test
    void rowsOfTwiceTheMachinesAreOnlyPairsIfTheyCountUp() {
        assertThat(times("4 2/5 6 7 8/1 2 3 4", ReadOptions.defaults())).isEqualTo("[[5, 1], [6, 2], [7, 3], [8, 4]]");
        assertThat(times("4 2/0 5 1 1/0 6 1 2/0 7 1 3/0 8 1 4", ReadOptions.defaults()))
                .isEqualTo("[[5, 1], [6, 2], [7, 3], [8, 4]]");
    }

    @Test
    void aFileOfSeveralNeedsAnInstance() {
        String two = "first/1 3/1 2 3/second/1 3/7 8 9";

        assertThat(times(two, ReadOptions.defaults().withInstance(2))).isEqualTo("[[7, 8, 9]]");
        assertThatThrownBy(() -> times(two, ReadOptions.defaults()))
                .hasMessageContainingAll("2 problems", "--instance");
        assertThatThrownBy(() -> times(two, ReadOptions.defaults().withInstance(3)))
                .hasMessageContaining("from 1 to 2");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    3 2/1 2 3/4 5            | line 3: the row has 2 numbers, and needs 3
                    3 2/1 2 3/4 x5 6         | line 3: "x5" is not a time
                    3 2/1 2 3/4 -5 6         | line 3: "-5" is not a time
                    3 2/1 2 3                | the file ends before row 2 of 2
                    3 2/1 2 3/4 5 6/7 8 9    | line 4: the problem above is complete
                    3 2/1 2 3/4 5 6/7 8,5 9  | line 4: the problem above is complete
                    3 2/1 2 3 4 5/4 5 6      | fits neither 3 jobs nor 2 machines
                    3 2/0 1 1 4/1 2 1 5/0 3 1 6 | line 3: the machines are not in order
                    """)
    void aDamagedLayoutIsRefusedAtItsLine(String text, String message) {
        assertThatThrownBy(() -> times(text, ReadOptions.defaults()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', textBlock = """
                    [1, 4.5] | [1]          | line 3: jobs row 2 ("B"), durations: there are 1 for 2 machines
                    [1, 4.5] | [1, -4]      | -4 is negative
                    [1, 4.5] | [1, null]    | is not a number
                    [1, 4.5] | 5            | Write it as [3, 0, 4]
                    [1, 4.5] | [1, 9e14]    | could overflow
                    "B"      | "A"          | "A" is given twice
                    "sew"    | "cut"        | "cut" is given twice
                    "type"   | "objective": "tardiness", "type" | Use one of: makespan, flowTime
                    """)
    void aBadJsonProblemIsRefusedAtItsCell(String right, String wrong, String message) {
        Path file = Examples.write(folder, "shop.json", SHOP.replace(right, wrong));

        assertThat(catchThrowableOfType(BadInputException.class, () -> Telar.read(file))
                        .faults())
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void taillardsGeneratorGivesThePublishedTimes() {
        assertThat(Shops.taillard(1).jobs().get(0).durations()).hasToString("[54, 79, 16, 66, 58]");
        assertThat(Shops.taillard(120).jobs()).hasSize(500);
        assertThatThrownBy(() -> TaillardGenerator.published("ta121")).hasMessageContaining("ta001 to ta120");
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv"})
    void aPlanReadsBack(String name) {
        Result solved = Telar.solve(shop(), Examples.steps(1));

        Telar.write(solved, folder.resolve(name));

        assertThat(Telar.check(solved.plan().problem(), folder.resolve(name)).plan())
                .isEqualTo(solved.plan());
    }

    @Test
    void aListOfJobsIsAPlan() {
        assertThatThrownBy(() -> check("plan.csv", "job,machine\nA,cut\nB,\n"))
                .hasMessageContainingAll("line 3", "on every row");
        assertThat(check("plan.csv", "job\nA\nB\n").objective()).isEqualByComparingTo("8.5");
        assertThat(check("plan.json", "{\"sequence\": [\"B\", \"A\"]}").objective())
                .isEqualByComparingTo("5.5");
        assertThat(check("plan.csv", "job\nA\nA\nX\n").violations())
                .extracting(Violation::rule)
                .containsExactly("repeated", "unknown-job", "missing");
        assertThat(check("plan.csv", "job,machine\nA,cut\nB,cut\nB,sew\nA,sew\n")
                        .violations())
                .extracting(Violation::rule)
                .containsExactly("order");
    }

    @ParameterizedTest(name = "{2}: {1}")
    @CsvSource({
        "A cut 1 4, A cut 0 3, overlap",
        "B sew 1 5.5, B sew 0.5 5, route",
        "A cut 1 4, A cut 1 5, duration",
        "', A sew 5.5 5.5', '', order",
        "A sew 5.5 5.5, 'A sew 5.5 5.5, A iron 6 7', unknown-machine"
    })
    void theCheckerNamesTheOneRuleThatAnEditBreaks(String before, String after, String rule) {
        assertThat(check("plan.json", json(TIMED)).violations()).isEmpty();
        assertThat(check("plan.json", json(TIMED.replace(before, after))).violations())
                .extracting(Violation::rule)
                .containsExactly(rule);
    }

    private static String json(String tasks) {
        return Stream.of(tasks.split(", "))
                .map(task ->
                        "{'job': '%s', 'machine': '%s', 'start': %s, 'end': %s}".formatted((Object[]) task.split(" ")))
                .collect(Collectors.joining(",", "{'sequence': ['B', 'A'], 'tasks': [", "]}"))
                .replace('\'', '"');
    }

    private Problem shop() {
        return Telar.read(Examples.write(folder, "shop.json", SHOP));
    }

    private Verdict check(String name, String plan) {
        return Telar.check(shop(), Examples.write(folder, name, plan)).verdict();
    }

    private String times(String text, ReadOptions options) {
        Path file = Examples.write(folder, "shop.txt", text.replace('/', '\n'));
        return ((FlowShopProblem) Telar.read(file, options))
                .jobs().stream().map(FlowJob::durations).toList().toString();
    }
}
