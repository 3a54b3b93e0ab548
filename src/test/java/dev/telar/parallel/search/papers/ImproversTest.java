package dev.telar.parallel.search.papers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What each of the papers' improvements promises, on problems with every feature. */
class ImproversTest {

    private static final Ssa.Ties NO_TIES = new Ssa.Ties(0, 0);

    @Property(tries = 60, seed = "1")
    void ssaEndsWhereNoSwapOfNeighboursInItsSequenceGains(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 15, 3));
        ConstructionRules start = new ConstructionRules(instance, Queues.unplanned(instance));
        start.random(new Random(seed));
        DecodedSequence sequence =
                DecodedSequence.of(instance, start.queues(), start.sequence(), new Ssa.Ties(0.5, 20), new Random(seed));
        assertThat(sequence.best().timed(instance)).isEqualTo(start.queues().timed(instance));

        long cost = finish(instance, sequence).cost();

        for (int position = 0; position + 1 < sequence.size(); position++) {
            assertThat(sequence.swap(position)).isGreaterThanOrEqualTo(cost);
            sequence.settle(position, true);
            assertThat(new Schedule(instance, sequence.best()).cost()).isEqualTo(sequence.cost());
            assertThat(sequence.swap(position)).isEqualTo(cost);
            sequence.settle(position, true);
        }
    }

    @Property(tries = 60, seed = "2")
    void theMachineNeighbourhoodEndsWhereNoSwapOrMoveBetweenMachinesGains(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 12, 3));
        Schedule plan =
                finish(instance, new MachineNeighbourhood(instance, dispatched(instance), NO_TIES, new Random(seed)));
        long cost = plan.cost();

        for (int lot : plan.lotsInQueues()) {
            for (int other : plan.lotsInQueues()) {
                int to = plan.machineOf(other);
                if (to != plan.machineOf(lot) && plan.fits(lot, to)) {
                    plan.edits().begin();
                    plan.swap(lot, other);
                    assertThat(plan.brokenRules() > 0 || plan.cost() >= cost).isTrue();
                    plan.edits().undo(plan);
                    plan.edits().begin();
                    plan.remove(lot);
                    plan.insert(lot, to, plan.positionOf(other) + 1);
                    assertThat(plan.cost()).isGreaterThanOrEqualTo(cost);
                    plan.edits().undo(plan);
                }
            }
        }
    }

    @Test
    void theGeneticAlgorithmBalancesMachinesAndKeepsThemInOrderOfDueDate(@TempDir Path folder) {
        Instance instance = new Instance(Examples.parallel(folder, """
                'objective': 'makespan', 'machines': [{'id': 'A'}, {'id': 'B', 'speed': 2}],
                'jobs': [{'id': '1', 'duration': 7, 'due': 4}, {'id': '2', 'duration': 10, 'due': 3},
                {'id': '3', 'duration': 12, 'due': 2}, {'id': '4', 'duration': 4, 'due': 1}]"""));
        Queues start = new Queues(new int[][] {{0, 1, 2, 3}, {}}, instance.lots.wholeQuantities());
        Genetic genetic = new Genetic(instance, start, new Genetic.Tuning(4, 0.1, 0.01, false), new Random(1));

        genetic.run(() -> false);

        assertThat(PaperExample.show(instance, genetic.best())).isEqualTo("4@4 1@11 | 3@6 2@11");
    }

    private static Queues dispatched(Instance instance) {
        return PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false);
    }

    private static Schedule finish(Instance instance, Improver improver) {
        while (!improver.isDone()) {
            improver.run(() -> false);
        }
        Schedule plan = new Schedule(instance, improver.best());
        assertThat(plan.cost()).isEqualTo(improver.bestCost());
        assertThat(improver.best().timed(instance).check().violations()).isEmpty();
        return plan;
    }
}
