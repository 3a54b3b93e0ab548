package dev.telar.flowshop.search;

import dev.telar.flowshop.Shops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The hot loops in vector lanes against their scalar twins, at 200 jobs on 20 machines. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(2)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 4, time = 1)
public class VectorLoopsBenchmark {

    private static final int JOBS = 200;

    @Param({"true", "false"})
    public boolean vectors;

    private MakespanSequence whole;
    private MakespanSequence allButOne;
    private Branching branching;
    private final List<Node> dive = new ArrayList<>();
    private int turn;

    @Setup
    public void prepare() {
        Shop shop = TestShops.compile(Shops.uniform(1, JOBS, 20), vectors);
        int[] order = Neh.complete(shop, new int[0], () -> false);
        whole = new MakespanSequence(shop);
        whole.load(order);
        allButOne = new MakespanSequence(shop);
        allButOne.load(Arrays.copyOf(order, JOBS - 1));
        branching = Branching.of(shop, 1);
        dive.add(Node.root(shop));
        while (dive.size() < JOBS) {
            Node parent = dive.get(dive.size() - 1);
            branching.expand(parent, Integer.MAX_VALUE, true);
            int best = IntStream.range(0, branching.count)
                    .boxed()
                    .min(Comparator.comparingDouble(child -> branching.ranks[child]))
                    .orElseThrow();
            dive.add(new Node(shop));
            branching.place(parent, branching.positions[best], dive.get(dive.size() - 1));
        }
    }

    /** A job's best place when the heads and tails are known. */
    @Benchmark
    public int insertionScan() {
        return allButOne.bestPosition(next());
    }

    /** The same with the renewal of heads and tails, which is scalar either way: a step of the local search. */
    @Benchmark
    public int insertionStep() {
        return whole.insertAtBest(whole.remove(next()));
    }

    /** The bounds and ranks of a node's children, over the depths of one dive. */
    @Benchmark
    public int beamChildren() {
        branching.expand(dive.get(next()), Integer.MAX_VALUE, true);
        return branching.count;
    }

    private int next() {
        turn = (turn + 1) % JOBS;
        return turn;
    }
}
