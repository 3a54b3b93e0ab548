package dev.telar.parallel.search.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.telar.Examples;
import dev.telar.Telar;
import dev.telar.model.Result;
import dev.telar.parallel.Enumeration;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MemeticAnnealingTest {

    private static final Map<Term, BigDecimal> MIXED = Map.of(
            Term.TARDINESS,
            BigDecimal.TEN,
            Term.FLOW_TIME,
            BigDecimal.ONE,
            Term.SETUP_TIME,
            BigDecimal.valueOf(3),
            Term.MAKESPAN,
            BigDecimal.valueOf(2));

    @Property(tries = 40, seed = "1")
    void eachExchangeCostsWhatTheCheckerFindsAndIsNeverRefusedBelowThat(@ForAll long seed) {
        Instance instance = new Instance(SingleMachines.of(seed, 14, MIXED));
        SingleMachineSequence sequence = new SingleMachineSequence(instance);
        sequence.load(IntStream.rangeClosed(1, sequence.size).toArray());
        Random random = new Random(seed);

        for (int move = 0; move < 30; move++) {
            int[] cuts = random.ints(1, sequence.size + 2)
                    .distinct()
                    .limit(4)
                    .sorted()
                    .toArray();
            boolean neighbours = random.nextBoolean();
            DoubleUnaryOperator change = limit -> neighbours
                    ? sequence.change(cuts[0], cuts[1], cuts[3], limit)
                    : sequence.change(cuts[0], cuts[1], cuts[2], cuts[3], limit);
            double predicted = change.applyAsDouble(Double.POSITIVE_INFINITY);
            assertThat(change.applyAsDouble(predicted)).isEqualTo(predicted);
            assertThat(change.applyAsDouble(predicted - 1)).isGreaterThan(predicted - 1);

            BigDecimal before = checked(instance, sequence);
            double costBefore = sequence.cost();
            sequence.exchange(cuts[0], cuts[1], cuts[neighbours ? 1 : 2], cuts[3]);
            assertThat(checked(instance, sequence).subtract(before))
                    .isEqualByComparingTo(instance.scale().objective((long) predicted));
            assertThat(sequence.cost() - costBefore).isEqualTo(predicted);
        }
    }

    @Property(tries = 15, seed = "2")
    void itEqualsEnumeration(@ForAll long seed) {
        ParallelProblem problem = SingleMachines.of(seed, 3 + Math.floorMod(seed, 5), MIXED);

        assertThat(searched(problem, 2)).isEqualByComparingTo(Enumeration.optimum(problem));
    }

    @Property(tries = 4, seed = "3")
    void itEqualsDynamicProgrammingOnFourteenJobs(@ForAll long seed) {
        ParallelProblem problem = SingleMachines.of(seed, 14, Map.of(Term.TARDINESS, BigDecimal.ONE));
        Result proven = Telar.solve(problem, Examples.steps(1).withConfig("exact"));

        assertThat(proven.optimal()).isTrue();
        assertThat(searched(problem, 10)).isEqualByComparingTo(proven.objective());
    }

    private static BigDecimal searched(ParallelProblem problem, int rounds) {
        Instance instance = new Instance(problem);
        Queues start = PricedDispatch.complete(instance, Queues.unplanned(instance), 1, () -> false);
        Annealing search = Annealing.of(
                instance, start, new Annealing.Tuning(1, 1, 2, 0), tasks -> tasks.forEach(Runnable::run), () -> false);
        assertThat(search).isInstanceOf(MemeticAnnealing.class);
        IntStream.range(0, rounds).forEach(round -> search.runBatch(0));
        return search.best().timed(instance).check().objective();
    }

    private static BigDecimal checked(Instance instance, SingleMachineSequence sequence) {
        int[] jobs = Arrays.stream(sequence.jobAt, 1, sequence.size + 1)
                .map(job -> instance.freeJobs[job - 1])
                .toArray();
        return Queues.whole(instance, jobs, position -> 0)
                .timed(instance)
                .check()
                .objective();
    }
}
