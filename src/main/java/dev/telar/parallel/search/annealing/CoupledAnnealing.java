package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.LotList;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.tasklist.JobCosts;
import dev.telar.parallel.search.tasklist.ListAnnealer;
import dev.telar.search.FastRandom;
import dev.telar.search.Threads;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The search behind {@code default} for coupled plants: a {@link ListAnnealer} on every thread. On a large problem the
 * threads take different stretches of one list, whose borders move from round to round. On a small one each anneals a
 * list of its own. The constants were fitted on generated molding and routed plants, and on job shops.
 */
final class CoupledAnnealing implements Annealing {
    static final Support SUPPORT = Support.coupled("the annealing of a list");

    /** The first and the last temperature, as shares of the cost that is at stake in one lot. */
    private static final double HOT = 0.5;

    private static final double COLD = 0.05;

    /** The same for a maximum, as shares of the mean duration; and how far its target lies below the best value. */
    private static final double MAXIMUM_AT_STAKE = 0.3;

    private static final double TARGET_MARGIN = 0.1;

    /** The span over which the prices at the end of a window are smoothed, as a share of the mean duration. */
    private static final double SMOOTHING = 0.3;

    /** A window holds so many lots for each machine, within these limits. */
    private static final int LOTS_PER_MACHINE = 4;

    private static final int MIN_WINDOW = 80;
    private static final int MAX_WINDOW = 2_000;

    /** A list that is at most so many windows long is annealed whole. */
    private static final double MAX_WHOLE = 3.2;

    private final CoupledLots lots;
    private final Tuning tuning;
    private final Threads threads;
    private final FastRandom random;
    private final CoolingProgress cooling;
    private final List<ListAnnealer> annealers;
    private final int windowSize;
    private final boolean whole;
    private final double meanDuration;

    /** Each thread's list; on a large problem only the first is used. */
    private final LotList[] lists;

    private ListAnnealer.Scored best;

    CoupledAnnealing(Instance instance, Queues start, Tuning tuning, Threads threads, BooleanSupplier stop) {
        SUPPORT.require(instance.features);
        this.tuning = tuning;
        this.threads = threads;
        lots = CoupledLots.of(instance);
        random = new FastRandom(tuning.seed());
        windowSize = Math.min(MAX_WINDOW, Math.max(MIN_WINDOW, LOTS_PER_MACHINE * instance.machines));
        whole = lots.count <= MAX_WHOLE * windowSize;
        int count = whole ? tuning.threads() : Math.min(tuning.threads(), lots.count / windowSize);
        cooling = new CoolingProgress(lots.count, whole ? 1 : count);
        meanDuration = Math.max(
                1,
                IntStream.range(0, lots.count)
                        .filter(lot -> instance.lots.wholeQuantity(lot) > 0)
                        .mapToLong(lots::shortest)
                        .average()
                        .orElse(1));
        LotList list = LotList.of(instance, start);
        annealers = random.longs(count)
                .mapToObj(
                        seed -> new ListAnnealer(list, seed, SMOOTHING * meanDuration * lots.plantPerWorkTick(0), stop))
                .toList();
        lists = Collections.nCopies(count, list).toArray(LotList[]::new);
        best = annealers.get(0).best();
    }

    @Override
    public Queues best() {
        return best.list().queues();
    }

    @Override
    public long bestCost() {
        return best.cost();
    }

    @Override
    public long bestBrokenRules() {
        return best.broken();
    }

    @Override
    public long runBatch(double budgetUsed) {
        int moves = cooling.round();
        double hottest = tuning.startHeat() * HOT;
        double progress = cooling.advance(budgetUsed);
        double temperature = atStake() * hottest * StrictMath.pow(tuning.endHeat() * COLD / hottest, progress);
        JobCosts costs = new JobCosts(lots, best.values(), 1 + (long) (TARGET_MARGIN * meanDuration), whole);
        if (whole) {
            annealSeparately(costs, temperature, moves);
        } else if (progress > 0.9) {
            race(costs, temperature, moves);
        } else {
            annealTogether(costs, temperature, moves);
        }
        return (long) moves * lists.length;
    }

    private void annealSeparately(JobCosts costs, double temperature, int moves) {
        threads.runAll(IntStream.range(0, lists.length)
                .<Runnable>mapToObj(i -> () -> {
                    ListAnnealer annealer = annealers.get(i);
                    lists[i] = annealer.annealWhole(
                            annealer.sortedByTime(lists[i], temperature).list(), costs, temperature, moves);
                })
                .toList());
        annealers.forEach(annealer -> offer(annealer.best()));
    }

    private void annealTogether(JobCosts costs, double temperature, int moves) {
        LotList list = lists[0];
        LotList result = copyOf(list);
        int[] borders = IntStream.rangeClosed(0, lists.length)
                .map(i -> (int) ((long) lots.count * i / lists.length)
                        + (i % lists.length == 0 ? 0 : random.offset(windowSize / 2)))
                .toArray();
        threads.runAll(IntStream.range(0, lists.length)
                .<Runnable>mapToObj(i -> () -> annealers
                        .get(i)
                        .annealStretch(
                                list,
                                Arrays.copyOfRange(borders, i, i + 2),
                                windowSize,
                                costs,
                                temperature,
                                moves,
                                result))
                .toList());
        ListAnnealer.Scored sorted = annealers.get(0).sortedByTime(result, temperature * 10);
        // Two threads may together make a forbidden changeover that neither saw.
        lists[0] = sorted.broken() > best.broken() + lists.length ? best.list() : sorted.list();
        offer(sorted);
    }

    /** Each thread goes through the whole list, and the best result is kept. */
    private void race(JobCosts costs, double temperature, int moves) {
        ListAnnealer.Scored[] results = new ListAnnealer.Scored[lists.length];
        threads.runAll(IntStream.range(0, lists.length)
                .<Runnable>mapToObj(i -> () -> {
                    LotList result = copyOf(lists[0]);
                    annealers
                            .get(i)
                            .annealStretch(
                                    lists[0], new int[] {0, lots.count}, windowSize, costs, temperature, moves, result);
                    results[i] = annealers.get(i).sortedByTime(result, temperature * 10);
                })
                .toList());
        ListAnnealer.Scored winner = Arrays.stream(results)
                .reduce((one, other) -> other.isBetterThan(one) ? other : one)
                .orElseThrow();
        lists[0] = winner.list();
        offer(winner);
    }

    private static LotList copyOf(LotList list) {
        return new LotList(
                list.lots(),
                list.order().clone(),
                list.option().clone(),
                list.quantity().clone());
    }

    private void offer(ListAnnealer.Scored found) {
        best = found.isBetterThan(best) ? found : best;
    }

    /**
     * The cost that a move of one lot typically puts at stake. For the sums that is their mean for a lot in the best
     * plan, but no more than a delay of one duration would cost.
     */
    private double atStake() {
        ObjectiveWeights objective = lots.instance.objective;
        double duration = meanDuration * lots.instance.clock[0].wallPerWork();
        double weight = Arrays.stream(lots.instance.weight).average().orElse(1);
        double perDuration = weight * ((objective.tardiness + objective.flowTime) * duration + objective.lateJobs)
                + objective.setupTime * meanDuration;
        double perLot = Math.abs((double) objective.ofSums(best.values())) / lots.count;
        double sums = perDuration > 0 ? Math.min(perLot, perDuration) : perLot;
        return Math.max(1e-3, sums + MAXIMUM_AT_STAKE * (objective.makespan + objective.maxLateness) * duration);
    }
}
