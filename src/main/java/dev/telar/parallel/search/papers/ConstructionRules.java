package dev.telar.parallel.search.papers;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.search.core.InfeasibleJobs;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.RandomPermutation;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The papers' first plans. Each appends, whole, the jobs that a plan lacks. */
public final class ConstructionRules {

    private static final Support SUPPORT = Support.basic("a paper's construction rule");

    private final Instance instance;
    private final Schedule schedule;
    private final int[] missing;
    private final EarliestCompletionDecoder decoder;
    private final IntStream.Builder sequence = IntStream.builder();

    public ConstructionRules(Instance instance, Queues partial) {
        SUPPORT.require(instance.features);
        this.instance = instance;
        schedule = new Schedule(instance, partial);
        missing = InfeasibleJobs.withdraw(schedule);
        decoder = new EarliestCompletionDecoder(instance, schedule.copyOfTails());
    }

    /** The share of tardiness among the weights of tardiness and flow time: the paper's alpha. A half without them. */
    public static double alphaOf(Instance instance) {
        double both = (double) instance.objective.tardiness + (double) instance.objective.flowTime;
        return both == 0 ? 0.5 : (double) instance.objective.tardiness / both;
    }

    /**
     * SPT with alpha 0, and else CR (Ribas, Companys and Mateo 2009). With beta above 0 they are pseudo-SPT and
     * pseudo-CR. After a stop the remaining jobs are decoded in the file's order.
     */
    public void byIndex(double alpha, double beta, RandomGenerator random, BooleanSupplier stop) {
        CriticalRatios ratios = new CriticalRatios(instance, decoder, missing, alpha);
        while (ratios.hasJobs() && !stop.getAsBoolean()) {
            ratios.noteChangeOf(decode(ratios.take(beta, random)));
        }
        Arrays.stream(ratios.jobs()).forEach(this::decode);
    }

    /** A random order, through the {@link EarliestCompletionDecoder}. */
    public void random(RandomGenerator random) {
        RandomPermutation order = new RandomPermutation(missing.length);
        while (order.hasNext()) {
            decode(missing[order.next(random)]);
        }
    }

    /** By due date, each to the machine that is free first (Sotelo, after Ying and Cheng 2010). */
    public void earliestDueDate() {
        for (int job : instance.byDueDate(missing)) {
            int first = -1;
            for (int machine = 0; machine < instance.machines; machine++) {
                if (instance.durations.canRun(job, machine) && (first < 0 || freeAt(machine) < freeAt(first))) {
                    first = machine;
                }
            }
            place(job, first);
        }
    }

    /** By due date, each to a random machine: a first chromosome of {@link Genetic}. */
    public void randomMachines(RandomGenerator random) {
        for (int job : instance.byDueDate(missing)) {
            place(job, instance.durations.randomMachine(job, random));
        }
    }

    public Queues queues() {
        return schedule.queues();
    }

    /** The jobs in the order in which they were placed. It may be asked for once. */
    public int[] sequence() {
        return sequence.build().toArray();
    }

    /** A machine that is closed is not free until it opens. */
    private long freeAt(int machine) {
        return instance.clock[machine].startOf(decoder.tails[machine].work);
    }

    private int decode(int job) {
        return place(job, decoder.bestMachine(job));
    }

    private int place(int job, int machine) {
        decoder.place(job, machine);
        schedule.append(instance.lots.first[job], machine);
        sequence.add(job);
        return machine;
    }
}
