package dev.telar.flowshop.search;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * A flow shop compiled to 32-bit times, which is what vector lanes hold. Times count in steps of their common factor.
 * If even then a plan could outgrow 30 bits, the step is made coarser and times are rounded down: the searches then see
 * a relaxation, in which each operation is short by less than a billionth of the longest plan, and their bounds stay
 * valid.
 */
public final class Shop {

    /** The timing loops take this many machines at once, so the route is padded with machines that take no time. */
    static final int STRIDE = 4;

    private static final double MAX_STEPS = 1 << 30;

    final FlowShopProblem problem;
    final int jobs;
    final int machines;
    final int paddedMachines;
    /** The same times by job and machine, and by machine and job. */
    final int[][] byJob;

    final int[][] byMachine;
    /** By machine and job again, for the lanes that divide. */
    final float[][] floatTimes;

    final long makespanWeight;
    final long flowWeight;
    /** Whether the hot loops run in the form that the JIT turns into vector code. */
    final boolean vectors;

    /** By machine: when it has done the jobs that are frozen, and so is free for these. */
    final int[] ready;

    private final long[] readyTicks;
    private final long step;
    private @Nullable MachineBound machineBound;

    /** With machines that are not free until these ticks, which never fall along the route. */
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

    /** The jobs as they are listed. */
    public int[] fileOrder() {
        return IntStream.range(0, jobs).toArray();
    }

    /** A cost in steps as one in ticks, which it equals unless the steps are coarse, and never exceeds. */
    public long inTicks(long cost) {
        return cost * step;
    }

    /** The cost of some or all of the jobs in this order, in steps. */
    public long cost(int[] order) {
        int[] front = ready.clone();
        long flow = 0;
        for (int job : order) {
            flow += advance(front, job, front);
        }
        return cost(front[machines - 1], flow);
    }

    /** The cost of an order in ticks. */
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

    /** Writes when each machine is free if the job follows, perhaps in place, and returns the job's completion. */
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

    double meanTime() {
        return IntStream.range(0, jobs).mapToDouble(this::totalTime).average().orElse(0) / machines;
    }
}
