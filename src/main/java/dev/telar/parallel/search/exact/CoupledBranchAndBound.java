package dev.telar.parallel.search.exact;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.LotList;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.parallel.search.core.resources.ResourceState;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best plan of a tiny coupled problem: the fewest forbidden changeovers, and then the least cost. It tries
 * every way to split the jobs, every machine for each lot, and every order in which the {@link SerialGenerator} can be
 * given the setups and the runs.
 *
 * <p>Given the setups and runs of any plan in the order of their starts, the generator starts none of them later. So
 * some best plan is among those in which no start comes before the one generated before it, and only those are tried.
 * The argument fails for a resource that can be mounted on two machines, and for lots that take no time. Then every
 * order is tried, and the best plan is not claimed to be optimal.
 */
public final class CoupledBranchAndBound {
    public static final Support SUPPORT = Support.coupled("branch and bound").onlyTerms(Term::isRegular);

    public static final int MAX_TASKS = 10;

    private static final int NODES_PER_CHECK = 1_024;

    private final CoupledLots lots;
    private final Instance instance;
    private final SerialGenerator generator;
    private final BooleanSupplier stop;
    private final boolean byStart;
    private final long[] quantity;
    private final int[] option;

    /** By lot: its least working ticks with its present quantity. */
    private final long[] shortest;

    /** The lots in an order that keeps routes and precedences, and scratch for the earliest that each can end. */
    private final int[] inOrder;

    private final long[] earliestEnd;

    /** The operations so far, numbered as {@link LotList#queues(int[])} takes them, and the resources before each. */
    private final int[] operations;

    private final ResourceState[] saved;
    private final boolean[] setUp;

    /** By machine: its last lot, or its head. */
    private final int[] last;

    private int operationCount;
    private long nodesLeft;
    private Queues best;
    private long bestBroken;
    private long bestCost;

    /** The plan to beat must be complete. */
    public CoupledBranchAndBound(Instance instance, Queues start, BooleanSupplier stop) {
        SUPPORT.require(instance.features);
        this.instance = instance;
        this.stop = stop;
        lots = CoupledLots.of(instance);
        generator = new SerialGenerator(lots);
        byStart = !lots.resources.areUsed || !(lots.resources.mountsShare || lots.hasInstantLots);
        quantity = instance.lots.wholeQuantities();
        option = new int[lots.count];
        shortest = new long[lots.count];
        inOrder = Arrays.stream(instance.problem.routeRule().inPrecedenceOrder())
                .flatMap(job -> IntStream.range(instance.lots.first[job], instance.lots.first[job + 1]))
                .toArray();
        earliestEnd = new long[lots.count];
        operations = new int[2 * lots.count];
        saved = Stream.generate(() -> new ResourceState(lots.resources))
                .limit(operations.length)
                .toArray(ResourceState[]::new);
        setUp = new boolean[lots.count];
        last = IntStream.range(0, instance.machines).map(lots::head).toArray();
        Schedule plan = new Schedule(instance, start);
        best = start;
        bestBroken = plan.brokenRules();
        bestCost = plan.cost();
    }

    /** Frozen lots keep their turns, which this search does not know how to do. */
    public static boolean isWorthTrying(Instance instance) {
        CoupledLots lots = CoupledLots.of(instance);
        return lots.count <= 3 * MAX_TASKS
                && IntStream.range(0, lots.count)
                                .filter(lot -> instance.lots.wholeQuantity(lot) > 0)
                                .count()
                        <= MAX_TASKS
                && IntStream.range(0, lots.count).noneMatch(lots.pins::isFrozen);
    }

    /** Returns whether every plan was tried or ruled out within so many partial plans. */
    public boolean solve(long nodes) {
        nodesLeft = nodes;
        split(0, 0, 0);
        return nodesLeft >= 0 && instance.lots.coverEveryPlan;
    }

    public Queues best() {
        return best;
    }

    /**
     * Whether the best plan of a finished search is sure to have the least cost. It always has the fewest broken rules.
     */
    public boolean provesCost() {
        return byStart;
    }

    /**
     * Gives a quantity to each lot from this one on. Its job has so much left, and no lot is larger than the one
     * before.
     */
    private void split(int lot, long left, long most) {
        if (lot == lots.count) {
            operationCount = 2
                    * (int) Arrays.stream(quantity).filter(amount -> amount > 0).count();
            branch(0, Long.MIN_VALUE, 0);
            return;
        }
        int job = lots.jobOf(lot);
        boolean isFirst = instance.lots.firstSibling(lot) == lot;
        long rest = isFirst ? instance.lots.wholeQuantity(lot) : left;
        long lotsLeft = instance.lots.firstSibling(lot) + (long) instance.lots.siblingCount(lot) - lot;
        long least = rest == 0 ? 0 : Math.max(instance.lots.minLot[job], (rest + lotsLeft - 1) / lotsLeft);
        for (long amount = isFirst ? rest : Math.min(rest, most); amount >= least && --nodesLeft >= 0; amount--) {
            quantity[lot] = amount;
            shortest[lot] = IntStream.range(0, lots.machines[lot].length)
                    .mapToLong(each -> quantity[lot] == 0 ? 0 : lots.duration(lot, each, quantity[lot]))
                    .min()
                    .orElseThrow();
            split(lot + 1, rest - amount, amount);
        }
    }

    /** {@code now} is the start of the last operation. */
    private void branch(int depth, long now, long broken) {
        if (nodesLeft % NODES_PER_CHECK == 0 && stop.getAsBoolean()) {
            nodesLeft = 0;
        }
        if (--nodesLeft < 0 || broken > bestBroken) {
            return;
        }
        long bound = bound(byStart ? now : 0);
        if (broken == bestBroken && bound >= bestCost) {
            return;
        }
        if (depth == operationCount) {
            keepAsBest(broken, bound);
            return;
        }
        saved[depth].copy(generator.resources);
        for (int lot = 0; lot < lots.count; lot++) {
            if (setUp[lot] && !hasRun(lot) && hasArrived(lot)) {
                tryRun(lot, depth, now, broken);
            } else if (!setUp[lot]
                    && quantity[lot] > 0
                    && (hasArrived(lot) || (lots.resources.areUsed && instance.problem.setupBeforeRelease()))) {
                for (int each = 0; each < lots.machines[lot].length; each++) {
                    trySetup(lot, each, depth, now, broken);
                }
            }
        }
    }

    private void trySetup(int lot, int chosen, int depth, long now, long broken) {
        int machine = lots.machines[lot][chosen];
        int previous = last[machine];
        if (!hasRun(previous)
                || !lots.pins.mayFollow(lot, previous)
                || hasSiblingOn(lot, machine)
                || (!lots.pins.isPinned(lot)
                        && Arrays.stream(lots.pins.queues[machine]).anyMatch(pin -> !setUp[pin]))) {
            return;
        }
        generator.assign(lot, chosen, quantity[lot]);
        if (generator.setUp(lot, previous)) {
            option[lot] = chosen;
            operations[depth] = 2 * lot;
            setUp[lot] = true;
            last[machine] = lot;
            long nowBroken = broken + (generator.isForbidden(lot, machine, previous) ? 1 : 0);
            if (!lots.resources.areUsed) {
                saved[depth + 1].copy(generator.resources);
                tryRun(lot, depth + 1, now, nowBroken);
            } else if (!byStart || generator.setupStart[lot] >= now) {
                branch(depth + 1, generator.setupStart[lot], nowBroken);
            }
            last[machine] = previous;
            setUp[lot] = false;
        }
        generator.resources.copy(saved[depth]);
    }

    private void tryRun(int lot, int depth, long now, long broken) {
        if (generator.run(lot) && (!byStart || generator.start[lot] >= now)) {
            operations[depth] = 2 * lot + 1;
            branch(depth + 1, generator.start[lot], broken);
        }
        generator.end[lot] = SerialGenerator.UNTIMED;
        generator.resources.copy(saved[depth]);
    }

    private boolean hasRun(int lot) {
        return generator.end[lot] != SerialGenerator.UNTIMED;
    }

    private boolean hasArrived(int lot) {
        for (int other : lots.before[lot]) {
            if (quantity[other] > 0 && !hasRun(other)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasSiblingOn(int lot, int machine) {
        int first = instance.lots.firstSibling(lot);
        return IntStream.range(first, first + instance.lots.siblingCount(lot))
                .anyMatch(other -> setUp[other] && generator.machine[other] == machine);
    }

    /**
     * The cost if each lot that has not run took its least time, from now or from the end of those that it waits for.
     */
    private long bound(long now) {
        ObjectiveValues values = instance.pinnedValues.forObjectiveAnd();
        long completion = 0;
        for (int lot : inOrder) {
            long ready = Math.max(now, lots.release[lot]);
            for (int other : lots.before[lot]) {
                ready = Math.max(ready, earliestEnd[other]);
            }
            earliestEnd[lot] = quantity[lot] == 0 ? 0 : hasRun(lot) ? generator.end[lot] : ready + shortest[lot];
            if (setUp[lot]) {
                values.addLot(generator.setup[lot], generator.duration[lot], 1);
            }
            completion = Math.max(completion, earliestEnd[lot]);
            if (lot + 1 == instance.lots.first[lots.jobOf(lot) + 1]) {
                values.addJob(lots.jobOf(lot), lots.wallEnd(completion));
                completion = 0;
            }
        }
        return instance.objective.of(values);
    }

    private void keepAsBest(long broken, long cost) {
        int[] done = Arrays.copyOf(operations, operationCount);
        int[] order = Arrays.stream(done)
                .filter(operation -> operation % 2 == 1)
                .map(operation -> operation / 2)
                .toArray();
        best = new LotList(lots, order, option.clone(), quantity.clone()).queues(done);
        bestBroken = broken;
        bestCost = cost;
    }
}
