package dev.telar.flowshop.search;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.search.Archive;
import dev.telar.search.ParetoWalk;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The neighbourhood of the trade-off search: a random job is shifted to another position, half the time a nearby one.
 * Makespan and flow time are evaluated in exact ticks.
 */
public final class ShiftNeighbourhood implements ParetoWalk.Walker<int[]> {

    private final FlowShopProblem problem;
    private final boolean makespanFirst;
    private final long[] front;
    private int[] order = new int[0];
    private long flowTime;
    private int from;
    private int to;

    public ShiftNeighbourhood(FlowShopProblem problem, Criterion first) {
        this.problem = problem;
        makespanFirst = first == Criterion.MAKESPAN;
        front = new long[problem.machines().size()];
    }

    /** Offers every permutation to the archive. Returns false if it was stopped first. */
    public boolean enumerate(Archive<int[]> archive, BooleanSupplier stop) {
        order = IntStream.range(0, problem.jobs().size()).toArray();
        return permuteFrom(0, archive, stop);
    }

    @Override
    public void load(int[] plan) {
        order = plan.clone();
        evaluate();
    }

    @Override
    public void change(RandomGenerator random) {
        if (order.length > 0) {
            from = random.nextInt(order.length);
            to = random.nextBoolean()
                    ? random.nextInt(order.length)
                    : Math.floorMod(from + random.nextInt(-5, 6), order.length);
            shift(from, to);
            evaluate();
        }
    }

    @Override
    public void undo() {
        shift(to, from);
    }

    @Override
    public long first() {
        return makespanFirst ? front[front.length - 1] : flowTime;
    }

    @Override
    public long second() {
        return makespanFirst ? flowTime : front[front.length - 1];
    }

    @Override
    public int[] snapshot() {
        return order.clone();
    }

    private boolean permuteFrom(int position, Archive<int[]> archive, BooleanSupplier stop) {
        if (position == order.length) {
            evaluate();
            archive.offer(first(), second(), this::snapshot);
        }
        boolean finished = order.length - position != 5 || !stop.getAsBoolean();
        for (int next = position; next < order.length && finished; next++) {
            shift(next, position);
            finished = permuteFrom(position + 1, archive, stop);
            shift(position, next);
        }
        return finished;
    }

    private void shift(int source, int target) {
        int job = order[source];
        System.arraycopy(order, source + 1, order, source, Math.max(0, target - source));
        System.arraycopy(order, target, order, Math.min(target + 1, order.length), Math.max(0, source - target));
        order[target] = job;
    }

    private void evaluate() {
        Arrays.fill(front, 0);
        flowTime = Shop.advanceExactly(problem, front, order);
    }
}
