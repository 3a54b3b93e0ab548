package dev.telar.parallel.search.pricing;

import dev.telar.parallel.model.DurationRule;
import dev.telar.parallel.search.core.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The data of the linear relaxation in {@link Prices}. Jobs whose durations on the machines are in the same proportions
 * form a family, so a plant's 8,000 orders come down to its dozen products.
 */
public final class Workload {

    /** A machine whose log cost exceeds the cheapest by this many times the softness gets none of a family. */
    private static final double NEGLIGIBLE = 12;

    /** By job: its family, and its size; its time on a machine is its size times the family's. */
    public final int[] familyOf;

    public final double[] size;
    /** By family and machine; infinite where the machine cannot. */
    public final double[][] time;
    /** By machine: setup time that is counted in the jobs' times, but that the machine's first job may not need. */
    final long[] spared;

    private final Instance instance;
    private final double[][] logTime;

    Workload(Instance instance, EntrySetups entries) {
        this.instance = instance;
        DurationRule rule = instance.problem.durationRule();
        familyOf = new int[instance.jobs];
        size = new double[instance.jobs];
        spared = new long[instance.machines];
        Map<Object, Integer> numbers = new HashMap<>();
        List<double[]> times = new ArrayList<>();
        for (int job : instance.freeJobs) {
            boolean withSetup = entries.isAlone(job);
            size[job] = mean(job, withSetup, entries);
            Object key = withSetup || size[job] == 0 ? Integer.valueOf(job) : rule.family(job);
            familyOf[job] = numbers.computeIfAbsent(key, unseen -> {
                times.add(relativeTimes(job, withSetup, entries));
                return times.size() - 1;
            });
        }
        time = times.toArray(double[][]::new);
        logTime = times.stream()
                .map(row -> Arrays.stream(row)
                        .map(ticks -> StrictMath.log(Math.max(ticks, 1e-12)))
                        .toArray())
                .toArray(double[][]::new);
    }

    public int families() {
        return time.length;
    }

    /** The size of each family, counting only these jobs. */
    public double[] familySizes(int[] jobs, int count) {
        double[] sizes = new double[families()];
        for (int i = 0; i < count; i++) {
            sizes[familyOf[jobs[i]]] += size[jobs[i]];
        }
        return sizes;
    }

    /** These jobs by kind, each in the given order. Jobs of a kind have the same product and family. */
    public int[][] kinds(int[] jobs) {
        Map<Long, IntStream.Builder> kinds = new LinkedHashMap<>();
        for (int job : jobs) {
            kinds.computeIfAbsent(
                            (long) instance.product[job] * families() + familyOf[job], kind -> IntStream.builder())
                    .add(job);
        }
        return kinds.values().stream().map(kind -> kind.build().toArray()).toArray(int[][]::new);
    }

    /** By family: the least that a unit of it costs at these prices. */
    double[] cheapest(double[] prices) {
        return Arrays.stream(time).mapToDouble(times -> cheapest(times, prices)).toArray();
    }

    /** The least that families of these sizes cost at these prices. */
    public double pricedWork(double[] sizes, double[] prices) {
        double work = 0;
        for (int family = 0; family < sizes.length; family++) {
            work += sizes[family] > 0 ? sizes[family] * cheapest(time[family], prices) : 0;
        }
        return work;
    }

    /** By machine: its work when each family, of these sizes, spreads over its cheapest machines by a softmin. */
    public double[] loads(double[] sizes, double[] logPrices, double softness) {
        double[] loads = new double[logPrices.length];
        double[] shares = new double[logPrices.length];
        for (int family = 0; family < sizes.length; family++) {
            if (sizes[family] > 0) {
                double each = sizes[family] / share(logTime[family], logPrices, 1 / softness, shares);
                for (int k = 0; k < shares.length; k++) {
                    loads[k] += shares[k] > 0 ? each * time[family][k] * shares[k] : 0;
                }
            }
        }
        return loads;
    }

    /** The working time that a machine can give to free jobs up to a wall-clock tick. */
    public double capacity(int machine, long until) {
        long open = instance.clock[machine].workBy(until) - instance.start[machine].work;
        return open < 0 ? 0 : (double) (open + spared[machine]);
    }

    private static double cheapest(double[] times, double[] prices) {
        double least = Double.POSITIVE_INFINITY;
        for (int machine = 0; machine < prices.length; machine++) {
            least = Math.min(least, prices[machine] * times[machine]);
        }
        return least;
    }

    /** Fills in each machine's share of one family, and returns their sum. */
    private static double share(double[] logTimes, double[] logPrices, double sharpness, double[] shares) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < shares.length; k++) {
            double logCost = logPrices[k] + logTimes[k];
            least = logCost < least ? logCost : least;
        }
        double total = 0;
        for (int k = 0; k < shares.length; k++) {
            double dearer = (logPrices[k] + logTimes[k] - least) * sharpness;
            shares[k] = dearer < NEGLIGIBLE ? Exponential.of(-dearer) : 0;
            total += shares[k];
        }
        return total;
    }

    private double[] relativeTimes(int job, boolean withSetup, EntrySetups entries) {
        double[] relative = new double[instance.machines];
        for (int machine = 0; machine < relative.length; machine++) {
            boolean able = instance.durations.canRun(job, machine);
            relative[machine] = !able
                    ? Double.POSITIVE_INFINITY
                    : size[job] == 0 ? 1 : ticks(job, machine, withSetup, entries) / size[job];
            if (able && withSetup) {
                spared[machine] =
                        Math.max(spared[machine], entries.afterJob(job, machine) - entries.asFirst(job, machine));
            }
        }
        return relative;
    }

    private double mean(int job, boolean withSetup, EntrySetups entries) {
        double sum = 0;
        int able = 0;
        for (int machine = 0; machine < instance.machines; machine++) {
            if (instance.durations.canRun(job, machine)) {
                sum += ticks(job, machine, withSetup, entries);
                able++;
            }
        }
        return sum / able;
    }

    private double ticks(int job, int machine, boolean withSetup, EntrySetups entries) {
        return instance.durations.unrounded(job, machine) + (withSetup ? entries.afterJob(job, machine) : 0);
    }
}
