package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The queue of a single machine that never waits, in flat arrays. Any change shifts a few segments in time. A segment
 * shifted by x has the tardiness T(x) = sum of w max(0, C + x - d), where C, d and w are a job's completion, due date
 * and weight. T is convex, so T(x) is at least T(0) + x T'(0). Prefix sums give that tangent in constant time, which
 * refuses most changes.
 *
 * <p>Position 0 is the machine's starting state, and the position after the last is a job that costs nothing.
 */
final class SingleMachineSequence {

    private static final Support SUPPORT = Support.basic("the single-machine search")
            .without(Feature.SEVERAL_MACHINES, Feature.RELEASES, Feature.SHIFTS, Feature.DOWNTIME, Feature.SPLITTING)
            .onlyTerms(Term.MAKESPAN, Term.TARDINESS, Term.FLOW_TIME, Term.SETUP_TIME);

    /** With more jobs, too few coolings fit in a usual budget to fill a population. */
    private static final int MAX_JOBS = 150;

    final int size;
    /** Jobs are numbered from 1, in the order of {@link Instance#freeJobs}. */
    final int[] jobAt;

    final int[] positionOf;

    private final int side;
    private final double[] setupByFrom;
    private final double[] duration;
    private final double[] due;
    private final double[] tardyWeight;
    private final double[] flowWeight;
    /** What a tick of setup costs in itself, as setup time and as makespan. */
    private final double setupCost;

    /** By position. */
    private final double[] setupAt;

    private final double[] start;

    private final double[] end;
    private final double[] late;
    private final double[] weight;
    /** Prefix sums of the costs of tardiness and of flow time, and of their derivatives by time. */
    private final double[] tardiness;

    private final double[] slope;
    private final double[] flowTime;
    private final double[] flowSlope;
    private final int[] moved;

    SingleMachineSequence(Instance instance) {
        SUPPORT.require(instance.features);
        int[] jobs = instance.freeJobs;
        ObjectiveWeights objective = instance.objective;
        size = jobs.length;
        side = size + 2;
        jobAt = IntStream.range(0, side).toArray();
        positionOf = jobAt.clone();
        moved = new int[side];
        setupByFrom = new double[side * side];
        duration = new double[side];
        due = new double[side];
        tardyWeight = new double[side];
        flowWeight = new double[side];
        for (int job = 1; job <= size; job++) {
            int index = jobs[job - 1];
            duration[job] = (double) instance.durations.of(index, 0);
            due[job] = instance.due[index] == Instance.NO_DUE ? 0 : (double) instance.due[index];
            tardyWeight[job] =
                    instance.due[index] == Instance.NO_DUE ? 0 : (double) objective.tardiness * instance.weight[index];
            flowWeight[job] = (double) objective.flowTime * instance.weight[index];
            for (int from = 0; from <= size; from++) {
                int product = from == 0 ? instance.start[0].product : instance.product[jobs[from - 1]];
                setupByFrom[from * side + job] = (double) instance.setups[0].between(product, instance.product[index]);
            }
        }
        setupCost = (double) objective.setupTime + objective.makespan;
        setupAt = new double[side];
        start = new double[side];
        end = new double[side];
        late = new double[side];
        weight = new double[side];
        tardiness = new double[side + 1];
        slope = new double[side + 1];
        flowTime = new double[side + 1];
        flowSlope = new double[side + 1];
        end[0] = (double) instance.start[0].work;
    }

    static boolean suits(Instance instance) {
        return SUPPORT.covers(instance.features)
                && instance.hasSetups
                && instance.freeJobs.length > 1
                && instance.freeJobs.length <= MAX_JOBS;
    }

    void load(int[] jobs) {
        System.arraycopy(jobs, 0, jobAt, 1, size);
        retime(1);
    }

    /** The objective, less a constant that is the same for every sequence. */
    double cost() {
        return tardiness[side] + flowTime[side] + setupCost * end[size];
    }

    /** The jobs that may follow one, shortest changeover first, and of equal ones the nearest in due date. */
    int[] followers(int job) {
        int[] others =
                IntStream.rangeClosed(1, size).filter(other -> other != job).toArray();
        return Sorted.by(Sorted.by(others, other -> Math.abs(due[other] - due[job])), other -> setup(job, other));
    }

    double meanSetup() {
        return Arrays.stream(setupByFrom).average().orElseThrow();
    }

    /** How much more setup time there is once the neighbouring segments [a, b) and [b, c) are exchanged. */
    double addedSetup(int a, int b, int c) {
        return setup(jobAt[a - 1], jobAt[b])
                + setup(jobAt[c - 1], jobAt[a])
                + setup(jobAt[b - 1], jobAt[c])
                - setupAt[a]
                - setupAt[b]
                - setupAt[c];
    }

    /**
     * What it costs to exchange the neighbouring segments [a, b) and [b, c): exactly, unless that is over the limit.
     */
    double change(int a, int b, int c, double limit) {
        double second = shift(a - 1, 0, b);
        double first = shift(c - 1, second, a);
        double tail = shift(b - 1, first, c);
        double firstLeast = tangent(a, b, first);
        double secondLeast = tangent(b, c, second);
        double tailLeast = tangent(c, side, tail);
        double change = setupCost * tail
                + flow(a, b, first)
                + flow(b, c, second)
                + flow(c, side, tail)
                + firstLeast
                + secondLeast
                + tailLeast;
        if (change <= limit) {
            change += exactly(a, b, first) - firstLeast;
        }
        if (change <= limit) {
            change += exactly(b, c, second) - secondLeast;
        }
        return change <= limit ? change + exactly(c, side, tail) - tailLeast : change;
    }

    /** The same for the segments [a, b) and [c, d), with others between them. */
    double change(int a, int b, int c, int d, double limit) {
        double second = shift(a - 1, 0, c);
        double middle = shift(d - 1, second, b);
        double first = shift(c - 1, middle, a);
        double tail = shift(b - 1, first, d);
        double middleLeast = tangent(b, c, middle);
        double tailLeast = tangent(d, side, tail);
        double change = setupCost * tail
                + flow(a, b, first)
                + flow(b, c, middle)
                + flow(c, d, second)
                + flow(d, side, tail)
                + exactly(a, b, first)
                + exactly(c, d, second)
                + middleLeast
                + tailLeast;
        if (change <= limit) {
            change += exactly(b, c, middle) - middleLeast;
        }
        return change <= limit ? change + exactly(d, side, tail) - tailLeast : change;
    }

    /** Exchanges the segments [a, b) and [c, d). */
    void exchange(int a, int b, int c, int d) {
        System.arraycopy(jobAt, a, moved, a, d - a);
        System.arraycopy(moved, c, jobAt, a, d - c);
        System.arraycopy(moved, b, jobAt, a + d - c, c - b);
        System.arraycopy(moved, a, jobAt, a + d - b, b - a);
        retime(a);
    }

    /** How far a position shifts when it comes to follow another, which has itself shifted. */
    private double shift(int before, double shiftBefore, int position) {
        return end[before] + shiftBefore + setup(jobAt[before], jobAt[position]) - start[position];
    }

    private double setup(int fromJob, int toJob) {
        return setupByFrom[fromJob * side + toJob];
    }

    private double flow(int from, int to, double shift) {
        return shift * (flowSlope[to] - flowSlope[from]);
    }

    private double tangent(int from, int to, double shift) {
        double present = tardiness[to] - tardiness[from];
        return positive(present + shift * (slope[to] - slope[from])) - present;
    }

    private double exactly(int from, int to, double shift) {
        double cost = 0;
        for (int position = from; position < to; position++) {
            cost += weight[position] * positive(late[position] + shift);
        }
        return cost - (tardiness[to] - tardiness[from]);
    }

    private void retime(int from) {
        for (int position = from; position < side; position++) {
            int job = jobAt[position];
            positionOf[job] = position;
            setupAt[position] = setup(jobAt[position - 1], job);
            start[position] = end[position - 1] + setupAt[position];
            end[position] = start[position] + duration[job];
            late[position] = end[position] - due[job];
            weight[position] = tardyWeight[job];
            tardiness[position + 1] = tardiness[position] + tardyWeight[job] * positive(late[position]);
            slope[position + 1] = slope[position] + (late[position] > 0 ? tardyWeight[job] : 0);
            flowTime[position + 1] = flowTime[position] + flowWeight[job] * end[position];
            flowSlope[position + 1] = flowSlope[position] + flowWeight[job];
        }
    }

    /** The larger of 0 and a value, without a branch. */
    private static double positive(double value) {
        return 0.5 * (value + Math.abs(value));
    }
}
