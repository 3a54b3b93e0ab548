package dev.telar.parallel.io.plants;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Telar;
import dev.telar.parallel.io.ParallelTables;
import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.sheet.ProblemOutput;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoupledPlantsTest {

    @TempDir
    private Path folder;

    @Test
    void aMoldingPlantHasMoldsWithCopiesAndSettersWhoWorkByDay() {
        ParallelProblem plant = read(MoldingPlant.generate(500, 20, 0));

        assertThat(Features.of(plant).rules())
                .contains(Feature.RESOURCES, Feature.FORBIDDEN_CHANGEOVERS, Feature.SHIFTS);
        assertThat(plant.resourceRule()
                        .calendar(plant.resourceRule().index("setters"))
                        .hoursPerWeek())
                .isEqualTo(60);
        assertThat(plant.resources())
                .anyMatch(mold -> mold.id().startsWith("K") && mold.capacity().compareTo(BigDecimal.ONE) > 0);
        assertThat(plant.machines().stream().map(press -> press.initialProduct().split(" ")[0]))
                .doesNotHaveDuplicates();
        assertThat(plant.warnings()).isEmpty();
    }

    @Test
    void aRoutedPlantHasWorkCentresWaitsAndAssemblies() {
        ParallelProblem plant = read(RoutedPlant.generate(2_000, 40, 0));

        assertThat(plant.machines().stream().map(Machine::group).distinct()).hasSize(RoutedPlant.MIN_MACHINES);
        assertThat(IntStream.range(0, 2_000).map(plant.routeRule()::stepCount).sum())
                .isBetween(7_500, 8_500);
        assertThat(plant.routes()).anyMatch(step -> step.waiting() > 0);
        assertThat(IntStream.range(0, 2_000)
                        .map(job -> plant.routeRule().predecessors(job).size())
                        .distinct())
                .containsExactlyInAnyOrder(0, 2);
        assertThat(plant.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 2", "3, 300", "4000, 1"})
    void oddSizesGiveValidPlantsOfThatSize(int jobs, int machines) {
        ParallelProblem molding = read(MoldingPlant.generate(jobs, machines, jobs));
        ParallelProblem routed = read(RoutedPlant.generate(jobs, machines + 6, jobs));

        assertThat(molding.jobs()).hasSize(jobs).hasSameSizeAs(routed.jobs());
        assertThat(molding.machines()).hasSize(machines);
        assertThat(routed.machines()).hasSize(machines + 6);
    }

    @Test
    void theSeedAloneDecidesThePlant() {
        assertThat(read(MoldingPlant.generate(30, 4, 1)).jobs())
                .isEqualTo(read(MoldingPlant.generate(30, 4, 1)).jobs())
                .isNotEqualTo(read(MoldingPlant.generate(30, 4, 2)).jobs());
        assertThat(read(RoutedPlant.generate(30, 9, 1)).jobs())
                .isEqualTo(read(RoutedPlant.generate(30, 9, 1)).jobs())
                .isNotEqualTo(read(RoutedPlant.generate(30, 9, 2)).jobs());
    }

    private ParallelProblem read(Map<String, Object> document) {
        Path file = folder.resolve("drawn.json");
        ProblemOutput.write(document, ParallelTables.SCHEMA, file);
        return (ParallelProblem) Telar.read(file);
    }
}
