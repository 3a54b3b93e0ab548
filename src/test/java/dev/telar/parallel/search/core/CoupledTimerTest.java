package dev.telar.parallel.search.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Verdict;
import dev.telar.parallel.TinyCoupledProblems;
import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.search.construction.PricedDispatch;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The incremental timing of coupled plants, against timing afresh and against the checker. */
class CoupledTimerTest {
    @Property(tries = 150, seed = "1")
    void afterAnyEditsItEqualsTimingAfresh(@ForAll long seed) {
        Instance instance = new Instance(TinyCoupledProblems.draw(seed, 12));
        Schedule plan = new Schedule(
                instance,
                PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false)
                        .withEmptyLotsParked());
        Random random = new Random(seed);
        for (int step = 0; step < 150; step++) {
            plan.edits().begin();
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                edit(plan, random);
            }
            Schedule afresh = new Schedule(instance, plan.queues());

            assertThat(plan.brokenRules()).isEqualTo(afresh.brokenRules());
            assertThat(plan.cost()).isEqualTo(afresh.cost());
            if (plan.isComplete()) {
                Verdict verdict = plan.queues().timed(instance).check();
                assertThat(verdict.violations())
                        .hasSize((int) plan.brokenRules())
                        .allMatch(violation -> violation.rule().equals("forbidden-changeover"));
                assertThat(verdict.objective())
                        .isEqualByComparingTo(instance.scale().objective(plan.cost()));
            } else if (random.nextInt(20) > 0) {
                plan.edits().undo(plan);
            }
        }
    }

    @Test
    void aCycleIsABrokenRuleThatGoesAwayAgain(@TempDir Path folder) {
        Instance instance = new Instance(Examples.parallel(folder, """
'machines': [{'id': 'M'}, {'id': 'N'}], 'jobs': [{'id': 'A'}, {'id': 'B'}], 'routes': [
{'job': 'A', 'step': 1, 'machine': 'M', 'duration': 1}, {'job': 'A', 'step': 2, 'machine': 'N', 'duration': 2},
{'job': 'B', 'step': 1, 'machine': 'N', 'duration': 3}, {'job': 'B', 'step': 2, 'machine': 'M', 'duration': 4}]"""));
        // Each machine has a job's second step ahead of the other job's first.
        Schedule plan =
                new Schedule(instance, new Queues(new int[][] {{3, 0}, {1, 2}}, instance.lots.wholeQuantities()));
        assertThat(plan.brokenRules()).isEqualTo(4);

        plan.swap(0, 3);

        assertThat(plan.brokenRules()).isZero();
        assertThat(instance.scale().objective(plan.cost())).isEqualByComparingTo("10");
    }

    @Test
    void anEditRetimesOnlyWhatItReaches(@TempDir Path folder) {
        Instance instance = new Instance(Examples.parallel(folder, """
'machines': [{'id': 'M'}, {'id': 'N'}, {'id': 'O'}],
                'jobs': [{'id': 'A', 'duration': 1}, {'id': 'B', 'duration': 2, 'resource': 'K'},
{'id': 'C', 'duration': 3, 'resource': 'K', 'release': 2}, {'id': 'D', 'duration': 4}, {'id': 'E', 'duration': 5}]"""));
        Schedule plan =
                new Schedule(instance, new Queues(new int[][] {{0, 1}, {2}, {3, 4}}, instance.lots.wholeQuantities()));
        assertThat(plan.endOf(2)).isEqualTo(6_000);
        long before = plan.lotsTimed();

        plan.swap(0, 1);

        assertThat(plan.endOf(2)).isEqualTo(5_000);
        // A and B were edited, C shares B's mold, and each retiming counts as one more.
        assertThat(plan.lotsTimed() - before).isEqualTo(4);
    }

    private static void edit(Schedule plan, Random random) {
        int lot = random.nextInt(plan.lotCount());
        int sibling = plan.firstSibling(lot) + random.nextInt(plan.siblingCount(lot));
        long hours = plan.problem().timeline().ticksPerUnit();
        if (sibling != lot && random.nextBoolean()) {
            plan.shift(lot, sibling, random.nextLong(plan.quantity(lot) + 1));
        } else if (random.nextInt(3) == 0) {
            plan.setTurn(lot, new Turn(random.nextInt(9) * hours, random.nextInt(2) * random.nextInt(9) * hours));
        } else {
            int machine = random.nextInt(plan.machineCount());
            int position = plan.machineOf(lot) == PlanEditor.NOWHERE ? 0 : plan.positionOf(lot) + random.nextInt(5) - 2;
            if (plan.machineOf(lot) != PlanEditor.NOWHERE) {
                plan.remove(lot);
            }
            if (random.nextInt(30) > 0) {
                plan.insert(lot, machine, Math.max(0, Math.min(plan.size(machine), position)));
            }
        }
    }
}
