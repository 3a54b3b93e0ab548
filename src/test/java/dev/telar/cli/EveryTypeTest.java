package dev.telar.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Problem;
import dev.telar.model.ReadOptions;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for all four problem types alike, on seeded problems from their generators. */
class EveryTypeTest {

    private static final Map<String, String> RECIPES = Map.of(
            "parallel", "garment --jobs 30 --machines 4",
            "flowshop", "flowshop --jobs 35 --machines 6",
            "molds", "molds --pieces 14 --molds 9 --machines 3 --density 0.3 --piece-setup 0.5",
            "hedging", "hedging --parts 24");

    @TempDir
    Path folder;

    static Stream<Arguments> problems() {
        return Telar.types().stream()
                .flatMap(type -> IntStream.rangeClosed(1, 3).mapToObj(seed -> Arguments.of(type, seed)));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void aProblemAndItsPlanComeThroughEveryFormat(String type, int seed) {
        Problem problem = generated(type, seed);
        Result solved = Telar.solve(problem, Examples.steps(1).withSeed(seed));
        Telar.convert(folder.resolve("drawn.json"), ReadOptions.defaults(), folder.resolve("drawn.xlsx"));
        Telar.convert(folder.resolve("drawn.xlsx"), ReadOptions.defaults(), folder.resolve("tables"));

        assertThat(numbers(Ran.line(folder, "convert @tables -").out()))
                .isEqualTo(numbers(Ran.line(folder, "convert @drawn.json -").out()));
        for (String name : List.of("plan.json", "plan.csv", "plan.xlsx")) {
            Telar.write(solved, folder.resolve(name));
            Result checked = Telar.check(Telar.read(folder.resolve("tables")), folder.resolve(name));
            assertThat(checked.verdict().violations()).isEmpty();
            assertThat(checked.objective()).isEqualByComparingTo(solved.objective());
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void equalSeedAndStepsGiveEqualPlansOnOneThreadAndOnSeveral(String type, int seed) {
        Problem problem = generated(type, seed);
        SolveOptions options =
                Examples.steps(2).withSeed(seed).withThreads(List.of(1, 2, 5).get(seed - 1));

        assertThat(Telar.solve(problem, options).plan())
                .isEqualTo(Telar.solve(problem, options).plan());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#N/A", "'#N/A", "=1+1", "Total", "'Total"})
    void anIdThatSheetsWouldMistakeComesThroughAsText(String id) throws IOException {
        Path file = Examples.write(folder, "shop.json", """
                {"type": "flowshop", "machines": [{"id": "%1$s"}, {"id": "N"}],
                 "jobs": [{"id": "%1$s", "durations": [3, 1]}, {"id": "B", "durations": [1, 5]}]}
                """.formatted(id));
        Telar.convert(file, ReadOptions.defaults(), folder.resolve("tables"));
        Result solved = Telar.solve(Telar.read(folder.resolve("tables")), Examples.steps(1));

        assertThat(Files.readString(folder.resolve("tables/jobs.csv"))).doesNotContain(",=");
        for (String name : List.of("plan.csv", "plan.xlsx")) {
            Telar.write(solved, folder.resolve(name));
            Result checked = Telar.check(Telar.read(file), folder.resolve(name));
            assertThat(checked.verdict().violations()).isEmpty();
            assertThat(checked.objective()).isEqualByComparingTo("7");
        }
    }

    private Problem generated(String type, int seed) {
        assertThat(Ran.line(folder, "generate " + RECIPES.get(type) + " --seed " + seed + " --out @drawn.json")
                        .err())
                .isEmpty();
        return Telar.read(folder.resolve("drawn.json"));
    }

    /** With each number spelled in one way. */
    private static String numbers(String json) {
        return Pattern.compile("\\d+\\.\\d+")
                .matcher(json)
                .replaceAll(number ->
                        new BigDecimal(number.group()).stripTrailingZeros().toPlainString());
    }
}
