package dev.telar.molds.search;

import dev.telar.Telar;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.search.FastRandom;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Changes of mounts a second, each valued by repairing the best fractional quantities. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class RemountBenchmark {

    private static final int MOVES = 5_000;

    private MountAnnealer annealer;

    @Setup
    public void prepare() {
        Plant plant = new Plant((MoldsProblem) Telar.read(Path.of("data/injection-plant.json")));
        Allocation start = new Allocation(plant);
        GreedyConstruction.complete(start);
        annealer = new MountAnnealer(
                start, new LagrangianPrices(plant), CandidatePairs.all(plant), new FastRandom(1), () -> false);
    }

    @Benchmark
    @OperationsPerInvocation(MOVES)
    public boolean remount() {
        return annealer.anneal(MOVES, 0.004);
    }
}
