package dev.telar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.telar.model.ReadOptions;
import dev.telar.model.Reading;
import dev.telar.model.Result;
import dev.telar.parallel.PlantFacts;
import dev.telar.parallel.model.DurationRule;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants that use what came with format 2. Their figures were worked out from the files' rows. */
class FormatTwoTest {

    private static final long MINUTE = 60;
    private static final long DAY = 86_400;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plant.json", "plant.xlsx"})
    void theStoredPlantOpensWhole(String name) {
        List<String> warnings = new ArrayList<>();
        ParallelProblem plant = (ParallelProblem) Telar.read(
                Examples.PAINT_WORKS.resolveSibling(name),
                ReadOptions.defaults().withWarnings(warnings::add));
        DurationRule times = plant.durationRule();
        SetupRule setups = plant.setupRule();
        List<Integer> family = plant.jobs().stream().map(setups::family).toList();

        assertThat(warnings).isEmpty();
        assertThat(plant.reading().orElseThrow().leftOut())
                .extracting(Reading.LeftOut::label, Reading.LeftOut::why)
                .containsExactly(tuple("E", "done"), tuple("F", "On hold"));
        assertThat(plant.jobs()).extracting(job -> job.weight().intValue()).containsExactly(2, 1, 1, 1);
        // A: 600 / 5 / 0.8. B: 600 / 3 / 0.8, or 600 x 0.5. C: 100 x 0.25. D: 120 / 4 / 0.8.
        assertThat(List.of(
                        times.ticks(0, 0, null),
                        times.ticks(1, 0, null),
                        times.ticks(1, 1, null),
                        times.ticks(2, 1, null),
                        times.ticks(3, 0, null)))
                .containsExactly(150 * MINUTE, 250 * MINUTE, 300 * MINUTE, 25 * MINUTE, 2_250L);
        assertThat(List.of(times.canRun(0, 1), times.canRun(2, 0))).containsOnly(false);
        // From B to C: black to white, 50 to 30, and the order's own setup.
        assertThat(setups.ticks(1, family.get(1), family.get(2))).isEqualTo((40 + 25 + 15) * MINUTE);
        // Friday to Tuesday. L1: 435 on Friday, 180 on Saturday, 375 on Tuesday. L2: 435, 240 on Sunday, and 375.
        assertThat(plant.calendar(0).worked(0, 5 * DAY)).isEqualTo(990 * MINUTE);
        assertThat(plant.calendar(1).worked(0, 5 * DAY)).isEqualTo(1_050 * MINUTE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem.json", "problem.xlsx", "tables"})
    void theStoredCoupledPlantAndItsPlansOpenWhole(String name) {
        List<String> warnings = new ArrayList<>();
        ReadOptions options = ReadOptions.defaults().withWarnings(warnings::add);
        ParallelProblem plant = (ParallelProblem) Telar.read(Examples.CRATES.resolveSibling(name), options);
        String press = " [setup 1/1 setter] [run 1/3 operators]";
        String crates = " [mounted 1/1 crate mold]" + press;
        String lids = " [mounted 1/1 spare lid mold]" + press;

        // A: 20 + 600 x 0.5, halved on P2. B: 300 x 0.5, or by P2's own row 300 x 0.6 / 2.
        assertThat(PlantFacts.of(plant))
                .contains(
                        "A: P1 320" + crates + " or P2 160" + crates + " > Bench 60 after 45 [run 2/3 operators]",
                        "B: P1 150" + crates + " or P2 90" + crates,
                        "C: P1 120" + lids + " or P2 60" + lids,
                        "D: Bench 90 [run 2/3 operators]",
                        "D waits 0 after A",
                        "D waits 30 after C",
                        "A to B on P1: 30",
                        "B to A on P1: forbidden",
                        "setter works [480, 480, 480, 480, 480, 0, 0]",
                        "crate mold works [1380, 1440, 1440, 1440, 1440, 1440, 1440]");
        for (String plan : List.of("plan.json", "plan.csv", "plan.xlsx")) {
            Result checked = Telar.check(plant, Examples.CRATES.resolveSibling(plan), options);
            assertThat(checked.verdict().violations()).isEmpty();
            assertThat(checked.objective()).isEqualByComparingTo("140");
        }
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"problem.xlsx", "tables"})
    void theCoupledPlantComesBackFromItsSheetsAsItWas(String name) {
        Telar.convert(Examples.CRATES, ReadOptions.defaults(), folder.resolve("direct.json"));
        Telar.convert(Examples.CRATES, ReadOptions.defaults(), folder.resolve(name));
        Telar.convert(folder.resolve(name), ReadOptions.defaults(), folder.resolve("again.json"));

        assertThat(folder.resolve("again.json")).hasSameTextualContentAs(folder.resolve("direct.json"));
    }

    @Test
    void onlyAFileThatNeedsItIsWrittenAsFormatTwo() throws IOException {
        Telar.convert(
                Examples.PAINT_WORKS.resolveSibling("plant.xlsx"), ReadOptions.defaults(), folder.resolve("new.json"));
        Telar.convert(
                Examples.FORMAT_1.resolve("parallel/problem.xlsx"), ReadOptions.defaults(), folder.resolve("old.json"));

        assertThat(Files.readString(folder.resolve("new.json")))
                .contains("\"formatVersion\": 2", "\"Customer\": \"North\"", "\"On hold\"");
        assertThat(Files.readString(folder.resolve("old.json"))).contains("\"formatVersion\": 1");
    }
}
