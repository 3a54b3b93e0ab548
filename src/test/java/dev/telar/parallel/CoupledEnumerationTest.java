package dev.telar.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.model.Verdict;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Precedence;
import dev.telar.parallel.model.Resource;
import dev.telar.parallel.model.RouteStep;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The enumeration judges the search and the bounds, so it is itself held to cases worked by hand. */
class CoupledEnumerationTest {

    private static final long HOUR = 1_000;

    @Test
    void aMoldIsHeldFromTheStartOfItsSetup() {
        // 3 + 5 on one press, and only then 3 + 5 on the other.
        assertOptimum(
                presses(3)
                        .add(job("A", 5).resource("K").machine("P1").build())
                        .add(job("B", 5).resource("K").machine("P2").build()),
                16);
    }

    @Test
    void aMoldIsLentBetweenTwoJobsIfThatPaysForTheRemount() {
        ParallelProblem problem = presses(3)
                .add(job("A", 4)
                        .product("red")
                        .resource("K")
                        .machine("P1")
                        .due(7 * HOUR)
                        .build())
                .add(job("B", 4).resource("K").machine("P2").due(14 * HOUR).build())
                .add(job("C", 4).product("red").resource("K").machine("P1").build())
                .objective(new Objective(Map.of(Term.MAKESPAN, BigDecimal.ONE, Term.TARDINESS, BigDecimal.TEN)))
                .build();

        // Keeping the mold on P1 would end at 18, but with B late by 4.
        assertThat(CoupledEnumeration.optimum(problem).orElseThrow()).isEqualByComparingTo("21");
        assertThat(CoupledEnumeration.bestPlan(problem).orElseThrow().tasks())
                .filteredOn(Task::remount)
                .extracting(Task::job)
                .containsExactly("C");
    }

    @Test
    void theMoldOfTheInitialProductIsHeldFromTheStart() {
        // A waits until 9 with the mold, and B ends at 9 + 1 + 3 + 4. Lending it first ends at 7 + 3 + 1.
        assertOptimum(
                plant().add(new Machine("P1", BigDecimal.ONE, 0, "A"))
                        .add(Machine.named("P2"))
                        .add(new Setup(null, Setup.ANY, Setup.ANY, 3 * HOUR))
                        .add(job("A", 1)
                                .resource("K")
                                .machine("P1")
                                .release(9 * HOUR)
                                .build())
                        .add(job("B", 4).resource("K").machine("P2").build()),
                11);
    }

    @Test
    void aSetupIsDoneEarlyIfTheSetterLeaves() {
        ParallelProblem.Builder problem = presses(4)
                .add(job("A", 5).release(10 * HOUR).build())
                .add(Need.of("setter", Need.Use.SETUP))
                .add("setter", new Downtime(null, 5 * HOUR, 50 * HOUR));

        assertOptimum(problem, 15);
        assertOptimum(problem.setupBeforeRelease(false), 59);
    }

    @Test
    void amountsAddUpAgainstTheCapacity() {
        ParallelProblem.Builder problem = presses(0)
                .add(job("A", 5).build())
                .add(job("B", 5).build())
                .add(new Resource("crew", BigDecimal.valueOf(4)))
                .add(Need.of("crew", Need.Use.RUN).withAmount(BigDecimal.valueOf(2)));

        assertOptimum(problem, 5);
        assertOptimum(problem.add(Need.of("crew", Need.Use.RUN).forJob("A")), 10);
    }

    @Test
    void stepsAndPrecedencesKeepTheirWaits() {
        // A runs from 0 to 3 and from 5 to 9, and B from 10 to 12.
        assertOptimum(
                presses(0)
                        .add(Job.named("A").build())
                        .add(job("B", 2).build())
                        .add(RouteStep.ofJob("A", 1, "P1", BigDecimal.valueOf(3)))
                        .add(RouteStep.ofJob("A", 2, "P2", BigDecimal.valueOf(4))
                                .afterWaiting(2 * HOUR))
                        .add(new Precedence("A", "B", HOUR)),
                12);
    }

    @Test
    void thereIsNoOptimumIfEveryOrderHasAForbiddenChangeover() {
        ParallelProblem.Builder problem = plant().add(Machine.named("M"))
                .add(job("A", 1).build())
                .add(job("B", 1).build())
                .add(new Setup(null, "A", "B", Setup.FORBIDDEN));

        assertOptimum(problem, 2);
        assertThat(CoupledEnumeration.optimum(
                        problem.add(new Setup(null, "B", "A", Setup.FORBIDDEN)).build()))
                .isEmpty();
    }

    @Test
    void onIndependentMachinesItAgreesWithTheCheckersEnumeration() {
        for (long seed = 0; seed < 60; seed++) {
            ParallelProblem problem = RandomProblems.tiny(seed);

            assertThat(CoupledEnumeration.optimum(problem).orElseThrow())
                    .as("seed %d", seed)
                    .isEqualByComparingTo(Enumeration.optimum(problem));
        }
    }

    @Test
    void theCheckerAcceptsTheBestPlanAfterATripThroughJson(@TempDir Path folder) {
        for (long seed = 0; seed < 100; seed++) {
            ParallelProblem problem = TinyCoupledProblems.draw(seed);
            Optional<BigDecimal> optimum = CoupledEnumeration.optimum(problem);
            if (optimum.isPresent()) {
                String plan = RawJson.of(CoupledEnumeration.bestPlan(problem).orElseThrow(), optimum.get());
                Verdict verdict = Telar.check(
                                Telar.read(Examples.write(folder, "problem.json", TinyCoupledProblems.json(seed))),
                                Examples.write(folder, "plan.json", plan))
                        .verdict();

                assertThat(verdict.violations()).as("seed %d", seed).isEmpty();
                assertThat(verdict.objective()).as("seed %d", seed).isEqualByComparingTo(optimum.get());
            }
        }
    }

    @Test
    void theTinyProblemsMixEveryRuleAndTerm() {
        List<ParallelProblem> problems =
                LongStream.range(0, 200).mapToObj(TinyCoupledProblems::draw).toList();
        List<Optional<ParallelPlan>> plans =
                problems.stream().map(CoupledEnumeration::bestPlan).toList();

        assertThat(problems.stream().flatMap(problem -> Features.of(problem).rules().stream()))
                .contains(Feature.values());
        assertThat(problems.stream().flatMap(problem -> Features.of(problem).terms().stream()))
                .containsAll(RandomProblems.TERMS);
        assertThat(plans).anyMatch(Optional::isEmpty);
        assertThat(plans.stream().flatMap(Optional::stream).flatMap(plan -> plan.tasks().stream()))
                .anyMatch(Task::remount)
                .anyMatch(task -> task.setupEnd() < task.start())
                .anyMatch(task -> task.quantity() != null);
    }

    private static void assertOptimum(ParallelProblem.Builder problem, int expected) {
        assertThat(CoupledEnumeration.optimum(problem.build()).orElseThrow())
                .isEqualByComparingTo(BigDecimal.valueOf(expected));
    }

    private static ParallelProblem.Builder plant() {
        return ParallelProblem.builder(Timeline.undated(Unit.HOURS));
    }

    private static ParallelProblem.Builder presses(int setup) {
        return plant().add(Machine.named("P1"))
                .add(Machine.named("P2"))
                .add(new Setup(null, Setup.ANY, Setup.ANY, setup * HOUR));
    }

    private static Job.Builder job(String id, int hours) {
        return Job.named(id).duration(BigDecimal.valueOf(hours));
    }
}
