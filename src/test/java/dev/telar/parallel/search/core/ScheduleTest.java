package dev.telar.parallel.search.core;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.model.Verdict;
import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.search.construction.PricedDispatch;
import java.nio.file.Path;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleTest {

    @Property(tries = 100, seed = "1")
    void incrementalTimesAreTheCheckersAfterEveryEditAndUndo(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 14, 3));
        Schedule schedule =
                new Schedule(instance, PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false));
        Random random = new Random(seed);

        for (int edit = 0; edit < 30 && schedule.lotCount() > 0; edit++) {
            long before = schedule.cost();
            schedule.edits().begin();
            moveOrSplit(schedule, random);
            assertAgreesWithChecker(schedule);
            if (random.nextBoolean()) {
                schedule.edits().undo(schedule);
                assertThat(schedule.cost()).isEqualTo(before);
            }
        }
    }

    @Property(tries = 100, seed = "2")
    void theFastJobCostAndItsSlopeAreThoseOfTheTerms(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 14, 3));
        Random random = new Random(seed);

        for (int job = 0; job < instance.jobs; job++) {
            long end = random.nextBoolean() && instance.due[job] != Instance.NO_DUE
                    ? Math.max(instance.release[job], instance.due[job] + 1)
                    : instance.release[job] + random.nextInt(200_000);
            long cost = jobCost(instance, job, end);

            assertThat(instance.objective.ofJob(instance, job, end)).isEqualTo(cost);
            if (end != instance.due[job]) {
                assertThat(instance.objective.slope(instance, job, end))
                        .isEqualTo(jobCost(instance, job, end + 1) - cost);
            }
        }
    }

    @Test
    void aLotOnTheWrongMachineBreaksARule(@TempDir Path folder) {
        Instance instance = new Instance(Examples.parallel(
                folder,
                "'machines': [{'id': 'M'}, {'id': 'N'}], 'jobs': [{'id': 'A', 'duration': 1, 'machine': 'M'}]"));

        assertThat(new Schedule(instance, new Queues(new int[][] {{}, {0}}, new long[] {1})).brokenRules())
                .isOne();
        assertThat(new Schedule(instance, new Queues(new int[][] {{0}, {}}, new long[] {1})).brokenRules())
                .isZero();
    }

    private static long jobCost(Instance instance, int job, long end) {
        ObjectiveValues values = new ObjectiveValues(instance, instance.features.terms());
        values.addJob(job, end);
        return instance.objective.ofSums(values);
    }

    private static void moveOrSplit(Schedule schedule, Random random) {
        int lot = random.nextInt(schedule.lotCount());
        int machine = random.nextInt(schedule.machineCount());
        int first = schedule.firstSibling(lot);
        long least = schedule.minQuantity(lot);
        if (schedule.fits(lot, machine) && (schedule.quantity(lot) > 0 || schedule.quantity(first) >= 2 * least)) {
            if (schedule.quantity(lot) > 0) {
                schedule.remove(lot);
            } else {
                schedule.shift(first, lot, least);
            }
            schedule.insert(lot, machine, random.nextInt(schedule.size(machine) + 1));
        }
    }

    private static void assertAgreesWithChecker(Schedule schedule) {
        ParallelPlan plan = schedule.queues().timed(schedule.instance());
        Verdict verdict = plan.check();

        assertThat(verdict.violations()).isEmpty();
        assertThat(schedule.brokenRules()).isZero();
        assertThat(plan.tasks()).isEqualTo(plan.retimed().tasks());
        assertThat(schedule.instance().scale().objective(schedule.cost())).isEqualByComparingTo(verdict.objective());
    }
}
