package dev.telar.parallel.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.List;
import java.util.stream.Stream;
/**
 * The search behind {@code default}: simulated annealing that is steered by machine prices, on any number of threads.
 * On a large problem the threads share out the machines of one plan, afresh for each round. On a small one each anneals
 * a plan of its own. Rounds are measured in moves, so the result does not depend on which thread is faster.
 */
public final class PricedAnnealing {

    private static final int ROUND = (int) Knob.of("round", 30_000);
    private static final int FEWEST_MACHINES_IN_GROUP = 4;
    private static final int FEWEST_JOBS_TO_SHARE = (int) Knob.of("shareFrom", 300);

    /** A plan and the annealers that share its machines. */
    private record Island(Schedule current, Schedule scratch, List<Annealer> annealers) {}

    private final Instance instance;
    private final Thermostat thermostat;
    private final Consumer<List<Runnable>> crew;
    private final FastRandom random;
    private final List<Island> islands = new ArrayList<>();
    private Queues best;
    private Totals bestTotals;

    /** {@code crew} runs tasks side by side, and returns when all are done. */
    public PricedAnnealing(Instance instance, Queues start, double hottest, double coldest, int threads, long seed, Consumer<List<Runnable>> crew) {
        this.instance = instance;
        this.crew = crew;
        thermostat = new Thermostat(instance, hottest, coldest);
        random = new FastRandom(seed);
        long[][] dueWork = instance.onEachClock(clock -> Arrays.stream(instance.due)
                .map(due -> due == Instance.NO_DUE ? Item.NEVER : clock.roughWorkBy(due))
                .toArray());
        int groups = instance.freeJobs.length < FEWEST_JOBS_TO_SHARE ? 1 : Math.max(1, Math.min(threads, instance.machines / FEWEST_MACHINES_IN_GROUP));
        for (int i = 0; i < threads / groups; i++) {
            List<Annealer> annealers = Stream.generate(() -> new Annealer(instance, dueWork, random.nextLong())).limit(groups).toList();
            islands.add(new Island(new Schedule(instance, start), new Schedule(instance, start), annealers));
        }
        best = start;
        bestTotals = islands.get(0).current().totals().copy();
    }

    public Queues best() {
        return best;
    }

    public long bestCost() {
        return instance.costs.of(bestTotals);
    }

    /** One round on every thread, at this share of the way from hot to cold. */
    public void round(double overall) {
        double cycles = Knob.of("cycles", 1);
        double progress = overall >= 1 ? 1 : overall * cycles % 1;
        List<Runnable> tasks = new ArrayList<>();
        Totals reference = bestTotals;
        for (Island island : islands) {
            island.current().cost();
            Heat heat = thermostat.at(progress, island.current());
            int[][] groups = groups(island.annealers().size());
            for (int i = 0; i < groups.length; i++) {
                Annealer annealer = island.annealers().get(i);
                int[] machines = groups[i];
                tasks.add(() -> annealer.run(island.current(), machines, reference, heat, ROUND));
            }
        }
        crew.accept(tasks);
        islands.forEach(this::gather);
        if (Knob.of("log", 0) > 0 && overall >= next) {
            next += 0.1;
            Annealer a = islands.get(0).annealers().get(0);
            Totals t = islands.get(0).current().totals();
            System.err.printf("%.2f %s cur %s best %s acc %.4f tried %d setup %d%n", overall, thermostat.at(progress, islands.get(0).current()), instance.scale().objective(instance.costs.of(t)), instance.scale().objective(bestCost()), (double) a.accepted / a.tried, a.tried, t.setupTime / instance.problem.timeline().ticksPerUnit());
            a.accepted = 0; a.tried = 0;
        }
    }
    double next;

    private void gather(Island island) {
        Queues candidate = combined(island, true);
        island.scratch().load(candidate);
        if (island.scratch().cost() < bestCost()) {
            best = candidate;
            bestTotals = island.scratch().totals().copy();
        }
        island.current().load(combined(island, false));
    }

    private Queues combined(Island island, boolean bestOfRound) {
        int[][] lots = new int[instance.machines][];
        long[] quantities = new long[instance.lots.count];
        for (Annealer annealer : island.annealers()) {
            if (bestOfRound) {
                annealer.writeBest(lots, quantities);
            } else {
                annealer.writeCurrent(lots, quantities);
            }
        }
        return new Queues(lots, quantities);
    }

    /** The machines, dealt at random. */
    private int[][] groups(int count) {
        int[] order = IntStream.range(0, instance.machines).toArray();
        for (int i = order.length - 1; i > 0; i--) {
            int j = random.nextInt(i + 1);
            int machine = order[i];
            order[i] = order[j];
            order[j] = machine;
        }
        int[][] groups = new int[count][];
        Arrays.setAll(groups, g -> Arrays.copyOfRange(order, g * order.length / count, (g + 1) * order.length / count));
        return groups;
    }
}
