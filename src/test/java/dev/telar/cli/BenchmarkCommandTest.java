package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.SolveOptions;
import dev.telar.report.Browser;
import dev.telar.solver.config.BundledConfigs;
import java.io.File;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkCommandTest {

    private static final String GRID =
            "data/print-shop.json data/print-shop.xlsx --config timefold --config custom-moves --steps 2 --seeds 2";

    private static final File FIRST_STORE = new File("src/test/resources/benchmark-1");

    @TempDir
    Path folder;

    @Test
    void eachRunIsTheSolveOfItsSeed() throws IOException {
        Ran ran = benchmark("data/print-shop.json --config timefold --steps 5 --seeds 2 --out @b");

        Problem shop = Telar.read(Path.of("data/print-shop.json"));
        List<NamedCsvRecord> runs = runs("b");
        assertThat(ran.err()).contains("[1/2] print-shop, timefold, seed 0", " left.");
        assertThat(runs).extracting(run -> run.getField("Seed")).containsExactly("0", "1");
        assertThat(runs).extracting(run -> run.getField("Objective")).doesNotHaveDuplicates();
        assertThat(new BigDecimal(runs.get(1).getField("Objective")))
                .isCloseTo(
                        Telar.solve(
                                        shop,
                                        SolveOptions.defaults()
                                                .withConfig("timefold")
                                                .withSteps(5)
                                                .withSeed(1))
                                .objective(),
                        within(new BigDecimal("0.001")));
    }

    @Test
    void shardsAndAResumedBenchmarkHoldTheRunsOfAWholeOne() throws IOException {
        assertThat(benchmark(GRID + " --out @whole").status()).isZero();
        benchmark(GRID + " --shard 1/3 --out @shards");
        benchmark(GRID + " --shard 3/3 --out @shards");
        Ran partial = benchmark("--merge --out @shards");
        benchmark(GRID + " --shard 2/3 --out @shards");
        Ran merged = benchmark("--merge --out @shards");
        benchmark(GRID + " --shard 1/2 --out @resumed");
        Ran resumed = benchmark(GRID + " --out @resumed");

        assertThat(partial.status()).isEqualTo(1);
        assertThat(partial.out().lines().filter(line -> line.startsWith("Missing")))
                .containsExactly(
                        "Missing: print-shop.json, timefold, seed 1",
                        "Missing: print-shop.json, custom-moves, seed 1",
                        "Missing: print-shop.xlsx, timefold, seed 0");
        assertThat(merged.status()).isZero();
        assertThat(resumed.err())
                .startsWith("8 runs, of which")
                .contains("has 4.", "[5/8]")
                .doesNotContain("[4/8]");
        assertThat(results("whole")).hasSize(8).isEqualTo(results("shards")).isEqualTo(results("resumed"));
    }

    @Test
    void onlyAnEditedConfigRunsAgain() {
        String xml = BundledConfigs.text("flowshop", "fifo");
        String line = "data/print-shop.json --config neh --config @mine.xml --steps 1 --out @b";
        Examples.write(folder, "mine.xml", xml);
        benchmark(line);

        Examples.write(folder, "mine.xml", xml + "<!-- A remark changes nothing. -->");
        assertThat(benchmark(line).err()).contains("has 2.");
        Examples.write(folder, "mine.xml", xml.replace("\"FIFO\"", "\"SPT\""));
        assertThat(benchmark(line).err()).contains("has 1.", "[2/2] print-shop, mine");
    }

    @Test
    void aFolderGivesItsProblemsAndGapsAreToTheReference() throws IOException {
        Path set = Files.createDirectory(folder.resolve("set"));
        Examples.write(set, "two.txt", "2 2\n0 5 1 1\n0 1 1 5\n");
        Telar.convert(Path.of("data/print-shop.json"), ReadOptions.defaults(), set.resolve("shop"));
        Examples.write(set, "best.csv", "Name;Best known\ntwo.txt;7,0\n");

        Ran ran = benchmark("@set --config fifo --config neh --steps 1 --reference @set/best.csv --out @b");

        // In file order the two jobs end at 11, and the other way round at 7.
        assertThat(runs("b"))
                .extracting(run -> run.getField("Problem"), run -> run.getField("% to best known"))
                .containsExactly(tuple("shop", ""), tuple("shop", ""), tuple("two", "57.143"), tuple("two", "0.000"));
        assertThat(ran.err()).contains("the reference has no value for", "shop");
        assertThat(ran.out()).contains("too little data").containsPattern("neh .* 2 +0 +0\n");
    }

    @Test
    void moreIsBetterWhereTheObjectiveIsAValue() throws IOException {
        Ran ran =
                benchmark("data/injection-plant.json --config greedy --config default --steps 1 --threads 1 --out @b");

        List<NamedCsvRecord> runs = runs("b");
        assertThat(new BigDecimal(runs.get(1).getField("Objective")))
                .isGreaterThan(new BigDecimal(runs.get(0).getField("Objective")));
        assertThat(ran.out()).containsPattern("default .* 1 +0 +0\n");
        assertThat(Long.parseLong(runs.get(1).getField("Moves"))).isGreaterThan(1_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parallel", "flowshop", "molds", "hedging"})
    void theShippedBenchmarksRun(String type) {
        Ran ran = benchmark("solverConfig/benchmark/" + type + ".xml --steps 1 --threads 1 --shard 15/15 --out @b");

        assertThat(ran.status()).as(ran.err()).isZero();
        assertThat(ran.err()).contains("default, seed 4").doesNotContain("warning");
    }

    @Test
    void anXmlInheritsAndUsesBlueprints() throws IOException {
        Examples.write(folder, "b.xml", """
                <plannerBenchmark>
                  <parallelBenchmarkCount>AUTO</parallelBenchmarkCount>
                  <warmUpMillisecondsSpentLimit>5</warmUpMillisecondsSpentLimit>
                  <inheritedSolverBenchmark>
                    <solver><randomSeed>5</randomSeed></solver>
                    <problemBenchmarks>
                      <inputSolutionFile>data/print-shop.json</inputSolutionFile>
                      <writeOutputSolutionEnabled>true</writeOutputSolutionEnabled>
                    </problemBenchmarks>
                    <subSingleCount>2</subSingleCount>
                  </inheritedSolverBenchmark>
                  <solverBenchmarkBluePrint>
                    <solverBenchmarkBluePrintType>
                      CONSTRUCTION_HEURISTIC_WITH_AND_WITHOUT_LOCAL_SEARCH
                    </solverBenchmarkBluePrintType>
                  </solverBenchmarkBluePrint>
                </plannerBenchmark>""");

        Ran ran = benchmark("@b.xml --steps 2 --out @b");

        assertThat(ran.err()).contains("b.xml, line 2: <parallelBenchmarkCount> is ignored");
        assertThat(runs("b")).extracting(run -> run.getField("Seed")).containsExactly("5", "5", "6", "6");
        assertThat(folder.resolve("b/runs/print-shop")).isDirectoryContaining("glob:**seed6*.plan.json");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data/workshop.json --shard 0/3                 | --shard is "0/3". Write K/N
            data/workshop.json --seeds 0                   | --seeds is 0
            data/workshop.json --config tabu --config tabu | is in the benchmark already
            data/workshop.json --config neh                | "neh" is not a config for parallel
            data/workshop.json --statistic STEP_SCOR       | STEP_SCORE
            data/workshop.json --classpath @none.jar       | none.jar: --classpath names this
            data/workshop.json --reference @best.csv       | best.csv, line 3
            data/injection-plant.json --statistic BEST_SOLUTION_MUTATION | Leave that statistic out
            --merge                                        | nothing to merge
                        --merge --seeds 3                              | Leave out --seeds
            solverConfig/parallel/tabu.xml                 | A solver's config goes after --config
            @typo.xml                                      | typo.xml, line 2: <solverBenchmak> cannot go in
            @lost.xml                                      | lost.xml, line 2: "lost.json" is neither
            """)
    void whatCannotRunIsRefusedBeforeAnyRun(String line, String message) {
        Examples.write(folder, "best.csv", "file,value\na,1\nb,many\n");
        Examples.write(folder, "typo.xml", "<plannerBenchmark>\n<solverBenchmak/></plannerBenchmark>");
        Examples.write(folder, "lost.xml", """
                <plannerBenchmark><solverBenchmark><problemBenchmarks>
                <inputSolutionFile>lost.json</inputSolutionFile></problemBenchmarks></solverBenchmark>
                </plannerBenchmark>""");

        Ran ran = benchmark(line + " --out @b");

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains(message);
        assertThat(folder.resolve("b/runs")).doesNotExist();
    }

    @Test
    void aMoveFromAnotherProjectIsBenchmarked() throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String example = "examples/custom-move/";
        String line =
                "data/print-shop.json --config fifo --config " + example + "reinsert-block.xml --steps 50 --out @b";
        ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        null,
                        null,
                        "-proc:none",
                        "-cp",
                        "target/classes" + File.pathSeparator + System.getProperty("java.class.path"),
                        "-d",
                        classes.toString(),
                        example + "src/main/java/example/ReinsertBlock.java");

        assertThat(benchmark(line + " --classpath @classes").out()).containsPattern("reinsert-block .* 1 +0 +0\n");
        assertThat(benchmark(line).err()).contains("example.ReinsertBlock", "--classpath");
    }

    @Test
    void timefoldsChartsAreDrawnWithNoNetwork() throws IOException {
        Files.copy(Path.of("data/print-shop.json"), folder.resolve("o'<b>ñ (1).json"));
        Ran.run(
                "benchmark",
                folder.resolve("o'<b>ñ (1).json").toString(),
                "--steps=5",
                "--seeds=3",
                "--statistic=STEP_SCORE",
                "--statistic=MOVE_COUNT_PER_TYPE",
                "--out=" + folder.resolve("b"));

        try (Browser browser = new Browser()) {
            browser.open(folder.resolve("b/comparison.html"));
            assertThat(browser.texts("td")).contains("o'<b>ñ (1)", "custom-moves");
            String report = browser.find("a").getDomAttribute("href");
            browser.assertQuiet();
            browser.open(folder.resolve("b").resolve(report));
            browser.assertQuiet();
            Object canvases = browser.driver().executeScript("return document.querySelectorAll('canvas').length");
            Object kinds = browser.driver().executeScript("""
                    return Object.values(Chart.instances)
                      .filter(chart => chart.data.datasets.some(set => set.data.length > 0))
                      .map(chart => chart.config.type)""");
            assertThat(((List<?>) kinds).stream().map(String::valueOf))
                    .contains("bar", "line", "boxplot")
                    .hasSize(((Number) canvases).intValue());
        }
    }

    @Test
    void aRunIsRepeatedIfItsFileIsDamagedOrATableIsGone() throws IOException {
        String line = "@shop --config edd --steps 1 --shard 1/1 --out @b";
        Telar.convert(Examples.WORKSHOP, ReadOptions.defaults(), folder.resolve("shop"));
        benchmark(line);
        assertThat(benchmark(line).err()).contains("has 1.");

        try (Stream<Path> files = Files.list(folder.resolve("b/runs/shop"))) {
            Files.writeString(files.findFirst().orElseThrow(), "");
        }
        assertThat(benchmark(line).err()).contains("has 0.");
        Files.move(folder.resolve("shop/setups.csv"), folder.resolve("shop/setups.csv.bak"));
        assertThat(benchmark(line).err()).contains("has 0.");
    }

    @Test
    void theStoreOfTheFirstReleaseIsMerged() throws IOException {
        FileUtils.copyDirectory(FIRST_STORE, folder.resolve("b").toFile());

        assertThat(benchmark("--merge --out @b").status()).isZero();
        assertThat(runs("b")).extracting(run -> run.getField("Objective")).containsExactly("545", "465");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "repeat": 0,       | "repeat": 0.5,     | repeat is not as telar benchmark wrote it
            "repeat": 0,       | "other": 0,        | repeat is not as telar benchmark wrote it
            ["BEST_SCORE"]     | [null]             | statistics is not as telar benchmark wrote it
            "TOTAL_RANKING"    | "NONE"             | ranking is not as telar benchmark wrote it
            "formatVersion": 1 | "formatVersion": 9 | Upgrade Telar
            """)
    void aDamagedListOfRunsIsRefused(String good, String bad, String message) throws IOException {
        FileUtils.copyDirectory(FIRST_STORE, folder.resolve("b").toFile());
        Path list = folder.resolve("b/benchmark.json");
        Files.writeString(list, Files.readString(list).replace(good, bad));

        Ran ran = benchmark("--merge --out @b");

        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("benchmark.json, line", message);
    }

    @Test
    void theUsersFilesAreNotReplaced() throws IOException {
        Path problem = Files.copy(Examples.WORKSHOP, folder.resolve("benchmark.json"));
        Examples.write(folder, "comparison.csv", "file,value\na,1\n");

        assertThat(benchmark("@benchmark.json --out @").err()).contains("benchmark.json", "would be lost");
        assertThat(benchmark("--merge --reference @comparison.csv --out @").err())
                .contains("comparison.csv", "would be lost");
        assertThat(problem).hasSameBinaryContentAs(Examples.WORKSHOP);
    }

    @Test
    void aFileNameThatTwoProblemsShareMatchesNeither() throws IOException {
        for (String set : List.of("a", "c")) {
            Examples.write(Files.createDirectory(folder.resolve(set)), "p.txt", "2 2\n0 5 1 1\n0 1 1 5\n");
        }
        Examples.write(folder, "best.csv", "file,value\np.txt,7\n");

        assertThat(benchmark("@a @c --config neh --steps 1 --reference @best.csv --out @b")
                        .out())
                .contains("2 problems")
                .doesNotContain("best known");
    }

    private Ran benchmark(String line) {
        return Ran.line(folder, "benchmark " + line);
    }

    private List<NamedCsvRecord> runs(String out) throws IOException {
        String csv =
                Files.readString(folder.resolve(out).resolve("comparison.csv")).replace("\uFEFF", "");
        return CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
    }

    private List<List<String>> results(String out) throws IOException {
        return runs(out).stream()
                .map(run -> Stream.of("Problem", "Config", "Seed", "Objective", "Moves")
                        .map(run::getField)
                        .toList())
                .toList();
    }
}
