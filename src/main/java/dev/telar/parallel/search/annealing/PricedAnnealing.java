package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.FastRandom;
import dev.telar.search.Threads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The usual search behind {@code default}: simulated annealing that is steered by machine prices, on any number of
 * threads. On a large problem the threads share out the machines of one plan, afresh for each round; threads beyond
 * what the machines can occupy, and all threads on a small problem, anneal plans of their own, the islands. Rounds are
 * measured in moves, so the result does not depend on which thread is faster.
 */
final class PricedAnnealing implements Annealing {

    static final Support SUPPORT = Support.basic("priced annealing")
            .onlyTerms(
                    Term.MAKESPAN, Term.MAX_LATENESS, Term.TARDINESS, Term.FLOW_TIME, Term.LATE_JOBS, Term.SETUP_TIME);

    /** A group with fewer machines holds too few that a job could usefully go to. */
    private static final int MIN_MACHINES_IN_GROUP = 5;
    /** Among many groups a job seldom meets its best machines, so groups beyond two must be this large. */
    private static final int MACHINES_FOR_FURTHER_GROUP = 20;

    private static final int MIN_JOBS_TO_SHARE = 500;
    /**
     * Islands exchange plans each time the cooling has progressed this much, unless the objective has sums over jobs.
     */
    private static final double MIGRATION_INTERVAL = 0.03;

    /** A plan, the best that it was in the last round, and the annealers that share its machines. */
    private record Island(Schedule current, Schedule best, List<Annealer> annealers) {}

    private final Instance instance;
    private final Threads threads;
    private final TemperatureSchedule temperatures;
    private final CoolingProgress cooling;
    private final FastRandom random;
    private final List<Island> islands = new ArrayList<>();
    private double lastMigration;
    private Queues best;
    private ObjectiveValues bestValues;

    PricedAnnealing(Instance instance, Queues start, Tuning tuning, Threads threads, BooleanSupplier stop) {
        SUPPORT.require(instance.features);
        this.instance = instance;
        this.threads = threads;
        int jobs = instance.freeJobs.length;
        int groups = Math.min(tuning.threads(), maxGroups(jobs, instance.machines));
        int islandCount = tuning.threads() / groups;
        temperatures = new TemperatureSchedule(instance, tuning.startHeat(), tuning.endHeat());
        cooling = new CoolingProgress(jobs, groups);
        random = new FastRandom(tuning.seed());
        for (int i = 0; i < islandCount; i++) {
            List<Annealer> annealers = random.longs(groups)
                    .mapToObj(seed -> new Annealer(instance, seed, stop))
                    .toList();
            islands.add(new Island(new Schedule(instance, start), new Schedule(instance, start), annealers));
        }
        best = start;
        bestValues = islands.get(0).best().values().copy();
    }

    private static int maxGroups(int jobs, int machines) {
        boolean worthSharing = jobs >= MIN_JOBS_TO_SHARE && machines >= 2 * MIN_MACHINES_IN_GROUP;
        return worthSharing ? Math.max(2, machines / MACHINES_FOR_FURTHER_GROUP) : 1;
    }

    @Override
    public Queues best() {
        return best;
    }

    @Override
    public long bestCost() {
        return instance.objective.of(bestValues);
    }

    @Override
    public long runBatch(double budgetUsed) {
        int moves = cooling.round();
        double progress = cooling.advance(budgetUsed);
        ObjectiveValues reference = bestValues;
        List<Runnable> tasks = new ArrayList<>();
        for (Island island : islands) {
            // Asking for the cost times the plan, after which the threads only read it.
            island.current().cost();
            AnnealingParameters parameters = temperatures.at(progress, island.current());
            Iterator<int[]> groups = dealMachines(island.annealers().size());
            for (Annealer annealer : island.annealers()) {
                int[] machines = groups.next();
                tasks.add(() -> annealer.run(island.current(), machines, reference, parameters, moves));
            }
        }
        threads.runAll(tasks);
        threads.runAll(islands.stream().flatMap(this::gathering).toList());
        for (Island island : islands) {
            if (island.best().cost() < bestCost()) {
                best = island.best().queues();
                bestValues = island.best().values().copy();
            }
        }
        if (!instance.objective.sumsOverJobs() && Math.abs(progress - lastMigration) >= MIGRATION_INTERVAL) {
            lastMigration = progress;
            replaceWorseIslands();
        }
        return (long) moves * tasks.size();
    }

    /** Go with the winners (Aldous and Vazirani, 1994): the worse half of the islands take the plans of the better. */
    private void replaceWorseIslands() {
        List<Island> ranked = islands.stream()
                .sorted(Comparator.comparingDouble(island ->
                        island.annealers().stream().mapToDouble(Annealer::value).sum()))
                .toList();
        for (int i = 0; i < ranked.size() / 2; i++) {
            ranked.get(ranked.size() - 1 - i)
                    .current()
                    .load(ranked.get(i).current().queues());
        }
    }

    private Stream<Runnable> gathering(Island island) {
        return Stream.of(() -> gather(island, false, island.current()), () -> gather(island, true, island.best()));
    }

    /** Joins the annealers' machines into one plan. Quantities move only within a group, so they still add up. */
    private void gather(Island island, boolean bestOfRound, Schedule into) {
        int[][] lots = new int[instance.machines][];
        long[] quantities = new long[instance.lots.count];
        island.annealers().forEach(annealer -> annealer.write(bestOfRound, lots, quantities));
        into.load(new Queues(lots, quantities));
        into.cost();
    }

    private Iterator<int[]> dealMachines(int groups) {
        int[] order = new int[instance.machines];
        for (int machine = 0; machine < order.length; machine++) {
            int place = random.nextInt(machine + 1);
            order[machine] = order[place];
            order[place] = machine;
        }
        return IntStream.range(0, groups)
                .mapToObj(g -> Arrays.copyOfRange(order, g * order.length / groups, (g + 1) * order.length / groups))
                .iterator();
    }
}
