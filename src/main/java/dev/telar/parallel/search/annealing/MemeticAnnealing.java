package dev.telar.parallel.search.annealing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.FastRandom;
import dev.telar.search.Threads;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * The search behind {@code default} for a single machine with setups. One long cooling seldom finds its best sequences,
 * so many short ones are run, each from a child of the {@link ElitePopulation} of earlier results. Threads cool
 * children side by side. The constants were fitted on the problems of Cicirello (2003).
 */
final class MemeticAnnealing implements Annealing {

    /**
     * A cooling covers this part of the {@link TemperatureSchedule}, where it is too cold to undo what a child
     * inherits.
     */
    private static final double FIRST_PROGRESS = 0.7;

    private static final double LAST_PROGRESS = 0.97;
    private static final int MOVES_PER_JOB = 60;
    private static final int MOVES_PER_ROUND = 15_000;

    private final Instance instance;
    private final Threads threads;
    private final BooleanSupplier stop;
    private final TemperatureSchedule temperatures;
    private final FastRandom random;
    private final List<SingleMachineAnnealer> annealers;
    private final Schedule best;
    private final ElitePopulation elite;
    private double leastCost = Double.POSITIVE_INFINITY;

    MemeticAnnealing(Instance instance, Queues start, Tuning tuning, Threads threads, BooleanSupplier stop) {
        this.instance = instance;
        this.threads = threads;
        this.stop = stop;
        temperatures = new TemperatureSchedule(instance, tuning.startHeat(), tuning.endHeat());
        random = new FastRandom(tuning.seed());
        annealers = random.longs(tuning.threads())
                .mapToObj(seed -> new SingleMachineAnnealer(instance, seed))
                .toList();
        best = new Schedule(instance, start);
        elite = new ElitePopulation(Arrays.stream(best.lotsInQueues())
                .boxed()
                .sorted(Comparator.comparingInt(best::positionOf))
                .mapToInt(lot -> 1 + Arrays.binarySearch(instance.freeJobs, best.jobOf(lot)))
                .toArray());
    }

    @Override
    public Queues best() {
        return best.queues();
    }

    @Override
    public long bestCost() {
        return best.cost();
    }

    @Override
    public long runBatch(double budgetUsed) {
        int moves = MOVES_PER_JOB * instance.freeJobs.length;
        int children = Math.max(1, MOVES_PER_ROUND / moves);
        double hot = temperatures.at(FIRST_PROGRESS, best).temperature();
        double cold = temperatures.at(LAST_PROGRESS, best).temperature();
        List<List<ElitePopulation.Member>> offspring = new ArrayList<>();
        List<Runnable> tasks = new ArrayList<>();
        for (SingleMachineAnnealer annealer : annealers) {
            List<int[]> starts =
                    Stream.generate(() -> elite.next(random)).limit(children).toList();
            List<ElitePopulation.Member> cooled = new ArrayList<>();
            offspring.add(cooled);
            tasks.add(() -> starts.stream()
                    .takeWhile(jobs -> !stop.getAsBoolean())
                    .forEach(jobs -> cooled.add(annealer.cool(jobs, hot, cold, moves))));
        }
        threads.runAll(tasks);
        offspring.forEach(cooled -> cooled.forEach(this::keep));
        return (long) moves * children * tasks.size();
    }

    private void keep(ElitePopulation.Member member) {
        elite.offer(member);
        if (member.cost() < leastCost) {
            leastCost = member.cost();
            int[] jobs = Arrays.stream(member.jobs())
                    .map(job -> instance.freeJobs[job - 1])
                    .toArray();
            best.load(Queues.whole(instance, jobs, position -> 0));
        }
    }
}
