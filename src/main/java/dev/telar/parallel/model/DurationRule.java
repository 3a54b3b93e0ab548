package dev.telar.parallel.model;

import dev.telar.model.Timeline;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which machines may run each job, and for how long. Jobs and machines go by their index in the problem. */
public final class DurationRule {

    /** Rates by machine, 0 where the machine cannot. Jobs that share the object differ only in their work. */
    private static final class Rates {
        final BigDecimal[] exact;
        final double[] approximate;

        Rates(BigDecimal[] exact) {
            this.exact = exact;
            this.approximate =
                    Arrays.stream(exact).mapToDouble(BigDecimal::doubleValue).toArray();
        }
    }

    private final Timeline timeline;
    private final List<Job> jobs;
    private final int[] tiedTo;
    private final BigDecimal[] work;
    private final double[] workTicks;
    private final Rates[] rates;
    /** By job and then by machine, for the jobs that have rows in {@code durations}. */
    private final List<Map<Integer, BigDecimal>> listed;

    DurationRule(ParallelProblem problem) {
        timeline = problem.timeline();
        jobs = problem.jobs();
        listed = listedDurations(problem);
        tiedTo = new int[jobs.size()];
        work = new BigDecimal[jobs.size()];
        workTicks = new double[jobs.size()];
        rates = new Rates[jobs.size()];
        Map<String, BigDecimal> unitTimes = new HashMap<>();
        problem.products().forEach(product -> unitTimes.put(product.id(), product.unitTime()));
        Map<String, Rates> byProduct = productRates(problem);
        Rates otherwise = new Rates(problem.machines().stream()
                .map(machine -> byProduct.isEmpty() ? machine.speed() : BigDecimal.ZERO)
                .toArray(BigDecimal[]::new));
        for (int j = 0; j < jobs.size(); j++) {
            Job job = jobs.get(j);
            tiedTo[j] = job.machine() == null ? -1 : problem.machineIndex(job.machine());
            work[j] = work(job, unitTimes);
            workTicks[j] = work[j].doubleValue() * timeline.ticksPerUnit();
            rates[j] = byProduct.getOrDefault(job.product(), otherwise);
        }
    }

    public boolean canRun(int job, int machine) {
        return (tiedTo[job] < 0 || tiedTo[job] == machine) && isAble(job, machine);
    }

    /** Whether the machine has a duration for the job, whatever machine the job is tied to. */
    public boolean isAble(int job, int machine) {
        return isListed(job) ? listed.get(job).containsKey(machine) : rates[job].approximate[machine] > 0;
    }

    /** The ticks that a lot takes on a machine that is able to run it; a null quantity is the whole job. */
    public long ticks(int job, int machine, @Nullable BigDecimal quantity) {
        BigDecimal units = isListed(job) ? listedDuration(job, machine) : work[job];
        BigDecimal divisor = isListed(job) ? BigDecimal.ONE : rates[job].exact[machine];
        BigDecimal whole = jobs.get(job).quantity();
        return quantity == null || whole == null || whole.signum() == 0
                ? timeline.duration(units, divisor)
                : timeline.duration(units.multiply(quantity), divisor.multiply(whole));
    }

    /** The job's size. Times its {@link #pace} it is the job's ticks before rounding, to the precision of a double. */
    public double size(int job) {
        return isListed(job) ? timeline.ticksPerUnit() : workTicks[job];
    }

    /** The ticks for each unit of size on a machine that is able to run the job. */
    public double pace(int job, int machine) {
        return isListed(job) ? listedDuration(job, machine).doubleValue() : 1 / rates[job].approximate[machine];
    }

    /** A key that jobs share if they may run on the same machines, at the same pace. */
    public Object family(int job) {
        return isListed(job) ? Integer.valueOf(job) : List.of(rates[job], tiedTo[job]);
    }

    private boolean isListed(int job) {
        return !listed.get(job).isEmpty();
    }

    private BigDecimal listedDuration(int job, int machine) {
        return Objects.requireNonNull(listed.get(job).get(machine));
    }

    private static BigDecimal work(Job job, Map<String, BigDecimal> unitTimes) {
        if (job.duration() != null) {
            return job.duration();
        }
        BigDecimal unitTime = unitTimes.get(job.product());
        return unitTime == null || job.quantity() == null ? BigDecimal.ZERO : unitTime.multiply(job.quantity());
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

    private static Map<String, Rates> productRates(ParallelProblem problem) {
        Map<String, BigDecimal[]> exact = new HashMap<>();
        for (Efficiency row : problem.efficiencies()) {
            BigDecimal[] byMachine = exact.computeIfAbsent(
                    row.product(),
                    product -> problem.machines().stream()
                            .map(machine -> BigDecimal.ZERO)
                            .toArray(BigDecimal[]::new));
            int machine = problem.machineIndex(row.machine());
            if (machine >= 0) {
                byMachine[machine] = problem.machines().get(machine).speed().multiply(row.efficiency());
            }
        }
        Map<String, Rates> rates = new HashMap<>();
        exact.forEach((product, byMachine) -> rates.put(product, new Rates(byMachine)));
        return rates;
    }
}
