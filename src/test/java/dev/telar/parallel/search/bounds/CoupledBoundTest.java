package dev.telar.parallel.search.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.CoupledEnumeration;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.TinyCoupledProblems;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Precedence;
import dev.telar.parallel.model.Resource;
import dev.telar.parallel.model.RouteStep;
import dev.telar.parallel.model.ScoreScale;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Term;
import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoupledBoundTest {

    private static final long HOUR = 1_000;

    @Test
    void itNeverPassesTheEnumeratedOptimum() {
        for (long seed = 0; seed < 400; seed++) {
            ParallelProblem drawn = seed % 4 == 3 ? RandomProblems.tiny(seed) : TinyCoupledProblems.draw(seed);
            assertValid(drawn, seed);
            for (Term term : Term.values()) {
                assertValid(drawn.withObjective(Objective.of(term)), seed);
            }
        }
    }

    @Test
    void aChainOfStepsAndPrecedencesKeepsItsWaitsAndCalendars() {
        // A runs from 1 to 4 and, with a pause from 7 to 10, from 6 to 13. B runs from 14 to 16.
        ParallelProblem.Builder problem = plant(2).add(
                        Job.named("A").release(HOUR).build())
                .add(job("B", 2).due(20 * HOUR).build())
                .add(step("A", 1, "M0", 3))
                .add(step("A", 2, "M1", 4).afterWaiting(2 * HOUR))
                .add(new Downtime("M1", 7 * HOUR, 10 * HOUR))
                .add(new Precedence("A", "B", HOUR));

        assertBound(problem, Term.MAKESPAN, 16);
        assertBound(problem, Term.MAX_LATENESS, -4);
        assertBound(problem, Term.FLOW_TIME, 12 + 16);
    }

    @Test
    void theBusiestMachineCountsWithItsHeadAndTail() {
        ParallelProblem.Builder problem = plant(3);
        for (String id : new String[] {"A", "B", "C"}) {
            problem.add(Job.named(id).due(9 * HOUR).build())
                    .add(step(id, 1, "M0", 1))
                    .add(step(id, 2, "M1", 5))
                    .add(step(id, 3, "M2", 2));
        }

        // The jobs are complete at 8, 13 and 18.
        assertBound(problem, Term.MAKESPAN, 18);
        assertBound(problem, Term.MAX_LATENESS, 9);
        assertBound(problem, Term.FLOW_TIME, 39);
        assertBound(problem, Term.TARDINESS, 13);
        assertBound(problem, Term.LATE_JOBS, 2);
        // The last step then waits for its machine, which a tail on the wall clock would miss.
        assertBound(problem.add(new Downtime("M2", 15 * HOUR, 30 * HOUR)), Term.MAKESPAN, 32);
    }

    @Test
    void eachMachineOfAGroupWaitsForItsFirstTask() {
        ParallelProblem.Builder problem = plant(0).add(Machine.named("M0").inGroup("G"))
                .add(Machine.named("M1").inGroup("G"));
        IntStream.range(0, 4)
                .forEach(j -> problem.add(Job.named("J" + j)
                                .release(j == 0 ? 0 : 4 * HOUR)
                                .build())
                        .add(step("J" + j, 1, "G", 10)));

        // (0 + 4 + 40) / 2.
        assertBound(problem, Term.MAKESPAN, 22);
    }

    @Test
    void aCrewDoesItsWorkInItsHoursAndInWholeTeams() {
        ParallelProblem.Builder problem = plant(3).add(new Resource("crew", BigDecimal.valueOf(3)))
                .add(Need.of("crew", Need.Use.RUN).withAmount(BigDecimal.valueOf(2)))
                .add("crew", new Downtime(null, 6 * HOUR, 8 * HOUR));
        IntStream.range(0, 3).forEach(j -> problem.add(job("J" + j, 5).build()));

        assertBound(problem, Term.MAKESPAN, 17);
    }

    @Test
    void theDelaysAtMoldsThatShareNoJobAddUp() {
        ParallelProblem.Builder problem = plant(4);
        IntStream.range(0, 4)
                .forEach(j -> problem.add(
                        job("J" + j, 5).resource("K" + j / 2).due(5 * HOUR).build()));

        assertBound(problem, Term.TARDINESS, 10);
        assertBound(problem, Term.LATE_JOBS, 2);
    }

    @Test
    void oneSetterDoesEverySetupThatIsAllowed() {
        ParallelProblem.Builder problem = plant(3).add(Need.of("setter", Need.Use.SETUP))
                .add(new Setup(null, Setup.ANY, Setup.ANY, 4 * HOUR))
                .add(new Setup(null, "J0", "J1", Setup.FORBIDDEN));
        IntStream.range(0, 3).forEach(j -> problem.add(job("J" + j, 1).build()));

        assertBound(problem, Term.SETUP_TIME, 12);
        assertBound(problem, Term.MAKESPAN, 13);
    }

    @Test
    void amongThousandsOfProductsEachMoldIsMountedOnce() {
        ParallelProblem.Builder problem = plant(2).add(new Setup(null, Setup.ANY, Setup.ANY, 5 * HOUR));
        IntStream.range(0, 2_000)
                .forEach(j -> problem.add(job("J" + j, 1).resource("K" + j / 2).build())
                        .add(new Setup(null, "J" + j, "J" + (j ^ 1), HOUR)));

        assertBound(problem, Term.SETUP_TIME, 1_000 * (5 + 1));
    }

    @Test
    void aProblemWithoutJobsCostsNothing() {
        assertBound(plant(1), Term.MAKESPAN, 0);
    }

    private static void assertValid(ParallelProblem problem, long seed) {
        BigDecimal bound = bound(problem);
        CoupledEnumeration.optimum(problem)
                .ifPresent(optimum -> assertThat(bound)
                        .as("seed %d, %s", seed, problem.objective())
                        .isLessThanOrEqualTo(optimum));
    }

    private static void assertBound(ParallelProblem.Builder problem, Term term, int expected) {
        assertThat(bound(problem.objective(Objective.of(term)).build()))
                .as(term.key())
                .isEqualByComparingTo(BigDecimal.valueOf(expected));
    }

    private static BigDecimal bound(ParallelProblem problem) {
        return new ScoreScale(problem).objective(CoupledBound.of(problem));
    }

    private static ParallelProblem.Builder plant(int machines) {
        ParallelProblem.Builder problem = ParallelProblem.builder(Timeline.undated(Unit.HOURS));
        IntStream.range(0, machines).forEach(k -> problem.add(Machine.named("M" + k)));
        return problem;
    }

    private static Job.Builder job(String id, int hours) {
        return Job.named(id).duration(BigDecimal.valueOf(hours));
    }

    private static RouteStep step(String job, int number, String machine, int hours) {
        return RouteStep.ofJob(job, number, machine, BigDecimal.valueOf(hours));
    }
}
