package dev.telar.parallel.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.model.Verdict;
import dev.telar.parallel.TinyCoupledProblems;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The annealer of coupled plants on problems that are too long to be annealed whole, and on those that are not. */
class CoupledAnnealingTest {
    @Property(tries = 40, seed = "1")
    void itsBestPlanIsWhatTheCheckerMakesOfIt(@ForAll long seed, @ForAll boolean inWindows) {
        Instance instance = new Instance(TinyCoupledProblems.draw(seed, inWindows ? 300 : 50));
        Queues start = PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false);
        Annealing search = Annealing.of(
                instance,
                start,
                new Annealing.Tuning(1, 1, 2, seed),
                tasks -> tasks.forEach(Runnable::run),
                () -> false);
        long[] before = {search.bestBrokenRules(), search.bestCost()};

        DoubleStream.of(0, 0.5, 1).forEach(search::runBatch);

        Verdict verdict = search.best().timed(instance).check();
        assertThat(verdict.violations())
                .hasSize((int) search.bestBrokenRules())
                .allMatch(violation -> violation.rule().equals("forbidden-changeover"));
        assertThat(verdict.objective()).isEqualByComparingTo(instance.scale().objective(search.bestCost()));
        assertThat(Arrays.compare(new long[] {search.bestBrokenRules(), search.bestCost()}, before))
                .isNotPositive();
    }
}
