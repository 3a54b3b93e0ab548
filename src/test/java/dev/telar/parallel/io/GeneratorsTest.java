package dev.telar.parallel.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Telar;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
import dev.telar.table.file.OutputFile;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The papers' recipes give what the papers describe. */
class GeneratorsTest {

    @TempDir
    private Path folder;

    @Test
    void aCollectionHasItsRangesAndTheTriangleInequality() {
        ParallelProblem problem = read(BicriteriaCollection.named("3146").generate(30, new BigDecimal("0.9"), 1));
        SetupRule setups = problem.setupRule();

        // Cmax is 10 x 111 - 30.25, and due dates lie within 0.6 -+ 0.3 of it.
        assertThat(problem.jobs())
                .hasSize(30)
                .allSatisfy(job -> assertThat(job.due()).isBetween(324_000L, 972_000L));
        assertThat(problem.objective().weights()).hasToString("{TARDINESS=0.9, FLOW_TIME=0.1}");
        assertThat(problem.warnings()).isEmpty();
        for (int from = 0; from <= setups.empty(); from++) {
            for (int to = 0; to < setups.jobProducts(); to++) {
                for (int via = 0; via < setups.jobProducts(); via++) {
                    assertThat(setups.ticks(0, from, to))
                            .isLessThanOrEqualTo(setups.ticks(0, from, via) + setups.ticks(0, via, to));
                }
            }
        }
        assertThat(BicriteriaCollection.all(3).stream()
                        .map(BicriteriaCollection::code)
                        .distinct())
                .hasSize(48)
                .contains("3588", "3888", "3188");
    }

    @Test
    void aSmallerRampIsTheStartOfALargerOne() {
        ParallelProblem large = read(ThesisProblems.ramp(500, 50, 1));

        assertThat(read(ThesisProblems.ramp(100, 50, 1)).jobs())
                .isEqualTo(large.jobs().subList(0, 100));
        assertThat(large.machines())
                .hasSize(50)
                .allSatisfy(machine -> assertThat(machine.speed().doubleValue()).isBetween(1.0, 3.0));
    }

    @Test
    void aPlantHasTheSizeInTheThesis() {
        ParallelProblem plant = read(ThesisProblems.plant("3", 0));

        assertThat(List.of(
                        plant.machines().size(),
                        plant.jobs().size(),
                        plant.products().size()))
                .containsExactly(45, 1_686, 13);
    }

    private ParallelProblem read(Map<String, Object> document) {
        Path file = folder.resolve("drawn.json");
        OutputFile.write(file, out -> JsonOutput.write(document, out));
        return (ParallelProblem) Telar.read(file);
    }
}
