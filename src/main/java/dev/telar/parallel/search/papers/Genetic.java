package dev.telar.parallel.search.papers;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineState;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.random.RandomGenerator;

/**
 * The genetic algorithm of Balin (2011), as Sotelo runs it. A chromosome gives each job, whole, a machine, and each
 * machine works by due date. Parents are drawn by roulette on the fitness a x exp(-b x makespan), in which a cancels
 * out.
 *
 * <p>The thesis gives no operators, so these are the usual ones: two-point crossover, one random gene mutated in each
 * child, and the fittest kept. The first chromosome is the given plan's, and the others are random.
 */
public final class Genetic implements Improver {

    /**
     * The thesis's parameters.
     *
     * @param decay b, for each unit of time
     * @param onObjective whether the fitness reads the objective in place of the makespan
     */
    public record Tuning(int population, double selectedShare, double decay, boolean onObjective) {}

    /** The machine of each job, by due date, and the value that its fitness falls with. */
    private static final class Chromosome {
        final char[] genes;
        double value;

        Chromosome(char[] genes) {
            this.genes = genes;
        }
    }

    private static final Support SUPPORT = Support.basic("the genetic algorithm");

    private final Instance instance;
    private final Tuning tuning;
    private final RandomGenerator random;
    private final ObjectiveValues pinnedValues;
    private final int[] jobs;
    private final MachineState[] tails;
    private final List<Chromosome> generation = new ArrayList<>();
    private List<Chromosome> parents = List.of();
    private char[] best;
    private long bestCost = Long.MAX_VALUE;

    public Genetic(Instance instance, Queues start, Tuning tuning, RandomGenerator random) {
        SUPPORT.require(instance.features);
        this.instance = instance;
        this.tuning = tuning;
        this.random = random;
        pinnedValues = instance.pinnedValues.forObjectiveAnd(Term.MAKESPAN);
        jobs = instance.byDueDate(instance.freeJobs);
        Schedule plan = new Schedule(instance, start);
        tails = plan.copyOfTails();
        best = genes(i -> plan.machineOf(plan.largestLot(jobs[i])));
        addToGeneration(best);
    }

    @Override
    public void run(BooleanSupplier stop) {
        for (long work = 0; work < BATCH && !stop.getAsBoolean(); work += jobs.length + instance.machines + 20) {
            if (generation.size() == tuning.population()) {
                select();
            }
            addToGeneration(
                    parents.isEmpty() ? genes(i -> instance.durations.randomMachine(jobs[i], random)) : child());
        }
    }

    @Override
    public boolean isDone() {
        return false;
    }

    @Override
    public Queues best() {
        return Queues.whole(instance, jobs, i -> best[i]);
    }

    @Override
    public long bestCost() {
        return bestCost;
    }

    private void select() {
        Chromosome fittest = Collections.min(generation, Comparator.comparingDouble(chromosome -> chromosome.value));
        double[] wheel = new double[generation.size()];
        // Counting from the fittest changes no odds, and keeps the exponentials in range.
        for (int i = 0; i < wheel.length; i++) {
            wheel[i] = (i == 0 ? 0 : wheel[i - 1])
                    + StrictMath.exp(-tuning.decay() * (generation.get(i).value - fittest.value));
        }
        parents = random.doubles(Math.max(2, Math.round(tuning.selectedShare() * wheel.length)))
                .mapToObj(spin -> {
                    int found = Arrays.binarySearch(wheel, spin * wheel[wheel.length - 1]);
                    return generation.get(found < 0 ? -found - 1 : found);
                })
                .toList();
        generation.clear();
        generation.add(fittest);
    }

    private char[] child() {
        char[] genes = parents.get(random.nextInt(parents.size())).genes.clone();
        int a = random.nextInt(genes.length + 1);
        int b = random.nextInt(genes.length + 1);
        System.arraycopy(
                parents.get(random.nextInt(parents.size())).genes,
                Math.min(a, b),
                genes,
                Math.min(a, b),
                Math.abs(a - b));
        int mutated = random.nextInt(genes.length);
        genes[mutated] = (char) instance.durations.randomMachine(jobs[mutated], random);
        return genes;
    }

    private void addToGeneration(char[] genes) {
        Arrays.stream(instance.start).forEach(start -> tails[start.machine].copy(start));
        ObjectiveValues values = pinnedValues.copy();
        for (int i = 0; i < jobs.length; i++) {
            MachineState tail = tails[genes[i]];
            tail.follow(tail, jobs[i], instance.lots.units[jobs[i]]);
            values.addWholeJob(jobs[i], tail);
        }
        long cost = instance.objective.of(values);
        Chromosome chromosome = new Chromosome(genes);
        chromosome.value = (tuning.onObjective()
                        ? instance.scale().objective(cost)
                        : instance.problem.timeline().units(values.get(Term.MAKESPAN)))
                .doubleValue();
        generation.add(chromosome);
        if (cost < bestCost) {
            bestCost = cost;
            best = genes;
        }
    }

    private char[] genes(IntUnaryOperator machine) {
        char[] genes = new char[jobs.length];
        for (int i = 0; i < genes.length; i++) {
            genes[i] = (char) machine.applyAsInt(i);
        }
        return genes;
    }
}
