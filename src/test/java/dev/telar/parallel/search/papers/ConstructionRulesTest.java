package dev.telar.parallel.search.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.FastRandom;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of each start, worked by hand on the paper's example, and against the plain equations elsewhere. */
class ConstructionRulesTest {

    private final Instance example = PaperExample.instance("tardiness=0.9,flowTime=0.1");
    private final ConstructionRules starts = new ConstructionRules(example, Queues.unplanned(example));

    @Test
    void sptTakesTheJobThatCanEndFirst() {
        starts.byIndex(0, 0, new Random(0), () -> false);

        // 1 and 2 win ties at 5; then 5 ends at 8 against 10 for 4; 4 at 10; 6 at 14 against 16 for 3.
        assertThat(PaperExample.ids(starts.sequence())).isEqualTo("125463");
        assertThat(PaperExample.show(example, starts.queues())).isEqualTo("1@5 4@10 3@17 | 2@5 5@8 6@14");
    }

    @Test
    void crWeighsTheDueDateByTheObjectivesAlpha() {
        starts.byIndex(ConstructionRules.alphaOf(example), 0, new Random(0), () -> false);

        // The least indices are 3.3, 5.0, 6.7 (against 7.1 for job 5), 7.1, 7.7 and 10.7.
        assertThat(PaperExample.ids(starts.sequence())).isEqualTo("423516");
        assertThat(PaperExample.show(example, starts.queues())).isEqualTo("4@6 3@13 6@17 | 2@5 5@8 1@14");
    }

    /** SPT's first indices are 5, 5, 6, 6, 5 and 5; CR's are 6.8, 5, 6, 3.3, 6.8 and 9.5. */
    @ParameterizedTest
    @CsvSource({"0, 0.2, 123456", "0, 0.1, 1256", "0.9, 0.2, 4", "0.9, 0.6, 24"})
    void aPseudoRuleDrawsAmongTheJobsWithinItsThreshold(double alpha, double beta, String candidates) {
        assertThat(firstJobs(example, alpha, beta)).isEqualTo(candidates);
    }

    @Test
    void aNegativeIndexStillHasAThresholdAboveIt(@TempDir Path folder) {
        Instance overdue = new Instance(Examples.parallel(folder, """
                'machines': [{'id': 'M'}], 'jobs': [{'id': '1', 'duration': 1, 'due': -10},
                {'id': '2', 'duration': 1, 'due': -8.5}, {'id': '3', 'duration': 1, 'due': -7}]"""));

        assertThat(firstJobs(overdue, 1, 0.2)).isEqualTo("12");
    }

    @Test
    void theGrinderGivesEachJobOfARandomOrderToTheMachineThatEndsItFirst() {
        RandomGenerator alwaysTheLast = new Random() {
            @Override
            public int nextInt(int bound) {
                return bound - 1;
            }
        };
        starts.random(alwaysTheLast);

        // 5 ends at 5 on the empty machine against 8; 4 at 10 against 12; 3 at 12 against 17; 2 at 14; 1 at 15.
        assertThat(PaperExample.ids(starts.sequence())).isEqualTo("654321");
        assertThat(PaperExample.show(example, starts.queues())).isEqualTo("6@5 3@12 1@15 | 5@5 4@10 2@14");
    }

    @Test
    void eddGivesTheMostUrgentJobToTheMachineThatIsFreeFirst() {
        starts.earliestDueDate();

        assertThat(PaperExample.ids(starts.sequence())).isEqualTo("423156");
        assertThat(PaperExample.show(example, starts.queues())).isEqualTo("4@6 1@10 5@16 | 2@5 3@13 6@17");
    }

    @Property(tries = 100, seed = "1")
    void theLazyIndexTakesTheSameJobsAsThePlainOne(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 20, 3));
        ConstructionRules lazy = new ConstructionRules(instance, Queues.unplanned(instance));
        lazy.byIndex(0, 0, new Random(0), () -> false);

        EarliestCompletionDecoder decoder = new EarliestCompletionDecoder(
                instance, new Schedule(instance, Queues.unplanned(instance)).copyOfTails());
        List<Integer> left =
                new ArrayList<>(Arrays.stream(instance.freeJobs).boxed().toList());
        for (int taken : lazy.sequence()) {
            assertThat(taken)
                    .isEqualTo(Collections.min(
                            left, Comparator.comparingLong(job -> decoder.endOn(job, decoder.bestMachine(job)))));
            decoder.place(taken, decoder.bestMachine(taken));
            left.remove(Integer.valueOf(taken));
        }
    }

    private static String firstJobs(Instance instance, double alpha, double beta) {
        return PaperExample.ids(IntStream.range(0, 100)
                .map(seed -> {
                    ConstructionRules drawn = new ConstructionRules(instance, Queues.unplanned(instance));
                    drawn.byIndex(alpha, beta, new FastRandom(seed), () -> false);
                    return drawn.sequence()[0];
                })
                .distinct()
                .sorted()
                .toArray());
    }
}
