package dev.telar.parallel.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.telar.parallel.RandomProblems;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.search.FastRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class FloorTest {

    private static final Heat HEAT = new Heat(1, 30_000, 0.5);

    /** The annealer's summaries and shortcuts, against lanes that are summed up afresh after the move. */
    @Property(tries = 200, seed = "1")
    void eachMoveChangesTheGuideByWhatWasPredicted(@ForAll long seed) {
        Instance instance = new Instance(RandomProblems.of(seed, 24, 3));
        Floor floor = floorOf(instance);
        Proposer proposer = new Proposer(floor, new FastRandom(seed));

        for (int move = 0; move < 300; move++) {

            if (proposer.propose()) {
                double before = floor.value();
                double predicted = floor.change(Double.POSITIVE_INFINITY);
                floor.commit();
                double after = floor.value();
                assertThat(after - before).isCloseTo(predicted, within(tolerance(instance, before, after)));
            }
        }

        long[] quantities = floor.quantities.clone();
        Queues end = new Queues(Stream.of(floor.lanes).map(Lane::lots).toArray(int[][]::new), quantities);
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
        Floor floor = floorOf(instance);

        Proposer proposer = new Proposer(floor, new FastRandom(seed));

        for (int move = 0; move < 300; move++) {
            if (proposer.propose()) {
                double exact = floor.change(Double.POSITIVE_INFINITY);
                double limit = exact + tolerance(instance, exact, floor.value());
                assertThat(floor.change(limit)).isLessThanOrEqualTo(limit);
            }
        }
    }

    private static Floor floorOf(Instance instance) {
        Schedule start =
                new Schedule(instance, PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false));
        Floor floor = new Floor(instance);
        floor.load(start, new int[] {0, 1, 2}, start.totals(), HEAT);
        return floor;
    }

    /** Doubles lose a little of large values, and the quick exponential a little of the softness. */
    private static double tolerance(Instance instance, double a, double b) {
        return 1e-9 * (1 + Math.abs(a) + Math.abs(b))
                + 2e-5 * HEAT.softness() * (instance.costs.makespan + instance.costs.maxLateness);
    }
}
