package dev.telar.parallel.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.SolveOptions;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Efficiency;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Shift;
import dev.telar.parallel.model.Term;
import dev.telar.solver.config.BundledConfigs;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The default config under a budget of steps, against the best plans known from runs of a minute. Each floor is also
 * shown to catch temperatures that are far too low or too high.
 */
class QualityFloorTest {

    @TempDir
    private Path folder;

    static Stream<Arguments> problems() {
        return Stream.of(
                Arguments.of(Named.of("a plant", plant()), 33_885, 0.09),
                Arguments.of(Named.of("unrelated machines with setups", unrelatedMachines()), 236, 0.04),
                Arguments.of(
                        Named.of("a single machine", SingleMachines.of(1, 60, Map.of(Term.TARDINESS, BigDecimal.ONE))),
                        18_741,
                        0.025));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theDefaultConfigComesNearTheBestKnownPlan(ParallelProblem problem, double bestKnown, double gap) {
        double floor = bestKnown * (1 + gap);

        assertThat(IntStream.range(0, 3)
                        .mapToDouble(seed -> objective(problem, "1", seed))
                        .average()
                        .orElseThrow())
                .isLessThan(floor);
        assertThat(objective(problem, "0.001", 0)).isGreaterThan(floor);
        assertThat(objective(problem, "30", 0)).isGreaterThan(floor);
    }

    private double objective(ParallelProblem problem, String heat, long seed) {
        String xml = BundledConfigs.text(ParallelProblem.TYPE, "default")
                .replace("Heat\" value=\"1\"", "Heat\" value=\"" + heat + "\"");
        SolveOptions options = Examples.steps(8)
                .withThreads(1)
                .withSeed(seed)
                .withConfig(Examples.write(folder, "heat.xml", xml).toString());
        return Telar.solve(problem, options).objective().doubleValue();
    }

    /** 150 orders of 8 products on 10 lines that work two shifts, with more work than the due dates allow. */
    private static ParallelProblem plant() {
        SplittableRandom random = new SplittableRandom(1);
        Timeline timeline = Timeline.dated(Unit.MINUTES, LocalDateTime.of(2027, 3, 1, 6, 0));
        ParallelProblem.Builder problem = ParallelProblem.builder(timeline)
                .objective(new Objective(Map.of(Term.TARDINESS, BigDecimal.ONE, Term.SETUP_TIME, BigDecimal.ONE)))
                .add(new Shift(
                        null,
                        EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY),
                        LocalTime.of(6, 0),
                        LocalTime.of(22, 0)));
        for (int k = 0; k < 10; k++) {
            problem.add(new Machine("L" + k, BigDecimal.ONE, 0, null));
            for (int product = 0; product < 8; product++) {
                problem.add(new Efficiency("L" + k, "P" + product, BigDecimal.valueOf(random.nextInt(5, 11), 1)));
            }
        }
        for (int pair = 0; pair < 64; pair++) {
            problem.add(new Setup(
                    null, "P" + pair / 8, "P" + pair % 8, pair / 8 == pair % 8 ? 0 : 60L * random.nextInt(30, 180)));
        }
        for (int job = 0; job < 150; job++) {
            long release = 86_400L * random.nextInt(4);
            problem.add(Job.named("J" + job)
                    .product("P" + random.nextInt(8))
                    .duration(BigDecimal.valueOf(random.nextInt(60, 600)))
                    .release(release)
                    .due(release + 86_400L * random.nextInt(1, 5))
                    .build());
        }
        return problem.build();
    }

    /** 50 jobs on 5 machines, with durations and setups of 1 to 99 as in Vallada and Ruiz (2011). */
    private static ParallelProblem unrelatedMachines() {
        SplittableRandom random = new SplittableRandom(1);
        Timeline timeline = Timeline.undated(Unit.MINUTES);
        ParallelProblem.Builder problem = ParallelProblem.builder(timeline).objective(Objective.of(Term.MAKESPAN));
        IntStream.range(0, 50).forEach(job -> problem.add(Job.named("J" + job).build()));
        for (int k = 0; k < 5; k++) {
            problem.add(new Machine("M" + k, BigDecimal.ONE, 0, null));
            for (int job = 0; job < 50; job++) {
                problem.add(new JobDuration("J" + job, "M" + k, BigDecimal.valueOf(random.nextInt(1, 100))));
                for (int next = 0; next < 50; next++) {
                    problem.add(new Setup(
                            "M" + k,
                            "J" + job,
                            "J" + next,
                            timeline.duration(BigDecimal.valueOf(random.nextInt(1, 100)))));
                }
            }
        }
        return problem.build();
    }
}
