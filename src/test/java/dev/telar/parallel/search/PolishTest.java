package dev.telar.parallel.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Verdict;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolishTest {

    @TempDir
    Path folder;

    @Test
    void lowersTardinessBeforeSetupsAndSetupsBeforeFlowTime() {
        // The job on N sets the makespan, so any order on M is optimal.
        ParallelProblem problem = Examples.parallel(folder, """
                'objective': 'makespan', 'machines': [{'id': 'M'}, {'id': 'N'}],
                'setups': [{'from': 'red', 'to': 'blue', 'duration': 2}, {'from': 'blue', 'to': 'red', 'duration': 2}],
                'jobs': [{'id': 'long', 'duration': 100, 'machine': 'N', 'product': 'red'},
                         {'id': 'blue 2', 'duration': 2, 'product': 'blue'},
                         {'id': 'red 5', 'duration': 5, 'product': 'red'},
                         {'id': 'blue 1', 'duration': 1, 'product': 'blue'},
                         {'id': 'urgent', 'duration': 9, 'product': 'red', 'due': 9}]""");

        ParallelPlan plan =
                (ParallelPlan) Telar.solve(problem, Examples.steps(1)).plan();

        assertThat(plan.tasks()).extracting(Task::job).containsExactly("urgent", "red 5", "blue 1", "blue 2", "long");
    }

    @Property(tries = 100, seed = "1")
    void neverMakesAPlanWorse(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 20, 3));
        Queues start = PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false);
        Verdict before = start.timed(instance).check();

        Verdict after = Polish.of(instance, start, List.of(), 200_000, 0, () -> false)
                .timed(instance)
                .check();

        assertThat(after.violations()).isEmpty();
        assertThat(Comparator.comparing(Verdict::objective)
                        .thenComparing(verdict -> verdict.metrics().get("tardiness"))
                        .thenComparing(verdict -> verdict.metrics().get("setupTime"))
                        .thenComparing(verdict -> verdict.metrics().get("flowTime"))
                        .compare(after, before))
                .isNotPositive();
    }
}
