package dev.telar.parallel.search.annealing;

import dev.telar.Telar;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.construction.PricedDispatch;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Moves a second of the annealers on one thread, halfway through a cooling. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class AnnealingBenchmark {

    private static final int MOVES = 20_000;

    /** The example plant, with shifts, setups, releases and jobs to split. */
    @State(Scope.Thread)
    public static class Plant {

        private Annealer annealer;
        private double temperature;

        @Setup
        public void prepare() {
            Instance instance = new Instance((ParallelProblem) Telar.read(Path.of("data/garment-plant.json")));
            Schedule plan = dispatched(instance);
            AnnealingParameters parameters = new TemperatureSchedule(instance, 1, 1).at(0.5, plan);
            annealer = new Annealer(instance, 1, () -> false);
            annealer.run(plan, IntStream.range(0, instance.machines).toArray(), plan.values(), parameters, MOVES);
            temperature = parameters.temperature();
        }
    }

    /** Sixty jobs with setups and weighted tardiness. */
    @State(Scope.Thread)
    public static class LoneMachine {

        private SingleMachineAnnealer annealer;
        private int[] order;
        private double temperature;

        @Setup
        public void prepare() {
            Instance instance = new Instance(SingleMachines.of(1, 60, Map.of(Term.TARDINESS, BigDecimal.ONE)));
            temperature = new TemperatureSchedule(instance, 1, 1)
                    .at(0.5, dispatched(instance))
                    .temperature();
            annealer = new SingleMachineAnnealer(instance, 1);
            order = IntStream.rangeClosed(1, 60).toArray();
        }
    }

    @Benchmark
    @OperationsPerInvocation(Annealer.STRIDE)
    public double plant(Plant plant) {
        return plant.annealer.tryMoves(plant.temperature, 0);
    }

    /** Most of these moves scan a dozen cuts. */
    @Benchmark
    @OperationsPerInvocation(MOVES)
    public int[] loneMachine(LoneMachine machine) {
        return machine.annealer
                .cool(machine.order, machine.temperature, machine.temperature, MOVES)
                .jobs();
    }

    private static Schedule dispatched(Instance instance) {
        return new Schedule(instance, PricedDispatch.complete(instance, Queues.unplanned(instance), 20, () -> false));
    }
}
