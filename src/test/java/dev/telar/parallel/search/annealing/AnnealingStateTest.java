package dev.telar.parallel.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.FastRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class AnnealingStateTest {

    private static final AnnealingParameters PARAMETERS = new AnnealingParameters(1, 30_000, 0.5);

    /** The annealer's summaries and shortcuts, against sequences that are summed up afresh after the move. */
    @Property(tries = 200, seed = "1")
    void eachMoveChangesTheSurrogateByWhatWasPredicted(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 24, 3));
        AnnealingState state = stateOf(instance);
        MoveSampler moveSampler = new MoveSampler(state, new FastRandom(seed));

        for (int move = 0; move < 300; move++) {

            if (moveSampler.propose()) {
                double before = state.value();
                double predicted = state.change(Double.POSITIVE_INFINITY);
                state.commit();
                double after = state.value();
                assertThat(after - before).isCloseTo(predicted, within(tolerance(instance, before, after)));
            }
        }

        long[] quantities = state.quantities.clone();
        Queues end =
                new Queues(Stream.of(state.sequences).map(MachineSequence::lots).toArray(int[][]::new), quantities);
        assertThat(end.timed(instance).check().violations()).isEmpty();
    }

    @Property(tries = 200, seed = "2")
    void theQuickEstimateRefusesNoGoodMoveWithoutCalendars(@ForAll long seed) {
        ParallelProblem problem = LongStream.iterate(seed, next -> next + 1)
                .mapToObj(next -> RandomProblems.of(next, 24, 3))
                .filter(drawn -> drawn.shifts().isEmpty() && drawn.downtime().isEmpty())
                .findFirst()
                .orElseThrow();
        Instance instance = new Instance(problem);
        AnnealingState state = stateOf(instance);

        MoveSampler moveSampler = new MoveSampler(state, new FastRandom(seed));

        for (int move = 0; move < 300; move++) {
            if (moveSampler.propose()) {
                double exact = state.change(Double.POSITIVE_INFINITY);
                double limit = exact + tolerance(instance, exact, state.value());
                assertThat(state.change(limit)).isLessThanOrEqualTo(limit);
            }
        }
    }

    /** The annealer leaves out constants, so the changes of the two costs are compared. */
    @Property(tries = 200, seed = "3")
    void itsCostChangesAsTheSchedulesDoes(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 24, 3));
        // Under a calendar the annealer's lateness is in working time, and only its sign is exact.
        // It also lets a job of no duration end with the shift before its release.
        Assume.that(!instance.hasCalendars
                || (instance.objective.maxLateness == 0
                        && IntStream.range(0, instance.jobs).allMatch(job -> instance.durations.shortest(job) > 0)));
        AnnealingState state = stateOf(instance);
        MoveSampler moveSampler = new MoveSampler(state, new FastRandom(seed));
        double constant = costOf(state) - state.cost();

        for (int move = 0; move < 100; move++) {
            if (moveSampler.propose()) {
                state.change(Double.POSITIVE_INFINITY);
                state.commit();
                assertThat(state.cost() + constant)
                        .isCloseTo(costOf(state), within(1e-9 * (1 + Math.abs(state.cost()) + Math.abs(constant))));
            }
        }
    }

    private static double costOf(AnnealingState state) {
        int[][] lots = Stream.of(state.sequences).map(MachineSequence::lots).toArray(int[][]::new);
        return new Schedule(state.instance, new Queues(lots, state.quantities.clone())).cost();
    }

    private static AnnealingState stateOf(Instance instance) {
        Schedule start =
                new Schedule(instance, PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false));
        AnnealingState state = new AnnealingState(instance);
        state.load(start, new int[] {0, 1, 2}, start.values(), PARAMETERS);
        return state;
    }

    /** Doubles lose a little of large values, and the quick exponential a little of the softness. */
    private static double tolerance(Instance instance, double a, double b) {
        return 1e-9 * (1 + Math.abs(a) + Math.abs(b))
                + 2e-5 * PARAMETERS.softness() * (instance.objective.makespan + instance.objective.maxLateness);
    }
}
