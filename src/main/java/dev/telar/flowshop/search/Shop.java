package dev.telar.flowshop.search;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * A flow shop compiled to arrays of 32-bit times, which suit the processor's vector instructions.
 *
 * <p>The model counts time in ticks. Here it is counted in <em>steps</em>, where a step is the greatest common divisor
 * of all times. If a makespan could still exceed 2^30 steps, the step is enlarged and times are rounded down. The
 * searches then solve a relaxation, so their lower bounds stay valid. Each operation is short by less than one step,
 * about a billionth of the longest possible makespan.
 */
public final class Shop {

    /** The timing loops handle this many machines at once, so the route is padded with machines that take no time. */
    static final int STRIDE = 4;

    private static final double MAX_STEPS = 1 << 30;

    final FlowShopProblem problem;
    final int jobs;
    final int machines;
    final int paddedMachines;
    /** Processing times, indexed by job and then machine. */
    final int[][] byJob;

    /** The same times, indexed by machine and then job. */
    final int[][] byMachine;
    /** {@link #byMachine} as floats, for the vector loop that divides. */
    final float[][] floatTimes;

    final long makespanWeight;
    final long flowWeight;
    /** Whether to use {@link VectorLoops} in place of the scalar loops. */
    final boolean vectors;

    /** For each machine, the step at which it finishes the frozen jobs and becomes available. */
    final int[] ready;

    private final long[] readyTicks;
    private final long step;
    private @Nullable MachineBound machineBound;

    /** {@code readyTicks} says when each machine becomes available. It must not decrease along the route. */
    public Shop(FlowShopProblem problem, long[] readyTicks) {
        this(problem, readyTicks, VectorLoops.AVAILABLE);
    }

    Shop(FlowShopProblem problem, long[] readyTicks, boolean vectors) {
        this.readyTicks = readyTicks.clone();
        this.problem = problem;
        this.vectors = vectors;
        jobs = problem.jobs().size();
        machines = problem.machines().size();
        paddedMachines = (machines + STRIDE - 1) / STRIDE * STRIDE;
        makespanWeight = problem.coefficient(Criterion.MAKESPAN);
        flowWeight = problem.coefficient(Criterion.FLOW_TIME);
        long factor = Arrays.stream(readyTicks).reduce(0, ArithmeticUtils::gcd);
        for (int i = 0; i < jobs * machines && factor != 1; i++) {
            factor = ArithmeticUtils.gcd(factor, problem.ticks(i / machines, i % machines));
        }
        factor = Math.max(1, factor);
        double horizon = problem.longestMakespan() + (double) readyTicks[machines - 1];
        step = factor * (1 + (long) (horizon / factor / MAX_STEPS));
        ready = Arrays.stream(readyTicks).mapToInt(tick -> (int) (tick / step)).toArray();
        byJob = new int[jobs][paddedMachines];
        byMachine = new int[machines][jobs];
        floatTimes = new float[machines][jobs];
        for (int job = 0; job < jobs; job++) {
            for (int machine = 0; machine < machines; machine++) {
                byJob[job][machine] = (int) (problem.ticks(job, machine) / step);
                byMachine[machine][job] = byJob[job][machine];
                floatTimes[machine][job] = (float) byJob[job][machine];
            }
        }
    }

    public FlowShopProblem problem() {
        return problem;
    }

    public long[] readyTicks() {
        return readyTicks.clone();
    }

    /** Returns the jobs in the order in which the problem lists them. */
    public int[] fileOrder() {
        return IntStream.range(0, jobs).toArray();
    }

    /** Converts a cost from steps to ticks. If times were rounded down, the result may be below the true cost. */
    public long inTicks(long cost) {
        return cost * step;
    }

    /** Returns the cost, in steps, of a complete or partial sequence. */
    public long cost(int[] order) {
        int[] front = ready.clone();
        long flow = 0;
        for (int job : order) {
            flow += advance(front, job, front);
        }
        return cost(front[machines - 1], flow);
    }

    /** Returns the cost of a sequence in ticks, without rounding. */
    public long exactCost(int[] order) {
        long[] front = readyTicks();
        long flow = advanceExactly(problem, front, order);
        return makespanWeight * front[machines - 1] + flowWeight * flow;
    }

    /** Appends jobs to a front in exact ticks, updating it in place, and returns the sum of their completion times. */
    public static long advanceExactly(FlowShopProblem problem, long[] front, int[] order) {
        long flow = 0;
        for (int job : order) {
            flow += advanceExactly(problem, front, job, front);
        }
        return flow;
    }

    /** Does what {@link #advance} does, in exact ticks. */
    public static long advanceExactly(FlowShopProblem problem, long[] front, int job, long[] into) {
        long end = 0;
        for (int machine = 0; machine < into.length; machine++) {
            end = Math.max(end, front[machine]) + problem.ticks(job, machine);
            into[machine] = end;
        }
        return end;
    }

    synchronized MachineBound machineBound() {
        if (machineBound == null) {
            machineBound = new MachineBound(this);
        }
        return machineBound;
    }

    boolean isMakespanOnly() {
        return flowWeight == 0;
    }

    long cost(int makespan, long flow) {
        return makespanWeight * makespan + flowWeight * flow;
    }

    /**
     * Appends a job j to a front and returns its completion time: into[i] = max(into[i-1], front[i]) + p[i][j]. The two
     * arrays may be the same.
     */
    int advance(int[] front, int job, int[] into) {
        int[] times = byJob[job];
        int end = 0;
        for (int machine = 0; machine < machines; machine++) {
            end = Math.max(end, front[machine]) + times[machine];
            into[machine] = end;
        }
        return end;
    }

    int totalTime(int job) {
        return Arrays.stream(byJob[job]).sum();
    }

    /** Returns the mean processing time of an operation. */
    double meanTime() {
        return IntStream.range(0, jobs).mapToDouble(this::totalTime).average().orElse(0) / machines;
    }
}
