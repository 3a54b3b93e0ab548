package dev.telar.parallel.search.construction;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Verdict;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PricedDispatchTest {

    @TempDir
    Path folder;

    @Test
    void aLongJobIsSpreadOverTheMachines() {
        Verdict verdict = dispatch("""
                'machines': [{'id': 'M'}, {'id': 'N'}, {'id': 'O'}],
                'jobs': [{'id': 'A', 'duration': 100, 'quantity': 100, 'minLot': 10}]""");

        assertThat(verdict.violations()).isEmpty();
        assertThat(verdict.objective()).isEqualByComparingTo("34");
    }

    @Test
    void machinesStayOnTheirProductsWhileNothingPresses() {
        String jobs = IntStream.range(0, 20)
                .mapToObj(j -> "{'id': %d, 'duration': 1, 'product': '%s', 'due': %d}"
                        .formatted(j, j % 4 < 2 ? "A" : "B", 20 + j))
                .collect(Collectors.joining(","));

        Verdict verdict = dispatch("""
                'objective': 'tardiness,setupTime', 'setups': [{'from': '*', 'to': '*', 'duration': 2}],
                'machines': [{'id': 'M', 'initialProduct': 'B'}, {'id': 'N', 'initialProduct': 'A'}],
                'jobs': [%s]""".formatted(jobs));

        assertThat(verdict.objective()).isZero();
    }

    /** The first trial alone, which is all that a budget of no time gets. */
    private Verdict dispatch(String keys) {
        Instance instance = new Instance(Examples.parallel(folder, keys));
        return PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false)
                .timed(instance)
                .check();
    }
}
