package dev.telar.hedging.search;

import dev.telar.hedging.Machines;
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

/** Places a second that the best insertion values, among 100 parts. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class InsertionBenchmark {

    private static final int PARTS = 100;

    private PriorityOrder ranking;
    private int turn;

    @Setup
    public void prepare() {
        Parts parts = new Parts(Machines.varied(1, PARTS));
        ranking = new PriorityOrder(parts, Heuristics.h3(parts));
    }

    @Benchmark
    @OperationsPerInvocation(PARTS)
    public int place() {
        turn = (turn + 1) % PARTS;
        return ranking.insertAtBest(ranking.remove(turn));
    }
}
