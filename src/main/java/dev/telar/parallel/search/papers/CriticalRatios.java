package dev.telar.parallel.search.papers;

import dev.telar.parallel.search.core.Instance;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * Equations 9 to 11 and 13 of Ribas, Companys and Mateo (2009): a job's index is alpha x due + (1 - alpha) x the
 * earliest that any machine could end it. A job without a due date counts as due with the last that has one. Only a
 * lower bound is kept on each end, and it is made exact when the job might be chosen.
 */
final class CriticalRatios {

    private final Instance instance;
    private final EarliestCompletionDecoder decoder;
    private final double alpha;
    private final long lastDue;
    /** The jobs that are left, in the file's order, and the lower bound on each one's end. */
    private final int[] jobs;

    private final long[] earliestEnd;
    private final int[] candidates;
    private int size;

    CriticalRatios(Instance instance, EarliestCompletionDecoder decoder, int[] jobs, double alpha) {
        this.instance = instance;
        this.decoder = decoder;
        this.alpha = alpha;
        this.jobs = jobs.clone();
        size = jobs.length;
        lastDue = Arrays.stream(instance.due)
                .filter(due -> due != Instance.NO_DUE)
                .max()
                .orElse(0);
        earliestEnd = new long[size];
        candidates = new int[size];
    }

    boolean hasJobs() {
        return size > 0;
    }

    int[] jobs() {
        return Arrays.copyOf(jobs, size);
    }

    /** Takes the job of least index, or with beta a random one within beta x |least| of it. */
    int take(double beta, RandomGenerator random) {
        int chosen = 0;
        for (int i = 1; i < size; i++) {
            chosen = index(i) < index(chosen) ? i : chosen;
        }
        double least = exactIndex(chosen);
        for (int i = 0; i < size; i++) {
            if (index(i) <= least && (exactIndex(i) < least || (index(i) == least && i < chosen))) {
                least = index(i);
                chosen = i;
            }
        }
        chosen = beta > 0 ? randomUpTo(least + beta * Math.abs(least), random) : chosen;
        int job = jobs[chosen];
        size--;
        System.arraycopy(jobs, chosen + 1, jobs, chosen, size - chosen);
        System.arraycopy(earliestEnd, chosen + 1, earliestEnd, chosen, size - chosen);
        return job;
    }

    /** A machine that has taken a job can end another sooner than before only through a shorter setup. */
    void noteChangeOf(int machine) {
        for (int i = 0; i < size && instance.hasSetups; i++) {
            if (earliestEnd[i] > decoder.tails[machine].end) {
                earliestEnd[i] = Math.min(earliestEnd[i], decoder.endOn(jobs[i], machine));
            }
        }
    }

    private int randomUpTo(double threshold, RandomGenerator random) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            candidates[count] = i;
            count += index(i) <= threshold ? 1 : 0;
        }
        while (true) {
            int drawn = random.nextInt(count);
            if (exactIndex(candidates[drawn]) <= threshold) {
                return candidates[drawn];
            }
            candidates[drawn] = candidates[--count];
        }
    }

    private double index(int i) {
        return alpha * (double) Math.min(instance.due[jobs[i]], lastDue) + (1 - alpha) * (double) earliestEnd[i];
    }

    private double exactIndex(int i) {
        earliestEnd[i] = decoder.endOn(jobs[i], decoder.bestMachine(jobs[i]));
        return index(i);
    }
}
