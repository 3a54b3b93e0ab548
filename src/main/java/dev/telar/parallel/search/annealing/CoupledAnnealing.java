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
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The search behind {@code default} for coupled plants: a {@link ListAnnealer} on every thread. On a small problem each
 * anneals a list of its own. On a large one they take different stretches of one list, whose borders move from round to
 * round. Since they do not see each other's moves, they do some harm at those borders; so once the plan is in shape
 * they race through the whole list instead. The constants were fitted on generated molding and routed plants, and on
 * job shops.
 */
final class CoupledAnnealing implements Annealing {
    static final Support SUPPORT = Support.coupled("the annealing of a list");

    /**
     * The first temperature for a whole list and for windows, and the last, as shares of the cost at stake in one lot.
     */
    private static final double HOT_WHOLE = 2;

    private static final double HOT_IN_WINDOWS = 0.5;
    private static final double COLD = 0.05;

    /**
     * What is at stake in a maximum, and how far its target lies below the best value, as shares of the mean duration.
     */
    private static final double MAXIMUM_AT_STAKE = 0.5;

    private static final double TARGET_MARGIN = 0.1;

    /** The span over which the prices at the end of a window are smoothed, as a share of the mean duration. */
    private static final double SMOOTHING = 0.3;

    /** A window holds so many lots for each machine, within these limits. */
    private static final int LOTS_PER_MACHINE = 6;

    private static final int MIN_WINDOW = 80;
    private static final int MAX_WINDOW = 1_000;

    /** A list that is at most so many windows long is annealed whole. */
    private static final int MAX_WHOLE = 3;

    /** So is one of up to so many lots, whatever the window. */
    private static final int MAX_SHORT_LIST = 300;

    /** The threads share the list for at most so many rounds, and until the cooling has progressed so far. */
    private static final int MAX_SHARED_ROUNDS = 40;

    private static final double MAX_SHARED_PROGRESS = 0.9;

    /** A round of windows is dropped if it raises the cost by more than this share. */
    private static final double MAX_SETBACK = 0.1;

    /** After a round of windows, sorting the list by time may cost so many times the temperature. */
    private static final double SORTING_TOLERANCE = 10;

    /** What all threads go by in one round. */
    private record Round(JobCosts costs, double temperature, int moves) {}

    private final CoupledLots lots;
    private final Tuning tuning;
    private final Threads threads;
    private final FastRandom random;
    private final CoolingProgress cooling;
    private final List<ListAnnealer> annealers;
    private final int windowSize;
    private final boolean whole;
    private final double meanDuration;

    /** On a small problem, each thread's list. */
    private final LotList[] lists;

    /** On a large problem, the one list. */
    private ListAnnealer.Scored current;

    private ListAnnealer.Scored best;
    private int rounds;

    CoupledAnnealing(Instance instance, Queues start, Tuning tuning, Threads threads, BooleanSupplier stop) {
        SUPPORT.require(instance.features);
        this.tuning = tuning;
        this.threads = threads;
        lots = CoupledLots.of(instance);
        random = new FastRandom(tuning.seed());
        windowSize = Math.min(MAX_WINDOW, Math.max(MIN_WINDOW, LOTS_PER_MACHINE * instance.machines));
        whole = lots.count <= Math.max(MAX_SHORT_LIST, MAX_WHOLE * windowSize);
        int count = whole ? tuning.threads() : Math.min(tuning.threads(), lots.count / windowSize);
        cooling = new CoolingProgress(lots.count, whole ? 1 : count);
        meanDuration = Math.max(
                1,
                IntStream.range(0, lots.count)
                        .filter(lot -> instance.lots.wholeQuantity(lot) > 0)
                        .mapToLong(lots::shortest)
                        .average()
                        .orElse(1));
        double smoothing = SMOOTHING * meanDuration * lots.plantPerWorkTick(0);
        LotList list = LotList.of(instance, start);
        annealers = random.longs(count)
                .mapToObj(seed -> new ListAnnealer(list, seed, smoothing, stop))
                .toList();
        lists = Collections.nCopies(count, list).toArray(LotList[]::new);
        best = annealers.get(0).best();
        current = best;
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
        double progress = cooling.advance(budgetUsed);
        double hottest = tuning.startHeat() * (whole ? HOT_WHOLE : HOT_IN_WINDOWS);
        double temperature = atStake() * hottest * StrictMath.pow(tuning.endHeat() * COLD / hottest, progress);
        JobCosts costs = new JobCosts(lots, best.values(), 1 + (long) (TARGET_MARGIN * meanDuration), whole);
        Round round = new Round(costs, temperature, moves);
        if (whole) {
            annealSeparately(round);
        } else {
            goOnFrom(rounds++ < MAX_SHARED_ROUNDS && progress <= MAX_SHARED_PROGRESS ? share(round) : race(round));
        }
        return (long) moves * annealers.size();
    }

    private void annealSeparately(Round round) {
        onEveryThread(i -> {
            ListAnnealer annealer = annealers.get(i);
            LotList sorted =
                    annealer.sortedByTime(lists[i], round.temperature()).list();
            lists[i] = annealer.annealWhole(sorted, round.costs(), round.temperature(), round.moves());
        });
        annealers.forEach(annealer -> offer(annealer.best()));
    }

    /** Each thread takes one stretch of the list. */
    private ListAnnealer.Scored share(Round round) {
        int count = annealers.size();
        int[] borders = IntStream.rangeClosed(0, count)
                .map(i -> (int) ((long) lots.count * i / count) + (i % count == 0 ? 0 : random.offset(windowSize / 2)))
                .toArray();
        LotList result = current.list().copy();
        onEveryThread(i -> anneal(i, new ListAnnealer.Stretch(borders[i], borders[i + 1], windowSize), round, result));
        return annealers.get(0).sortedByTime(result, SORTING_TOLERANCE * round.temperature());
    }

    /** Each thread goes through the whole list, and the best result wins. */
    private ListAnnealer.Scored race(Round round) {
        ListAnnealer.Scored[] results = new ListAnnealer.Scored[annealers.size()];
        onEveryThread(i -> {
            LotList result = current.list().copy();
            anneal(i, new ListAnnealer.Stretch(0, lots.count, windowSize), round, result);
            results[i] = annealers.get(i).sortedByTime(result, SORTING_TOLERANCE * round.temperature());
        });
        return Arrays.stream(results)
                .reduce((one, other) -> other.isBetterThan(one) ? other : one)
                .orElseThrow();
    }

    private void anneal(int thread, ListAnnealer.Stretch stretch, Round round, LotList result) {
        annealers
                .get(thread)
                .annealStretch(current.list(), stretch, round.costs(), round.temperature(), round.moves(), result);
    }

    private void onEveryThread(IntConsumer task) {
        threads.runAll(IntStream.range(0, annealers.size())
                .<Runnable>mapToObj(i -> () -> task.accept(i))
                .toList());
    }

    /** Windows are judged by estimates, so a round can go far wrong. */
    private void goOnFrom(ListAnnealer.Scored result) {
        double setback = (double) (result.cost() - current.cost()) / (Math.abs(current.cost()) + lots.count);
        if (result.isBetterThan(current) || (result.broken() == current.broken() && setback <= MAX_SETBACK)) {
            current = result;
        }
        offer(result);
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
        double perDuration =
                weight * ((objective.tardiness + objective.flowTime) * duration + (double) objective.lateJobs)
                        + (double) objective.setupTime * meanDuration;
        double perLot = Math.abs((double) objective.ofSums(best.values())) / lots.count;
        double sums = perDuration > 0 ? Math.min(perLot, perDuration) : perLot;
        return Math.max(
                1e-3, sums + MAXIMUM_AT_STAKE * (double) (objective.makespan + objective.maxLateness) * duration);
    }
}
