package dev.telar.parallel.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.parallel.Enumeration;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.bounds.LowerBound;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What must hold of every term. A new one is tested here without any edit. */
class EveryTermTest {

    @ParameterizedTest
    @EnumSource(Term.class)
    void theDefaultConfigAndTheGeneralSearchReachTheOptimumAndNoBoundPassesIt(Term term) {
        for (long seed = 0; seed < 12; seed++) {
            ParallelProblem problem = RandomProblems.plain(100 * seed).withObjective(Objective.of(term));
            BigDecimal optimum = Enumeration.optimum(problem);
            Instance instance = new Instance(problem);
            Queues start = PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false);
            Annealing search = new GeneralAnnealing(
                    instance,
                    start,
                    new Annealing.Tuning(10, 10, 1, seed),
                    tasks -> tasks.forEach(Runnable::run),
                    () -> false);

            for (int round = 0; round < 200; round++) {
                search.runBatch(round / 200.0);
            }

            assertThat(search.best().timed(instance).check().objective())
                    .as("seed %d", seed)
                    .isEqualByComparingTo(optimum);
            assertThat(Telar.solve(problem, Examples.steps(30)).objective())
                    .as("seed %d", seed)
                    .isEqualByComparingTo(optimum);
            assertThat(instance.scale().objective(LowerBound.of(instance))).isLessThanOrEqualTo(optimum);
        }
    }

    @ParameterizedTest
    @EnumSource(Term.class)
    void theSearchAndTheCheckerAgreeUnderEveryRule(Term term) {
        Result result = Telar.solve(
                RandomProblems.withEverything(1, 25, 4).withObjective(Objective.of(term)), Examples.steps(2));

        // A solve refuses a plan that the two value differently.
        assertThat(result.verdict().metric(term.key()))
                .isEqualByComparingTo(result.objective())
                .isGreaterThanOrEqualTo(result.bound());
    }

    @ParameterizedTest
    @EnumSource(Term.class)
    void aRegularTermNeverFallsWithTimeAndAnyOtherIsNeverNegative(Term term) {
        for (long due = -5; due < 20; due++) {
            for (long completion = 3; completion < 20; completion++) {
                assertThat(term.ofJob(completion + 1, 3, due))
                        .isGreaterThanOrEqualTo(term.isRegular() ? term.ofJob(completion, 3, due) : 0);
            }
        }
    }
}
