package dev.telar.cli;

import static dev.telar.cli.Ran.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Progress;
import dev.telar.report.ProgressLine;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {

    private static final String WORKSHOP = Examples.WORKSHOP.toString();
    private static final String SMALL =
            Examples.CASES.resolve("bicriteria-0.1.json").toString();

    @TempDir
    Path folder;

    @Test
    void solvePrintsOneScreenAndWritesEachFile() {
        Ran solved = run("solve", WORKSHOP, "--steps", "3", "--out", file("plan.json"), "--out", file("plan.csv"));

        assertThat(solved.status()).isZero();
        assertThat(solved.err()).isEmpty();
        assertThat(solved.out())
                .contains("Workshop: 8 jobs on 3 machines", "Bound")
                .contains("Why late", "Bottleneck")
                .hasLineCount(19);
        assertThat(run("check", WORKSHOP, file("plan.json")).out()).contains("breaks no rule");
        assertThat(run("check", WORKSHOP, file("plan.csv")).status()).isZero();
    }

    @Test
    void aDashWritesOnlyJsonToStandardOutput() {
        String json = run("solve", SMALL, "--out", "-", "--seed", "4", "--threads", "3", "--time", "1m")
                .out();

        assertThat(JsonInput.read(new TextFile("out", json)).entries())
                .containsOnlyKeys(
                        "formatVersion", "type", "objective", "bound", "optimal", "metrics", "solver", "tasks");
        assertThat(json).contains("\"objective\": 51.7,", "\"optimal\": true", "\"seed\": 4", "\"threads\": 3");
    }

    @Test
    void flagsOverrideTheFilesSettings() {
        String released = Examples.CASES.resolve("setup-before-release.json").toString();

        assertThat(run("solve", SMALL, "--objective", "tardiness=0.9,flowTime=0.1")
                        .out())
                .containsPattern("Objective +21.8 ");
        assertThat(run("solve", SMALL, "--objective", "flowTime").out()).containsPattern("Objective +55 ");
        assertThat(run("solve", released, "--set", "setupBeforeRelease=false").out())
                .containsPattern("Objective +19 ");
    }

    @Test
    void checkListsEveryBrokenRuleAndExitsWithOne() {
        Path plan = Examples.write(folder, "edited.csv", "job,machine\n1,M1\n2,M1\n3,M2\n4,M3\n7,M1\n");

        Ran checked = run("check", SMALL, plan.toString(), "--out", file("checked.json"));

        assertThat(checked.status()).isOne();
        assertThat(checked.out()).contains("breaks 4 rules", "Job \"5\" is not planned", "\"M3\"", "Job \"7\"");
        assertThat(folder.resolve("checked.json")).content().contains("\"rule\": \"missing\"", "\"optimal\": false");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    solve                                  | INPUT
                    slove IN                               | Did you mean solve?
                    solve missing.json                     | missing.json: there is no such file
                    solve IN --tiem 3                      | Did you mean --time?
                    solve IN --time soon                   | Write it as 500ms, 10s or 2m
                    solve IN --threads 0                   | from 1 to
                    solve IN --steps -1                    | 0 or more
                    solve IN --objective tardines          | Did you mean "tardiness"?
                    solve IN --set timeunits=hours         | Did you mean "timeUnit"?
                    solve IN --config missing.xml          | missing.xml: there is no such file
                    solve IN --out IN                      | this is an input
                    solve IN --out no/such/plan.json       | its folder does not exist
                    solve IN --out target/plan.pdf         | .xlsx or .html
                    check IN IN                            | the table tasks is missing
                    configs paralel                        | Did you mean "parallel"?
                    generate garment --jobs 0              | --jobs is 0
                    generate routed --machines 6           | --machines is 6. Use a number from 7
                    generate bicriteria 3589               | "3589" is not a collection
                    generate collections                   | Name a folder
                    tradeoff data/failing-machine.json     | nothing to trade
                    tradeoff data/workshop.json --terms flowTime,tardyness | Did you mean "tardiness"?
                    generate hedging --jobs 5              | hedging takes no --jobs. It takes --parts, --seed
                    convert data/failing-machine.json x.lp | a hedging problem has no integer program
                    generate taillard                      | generate taillard ta051
                    tradeoff IN --config nonsense          | nonsense
                    generate flowshop --jobs 900000 --machines 900 | the limit is 20,000,000
                    generate molds --pieces 9000 --molds 5000 --density 1 | the limit is 4,000,000
                    solve IN --instance 2                  | the file holds 1 problem
                    """)
    void misuseExitsWithTwoAndAdvice(String line, String advice) {
        Ran outcome = run(line.replace("IN", WORKSHOP).split(" "));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(advice).doesNotContain("\tat ");
    }

    @ParameterizedTest
    @CsvSource({"500ms, 500", "10s, 10000", "2m, 120000", "1.5, 1500", "1h, 3600000"})
    void timesHaveUnits(String text, long millis) {
        assertThat(new TimeFlag().convert(text)).hasMillis(millis);
    }

    @Test
    void convertWritesJsonToADash() {
        Path copy = Examples.write(
                folder, "copy.json", run("convert", "data/workshop.xlsx", "-").out());

        assertThat(run("solve", copy.toString(), "--steps", "1").out()).contains("8 jobs on 3 machines");
    }

    @Test
    void configsListsThemAndPrintsOne() {
        assertThat(run("configs").out())
                .containsSubsequence("parallel", "default", "annealing", "custom-moves", "tabu", "timefold");
        assertThat(Path.of("solverConfig/parallel/tabu.xml"))
                .hasContent(run("configs", "parallel", "tabu").out());
    }

    @Test
    void theMoldsAndHedgingExamplesAreWhatTheirRecipesDraw() {
        String molds = "--pieces 40 --molds 24 --machines 8 --density 0.12 --piece-setup 0.4 --seed 1";
        assertThat(Path.of("data/injection-plant.json"))
                .hasContent(run(("generate molds " + molds).split(" ")).out());
        assertThat(Path.of("data/failing-machine.json"))
                .hasContent(run("generate", "hedging", "--parts", "18", "--seed", "1")
                        .out());
    }

    @Test
    void aGeneratedFlowShopCanBeSolved() {
        assertThat(run("generate", "flowshop", "--jobs", "7", "--machines", "3", "--out", file("shop.json"))
                        .status())
                .isZero();

        assertThat(run("solve", file("shop.json")).out())
                .contains("7 jobs on 3 machines", "proven optimal", "Waiting time");
        assertThat(run("solve", "data/print-shop.json", "--out", "-").out()).contains("\"sequence\": [\"");
    }

    @Test
    void theCoupledExamplesAreWhatTheirRecipesDraw() {
        assertThat(Path.of("data/molding-plant.json"))
                .hasContent(run("generate molding --jobs 40 --machines 4".split(" "))
                        .out());
        assertThat(Path.of("data/sheet-metal-shop.json"))
                .hasContent(
                        run("generate routed --jobs 40 --machines 8".split(" ")).out());
    }

    @Test
    void theBundledPlantIsWhatTheGeneratorMakes() {
        assertThat(Path.of("data/garment-plant.json"))
                .hasContent(run("generate", "garment").out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "check",
                "convert",
                "tradeoff",
                "benchmark",
                "configs",
                "generate",
                "reproduce",
                "completion"
            })
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(run(command, "--help").out()).contains("Example: telar " + command);
    }

    @Test
    void aTerminalGetsAProgressLineThatErasesItself() {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new StringWriter(), err, true, () -> Duration.ofMillis(1_500));

        try (ProgressLine line = terminal.progressLine()) {
            line.update(new Progress(new BigDecimal("1234.5"), BigDecimal.TEN));
            while (!err.toString().contains("best")) {
                Thread.onSpinWait();
            }
        }

        assertThat(err.toString())
                .contains("\r1.5 s  best 1,234.5  bound 10")
                .endsWith(" \r")
                .doesNotContain("\n");
    }

    private String file(String name) {
        return folder.resolve(name).toString();
    }
}
