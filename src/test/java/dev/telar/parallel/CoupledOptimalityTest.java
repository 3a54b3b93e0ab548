package dev.telar.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.model.Verdict;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.search.annealing.Annealing;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.math.BigDecimal;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Seeded tiny problems that mix every rule of coupled plants, against an enumeration that shares no code with the
 * search.
 */
class CoupledOptimalityTest {
    @Property(tries = 300, seed = "1")
    void defaultEqualsEnumerationAndNoBoundExceedsIt(@ForAll long seed) {
        ParallelProblem problem = TinyCoupledProblems.draw(seed);
        Optional<BigDecimal> optimum = CoupledEnumeration.optimum(problem);

        Result result = Telar.solve(problem, Examples.steps(2));

        assertThat(result.infeasible()).isEqualTo(optimum.isEmpty());
        if (optimum.isPresent()) {
            assertThat(result.verdict().violations()).isEmpty();
            assertThat(result.objective()).isEqualByComparingTo(optimum.get());
            assertThat(result.bound()).isLessThanOrEqualTo(optimum.get());
        } else {
            assertThat(result.verdict().violations())
                    .isNotEmpty()
                    .allMatch(violation -> violation.rule().equals("forbidden-changeover"));
        }
    }

    /** The annealer serves a lot's setup and run in one turn, so it misses the rare optimum that needs them apart. */
    @Test
    void annealingAloneAlmostAlwaysEqualsEnumeration() {
        int missed = 0;
        for (long seed = 0; seed < 100; seed++) {
            ParallelProblem problem = TinyCoupledProblems.draw(seed);
            Optional<BigDecimal> optimum = CoupledEnumeration.optimum(problem);
            Instance instance = new Instance(problem);
            Queues start = PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false);
            Annealing search = Annealing.of(
                    instance,
                    start,
                    new Annealing.Tuning(1, 1, 1, 0),
                    tasks -> tasks.forEach(Runnable::run),
                    () -> false);
            for (int round = 0; round < 40; round++) {
                search.runBatch(0);
            }
            Verdict verdict = search.best().timed(instance).check();
            missed += optimum.isPresent()
                            && (!verdict.valid() || verdict.objective().compareTo(optimum.get()) != 0)
                    ? 1
                    : 0;
        }
        assertThat(missed).isLessThanOrEqualTo(2);
    }
}
