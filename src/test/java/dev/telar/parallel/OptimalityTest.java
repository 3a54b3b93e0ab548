package dev.telar.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.search.annealing.Annealing;
import dev.telar.parallel.search.bounds.LowerBound;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Seeded tiny problems that mix all features, against enumeration. */
class OptimalityTest {

    @Property(tries = 400, seed = "1")
    void defaultEqualsEnumerationAndNoBoundExceedsIt(@ForAll long seed) {
        ParallelProblem problem = RandomProblems.tiny(seed);
        BigDecimal optimum = Enumeration.optimum(problem);
        Instance instance = new Instance(problem);

        Result result = Telar.solve(problem, Examples.steps(10));

        assertThat(result.objective()).isEqualByComparingTo(optimum);
        assertThat(result.bound()).isEqualByComparingTo(optimum);
        assertThat(result.optimal()).isTrue();
        assertThat(instance.scale().objective(LowerBound.of(instance))).isLessThanOrEqualTo(optimum);
    }

    /** In the default config the exact phase settles tiny problems, so the annealer is held to them by itself. */
    @Property(tries = 150, seed = "2")
    void annealingAloneEqualsEnumeration(@ForAll long seed) {
        ParallelProblem problem = RandomProblems.tiny(seed);
        BigDecimal optimum = Enumeration.optimum(problem);
        Instance instance = new Instance(problem);
        Queues start = PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false);
        Annealing search = Annealing.of(
                instance, start, new Annealing.Tuning(1, 1, 1, 0), tasks -> tasks.forEach(Runnable::run), () -> false);

        for (int round = 0;
                round < 3_000 && instance.scale().objective(search.bestCost()).compareTo(optimum) > 0;
                round++) {
            search.runBatch(0);
        }

        Verdict verdict = search.best().timed(instance).check();
        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.objective()).isEqualByComparingTo(optimum);
    }

    @Property(tries = 60, seed = "3")
    void noSearchBeatsTheBoundOnLargerProblems(@ForAll long seed) {
        Result result = Telar.solve(RandomProblems.of(seed, 25, 4), Examples.steps(6));

        assertThat(result.bound()).isLessThanOrEqualTo(result.objective());
    }
}
