package dev.telar.parallel.search.pricing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import java.util.Arrays;

/** The free jobs in the order of their due dates, and how late the work due by some date must run. */
public final class DueDates {

    /** Reading capacities for every distinct due date is too slow when there are more than this. */
    private static final int MAX_DATES = 400;

    /** At these prices, one of the {@code jobs} jobs that are due first is at least this late. */
    public record CriticalDueDate(Prices prices, int jobs, long lateness) {}

    public final int[] jobs;
    private final Instance instance;

    public DueDates(Instance instance) {
        this.instance = instance;
        int[] dated = Arrays.stream(instance.freeJobs)
                .filter(job -> instance.due[job] != Instance.NO_DUE)
                .toArray();
        this.jobs = instance.byDueDate(dated);
    }

    public CriticalDueDate worst(Prices prices) {
        CriticalDueDate worst = new CriticalDueDate(prices, 0, ObjectiveValues.NONE);
        double[] work = new double[jobs.length + 1];
        for (int i = 0; i < jobs.length; i++) {
            work[i + 1] = work[i] + prices.work(jobs[i]);
        }
        // The worst date is mostly a late one, and once it is found the others need no bisection.
        long end = Long.MAX_VALUE;
        for (int count = jobs.length, last = Integer.MAX_VALUE; count > 0; count--) {
            long due = instance.due[jobs[count - 1]];
            if ((count == jobs.length || instance.due[jobs[count]] > due) && last - count >= jobs.length / MAX_DATES) {
                last = count;
                double needed = Prices.lessRoundingError(work[count], count);
                if (count == jobs.length
                        || (end - due > worst.lateness() && prices.capacity(due + worst.lateness()) < needed)) {
                    end = prices.timeFor(needed);
                    worst = end - due > worst.lateness() ? new CriticalDueDate(prices, count, end - due) : worst;
                }
            }
        }
        return worst;
    }
}
