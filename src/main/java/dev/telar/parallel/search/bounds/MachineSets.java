package dev.telar.parallel.search.bounds;

import dev.telar.parallel.model.Machine;
import dev.telar.search.Sorted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Finds the busiest sets of machines that tasks are confined to. The candidates are the machines of each stage, each
 * group, and the whole plant. Machine k gets a price y_k, and a task's work is the least of y_k x its ticks on k. Any
 * prices give a valid bound, and the best are those under which the tasks spread evenly.
 */
final class MachineSets {

    private static final int MAX_CANDIDATES = 128;
    /** The sets that are taken hold each task this often on average, or hold {@link #MIN_TASKS} in all. */
    private static final int COVER = 2;

    private static final int MIN_TASKS = 5_000;
    /** How many options the search for prices may look at, in all the sets. */
    private static final int PRICING_WORK = 300_000;

    private static final int MAX_ROUNDS = 200;
    private static final double FIRST_STEP = 0.1;

    /** The stages that have exactly these machines, and their work at the first prices. */
    private static final class Pool {

        final BitSet machines;
        final List<Stage> stages = new ArrayList<>();
        double work;

        Pool(BitSet machines) {
            this.machines = machines;
        }
    }

    private final TaskGraph graph;
    private final double[] speeds;
    private final List<Pool> pools;

    private MachineSets(TaskGraph graph) {
        this.graph = graph;
        speeds = graph.problem.machines().stream()
                .mapToDouble(machine ->
                        machine.speed().doubleValue() * machine.efficiency().doubleValue())
                .toArray();
        Map<BitSet, Pool> bySet = new LinkedHashMap<>();
        for (Stage stage : graph.stages) {
            Pool pool = bySet.computeIfAbsent(stage.machineSet, Pool::new);
            int option = cheapest(stage, speeds);
            pool.stages.add(stage);
            pool.work += speeds[stage.machines[option]] * stage.totalTicks(option);
        }
        pools = new ArrayList<>(bySet.values());
    }

    static List<Demand> of(TaskGraph graph) {
        MachineSets sets = new MachineSets(graph);
        List<Pool> chosen = new ArrayList<>();
        long tasksLeft = Math.max(MIN_TASKS, (long) COVER * graph.tasks);
        long options = 1;
        for (Pool set : sets.busiestFirst(sets.candidates())) {
            if (tasksLeft > 0) {
                chosen.add(set);
                for (Stage stage : set.stages) {
                    tasksLeft -= stage.count;
                    options += stage.machines.length;
                }
            }
        }
        int rounds = (int) Math.min(MAX_ROUNDS, PRICING_WORK / options);
        return chosen.stream()
                .map(set -> sets.demand(set, sets.prices(set, rounds)))
                .toList();
    }

    /** Each candidate with all the stages that are confined to it. One that falls apart says no more than its parts. */
    private List<Pool> candidates() {
        Map<BitSet, Pool> found = new LinkedHashMap<>();
        busiestFirst(pools).stream()
                .limit(MAX_CANDIDATES)
                .forEach(pool -> found.put(pool.machines, new Pool(pool.machines)));
        BitSet used = new BitSet();
        pools.forEach(pool -> used.or(pool.machines));
        Map<String, BitSet> groups = new LinkedHashMap<>();
        used.stream()
                .forEach(k -> groups.computeIfAbsent(
                                graph.problem.machines().get(k).group(), unseen -> new BitSet())
                        .set(k));
        groups.values().stream().limit(MAX_CANDIDATES).forEach(group -> found.computeIfAbsent(group, Pool::new));
        found.computeIfAbsent(used, Pool::new);
        List<Pool> candidates = new ArrayList<>();
        for (Pool set : found.values()) {
            int parts = 0;
            int machinesOfParts = 0;
            BitSet outside = (BitSet) used.clone();
            outside.andNot(set.machines);
            for (Pool pool : pools) {
                if (!pool.machines.intersects(outside)) {
                    set.stages.addAll(pool.stages);
                    set.work += pool.work;
                    parts++;
                    machinesOfParts += pool.machines.cardinality();
                }
            }
            if (parts == 1 || machinesOfParts > set.machines.cardinality()) {
                candidates.add(set);
            }
        }
        return candidates;
    }

    private List<Pool> busiestFirst(List<Pool> sets) {
        int[] order = Sorted.by(
                IntStream.range(0, sets.size()).toArray(), i -> -sets.get(i).work / sum(speeds, sets.get(i).machines));
        return Arrays.stream(order).mapToObj(sets::get).toList();
    }

    /**
     * Starts from the speeds. Each round gives every stage to its cheapest machine, and raises the prices of the
     * machines with more than the mean load. The prices with the most work for each unit of capacity are kept.
     */
    private double[] prices(Pool set, int rounds) {
        if (set.stages.stream().allMatch(this::goesBySpeed)) {
            return speeds;
        }
        double[] best = speeds;
        double[] prices = speeds.clone();
        double[] loads = new double[prices.length];
        double most = 0;
        for (int round = 0; round < rounds; round++) {
            double work = 0;
            for (Stage stage : set.stages) {
                int option = cheapest(stage, prices);
                loads[stage.machines[option]] += stage.totalTicks(option);
                work += prices[stage.machines[option]] * stage.totalTicks(option);
            }
            double mean = work / sum(prices, set.machines);
            if (mean > most) {
                most = mean;
                best = prices.clone();
            }
            double step = FIRST_STEP * (rounds - round) / rounds;
            for (int k = set.machines.nextSetBit(0); k >= 0 && mean > 0; k = set.machines.nextSetBit(k + 1)) {
                prices[k] *= 1 + step * Math.min(1, loads[k] / mean - 1);
                loads[k] = 0;
            }
        }
        return best;
    }

    private boolean goesBySpeed(Stage stage) {
        double first = speeds[stage.machines[0]] * stage.totalTicks(0);
        for (int i = 1; i < stage.machines.length; i++) {
            if (Math.abs(speeds[stage.machines[i]] * stage.totalTicks(i) - first) > first * Supply.ROUNDING) {
                return false;
            }
        }
        return true;
    }

    private Demand demand(Pool set, double[] prices) {
        Demand demand = new Demand(true);
        for (Stage stage : set.stages) {
            double[] rates = new double[stage.machines.length];
            double least = Double.MAX_VALUE;
            for (int i = 0; i < rates.length; i++) {
                rates[i] = prices[stage.machines[i]];
                least = Math.min(least, rates[i]);
            }
            demand.claims.add(new Demand.Claim(stage, least, rates));
        }
        set.machines.stream().forEach(k -> {
            Machine machine = graph.problem.machines().get(k);
            demand.sources.add(
                    new Supply.Source(graph.hours(graph.problem.calendar(k)), machine.availableFrom(), prices[k]));
        });
        demand.fullRate = sum(prices, set.machines);
        demand.mostRuns = set.machines.cardinality();
        return demand;
    }

    private static int cheapest(Stage stage, double[] prices) {
        int cheapest = 0;
        double least = Double.MAX_VALUE;
        for (int i = 0; i < stage.machines.length; i++) {
            double work = prices[stage.machines[i]] * stage.totalTicks(i);
            if (work < least) {
                least = work;
                cheapest = i;
            }
        }
        return cheapest;
    }

    private static double sum(double[] prices, BitSet machines) {
        double sum = 0;
        for (int k = machines.nextSetBit(0); k >= 0; k = machines.nextSetBit(k + 1)) {
            sum += prices[k];
        }
        return sum;
    }
}
