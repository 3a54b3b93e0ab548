package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which machines may run each job, and for how long. Jobs and machines go by their index in the problem.
 *
 * <p>A job's time comes from the first of these that it has: its rows in {@code durations}; its own duration; its
 * product's times by machine; its product's unit time; each machine's unit time.
 */
public final class DurationRule {

    private final Timeline timeline;
    private final List<Job> jobs;
    private final List<Machine> machines;
    private final RouteRule routes;
    private final int[] tiedTo;
    private final BigDecimal[] work;
    private final double[] sizes;
    private final ProductPaces.Paces[] paces;

    /** By job and then by machine, for the jobs that have rows in {@code durations}. */
    private final List<Map<Integer, BigDecimal>> listed;

    DurationRule(ParallelProblem problem) {
        timeline = problem.timeline();
        jobs = problem.jobs();
        machines = problem.machines();
        routes = problem.routeRule();
        listed = listedDurations(problem);
        tiedTo = new int[jobs.size()];
        work = new BigDecimal[jobs.size()];
        sizes = new double[jobs.size()];
        paces = new ProductPaces.Paces[jobs.size()];
        ProductPaces products = new ProductPaces(problem);

        for (int j = 0; j < jobs.size(); j++) {
            Job job = jobs.get(j);
            tiedTo[j] = job.machine() == null ? -1 : problem.machineIndex(job.machine());
            work[j] = isListed(j) ? BigDecimal.ONE : products.work(job);
            sizes[j] = work[j].doubleValue() * timeline.ticksPerUnit() * shareLeft(job);
            paces[j] = products.paces(job);
        }
    }

    public boolean canRun(int job, int machine) {
        return (tiedTo[job] < 0 || tiedTo[job] == machine) && isAble(job, machine);
    }

    /** Whether the machine has a duration for the job, whatever machine the job is tied to. */
    public boolean isAble(int job, int machine) {
        return !routes.hasRoute(job)
                && (isListed(job) ? listed.get(job).containsKey(machine) : paces[job].rate[machine].signum() > 0);
    }

    /** The ticks that a lot takes on a machine that is able to run it; a null quantity is all that is left to make. */
    public long ticks(int job, int machine, @Nullable BigDecimal quantity) {
        BigDecimal units = isListed(job) ? listedDuration(job, machine) : work[job].multiply(paces[job].time[machine]);
        BigDecimal divisor = isListed(job) ? machines.get(machine).efficiency() : paces[job].rate[machine];
        BigDecimal left = jobs.get(job).quantity();
        BigDecimal done = jobs.get(job).quantityDone();
        if (left == null || left.add(done).signum() == 0 || (quantity == null && done.signum() == 0)) {
            return timeline.duration(units, divisor);
        }
        return timeline.duration(units.multiply(quantity == null ? left : quantity), divisor.multiply(left.add(done)));
    }

    /** The job's size. Times its {@link #pace} it is the job's ticks before rounding, to the precision of a double. */
    public double size(int job) {
        return sizes[job];
    }

    /** The ticks for each unit of size on a machine that is able to run the job. */
    public double pace(int job, int machine) {
        return isListed(job)
                ? listedDuration(job, machine).doubleValue()
                        / machines.get(machine).efficiency().doubleValue()
                : paces[job].approximate[machine];
    }

    /** A key that jobs share if they may run on the same machines, at the same pace. */
    public Object family(int job) {
        return isListed(job) ? Integer.valueOf(job) : List.of(paces[job], tiedTo[job], routes.hasRoute(job));
    }

    private boolean isListed(int job) {
        return !listed.get(job).isEmpty();
    }

    private BigDecimal listedDuration(int job, int machine) {
        return Objects.requireNonNull(listed.get(job).get(machine));
    }

    private static double shareLeft(Job job) {
        return job.quantity() == null || job.quantityDone().signum() == 0
                ? 1
                : job.quantity().doubleValue()
                        / job.quantity().add(job.quantityDone()).doubleValue();
    }

    private static List<Map<Integer, BigDecimal>> listedDurations(ParallelProblem problem) {
        List<Map<Integer, BigDecimal>> listed =
                new ArrayList<>(Collections.nCopies(problem.jobs().size(), Map.of()));
        for (JobDuration row : problem.durations()) {
            int job = problem.jobIndex(row.job());
            if (job >= 0) {
                if (listed.get(job).isEmpty()) {
                    listed.set(job, new HashMap<>());
                }
                listed.get(job).put(problem.machineIndex(row.machine()), row.duration());
            }
        }
        return listed;
    }
}
