package dev.telar.parallel.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.papers.IteratedGreedy;
import dev.telar.parallel.search.papers.PaperExample;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The destruction rules and the reinsertion, by hand from the EDD plan of the paper's example. */
class RebuilderTest {

    /** Jobs 1 to 6 are late by 3, 0, 7, 3, 9 and 7. */
    private final Instance example = PaperExample.instance("maxLateness");

    private final Schedule plan =
            new Schedule(example, new Queues(new int[][] {{3, 0, 4}, {1, 2, 5}}, example.lots.wholeQuantities()));

    @Test
    void theOriginalRuleRemovesRandomJobs() {
        Rebuilder rebuilder = new Rebuilder(example, Rebuilder.Destruction.RANDOM, 2);

        assertThat(PaperExample.ids(rebuilder.choose(plan, scripted(true)))).isEqualTo("65");
    }

    @Test
    void theCoinPicksTheLatestJobsOrRandomOnes() {
        Rebuilder rebuilder = new Rebuilder(example, Rebuilder.Destruction.COIN, 2);

        assertThat(PaperExample.ids(rebuilder.choose(plan, scripted(true)))).isEqualTo("53");
        assertThat(PaperExample.ids(rebuilder.choose(plan, scripted(false)))).isEqualTo("65");
    }

    @Test
    void theAdaptiveRuleTurnsToRandomJobsAfterAFailureAndBackAfterAGain() {
        Rebuilder rebuilder = new Rebuilder(example, Rebuilder.Destruction.ADAPTIVE, 2);
        assertThat(PaperExample.ids(rebuilder.choose(plan, scripted(false)))).isEqualTo("53");

        // Job 5's places give 7, 10, 9 and 5, 4, 6. Then job 3's give 10, 9, 11 and 10, 13, 10, 15: no gain on 9.
        assertThat(rebuilder.rebuild(plan, scripted(false))).isFalse();
        assertThat(PaperExample.show(example, plan.queues())).isEqualTo("4@6 3@13 1@16 | 2@5 5@8 6@14");
        assertThat(PaperExample.ids(rebuilder.choose(plan, scripted(false)))).isEqualTo("65");

        // From a plan with everything on one machine, moving 6 and 5 away gains.
        plan.load(new Queues(new int[][] {{0, 1, 2, 3, 4, 5}, {}}, example.lots.wholeQuantities()));
        assertThat(rebuilder.rebuild(plan, scripted(false))).isTrue();
        assertThat(PaperExample.ids(rebuilder.choose(plan, scripted(false)))).isEqualTo("43");
    }

    @Property(tries = 300, seed = "1")
    void theProfileFindsWhatTimingEveryPlaceFinds(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 14, 2).withObjective(Objective.of(Term.MAX_LATENESS)));
        Schedule schedule = new Schedule(
                instance,
                PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false)
                        .withEmptyLotsParked());
        for (int lot : instance.hasCalendars ? new int[0] : schedule.lotsInQueues()) {
            int machine = schedule.machineOf(lot);
            schedule.remove(lot);
            LatenessProfile profile = new LatenessProfile(instance, machine);
            profile.renew(schedule);
            profile.tryLot(schedule.jobOf(lot), schedule.quantity(lot));
            long[] timed = IntStream.rangeClosed(0, schedule.size(machine))
                    .mapToLong(position -> {
                        schedule.insert(lot, machine, position);
                        long lateness = Arrays.stream(schedule.lotsInQueues())
                                .filter(each -> schedule.machineOf(each) == machine)
                                .mapToLong(each ->
                                        instance.valueOf(Term.MAX_LATENESS, schedule.jobOf(each), schedule.endOf(each)))
                                .reduce(instance.pinnedMaximum(Term.MAX_LATENESS, machine), Math::max);
                        schedule.remove(lot);
                        return lateness;
                    })
                    .toArray();

            assertThat(timed[profile.bestPosition])
                    .isEqualTo(Arrays.stream(timed).min().orElseThrow());
            schedule.insert(lot, machine, profile.bestPosition);
        }
    }

    /** Its coin always shows this side, and it always draws the last of what is left. */
    private static RandomGenerator scripted(boolean coin) {
        return new Random() {
            @Override
            public boolean nextBoolean() {
                return coin;
            }

            @Override
            public int nextInt(int bound) {
                return bound - 1;
            }
        };
    }

    @Test
    void aStopAtAnyPointOfAnIterationLeavesAWholePlan() {
        for (int calls : IntStream.range(0, 8).toArray()) {
            AtomicInteger left = new AtomicInteger(calls);
            IteratedGreedy search = new IteratedGreedy(
                    example, plan.queues(), new Rebuilder(example, Rebuilder.Destruction.RANDOM, 4), new Random(1));

            search.run(() -> left.getAndDecrement() <= 0);

            assertThat(PaperExample.show(example, search.best())).isEqualTo(PaperExample.show(example, plan.queues()));
        }
    }
}
