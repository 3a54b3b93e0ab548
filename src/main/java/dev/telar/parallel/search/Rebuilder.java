package dev.telar.parallel.search;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.search.RandomPermutation;
import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * One iteration of Sotelo's iterated greedy, after Ying and Cheng (2010): it removes some lots, and puts each back at
 * the place, over all machines, that leaves the receiving machine the least maximum lateness.
 */
public final class Rebuilder {

    /** Which lots are removed. */
    public enum Destruction {
        /** Random ones: the original. */
        RANDOM,
        /** A coin picks the latest or random ones: Modified 1. */
        COIN,
        /** The latest at first and after a gain, and random ones after a failure: Modified 2. */
        ADAPTIVE
    }

    private static final Support SUPPORT = Support.basic("iterated greedy");

    private final Instance instance;
    private final Destruction rule;
    private final int removals;
    private final LatenessProfile[] profiles;
    private boolean gained = true;

    public Rebuilder(Instance instance, Destruction rule, int removals) {
        SUPPORT.require(instance.features);
        this.instance = instance;
        this.rule = rule;
        this.removals = removals;
        profiles = new LatenessProfile[instance.machines];
        Arrays.setAll(profiles, machine -> new LatenessProfile(instance, machine));
    }

    /** Edits the plan, and says whether it then costs less. */
    public boolean rebuild(Schedule plan, RandomGenerator random) {
        return rebuild(plan, random, () -> false);
    }

    /** After a stop it says no, and the edits must be undone, since they may leave lots out. */
    public boolean rebuild(Schedule plan, RandomGenerator random, BooleanSupplier stop) {
        long before = plan.cost();
        int[] removed = choose(plan, random);
        Arrays.stream(removed).takeWhile(lot -> !stop.getAsBoolean()).forEach(plan::remove);
        gained = reinsert(plan, removed, stop) && plan.cost() < before;
        return gained;
    }

    /** About the work of an iteration, in lots timed. */
    public long work() {
        return (4L + removals / 4) * (instance.lots.count + instance.machines) + 20;
    }

    /** The lots to remove next, in the order in which they go back. */
    int[] choose(Schedule plan, RandomGenerator random) {
        int[] lots = plan.lotsInQueues();
        int count = Math.min(removals, lots.length);
        boolean latest = rule == Destruction.COIN ? random.nextBoolean() : rule == Destruction.ADAPTIVE && gained;
        if (latest) {
            boolean dated = instance.objective.usesDueDates();
            return Arrays.copyOf(
                    Sorted.by(lots, lot -> (double) ((dated ? instance.due[plan.jobOf(lot)] : 0) - plan.endOf(lot))),
                    count);
        }
        RandomPermutation order = new RandomPermutation(lots.length);
        return IntStream.range(0, count).map(i -> lots[order.next(random)]).toArray();
    }

    /** Says whether it got through the lots before a stop. */
    public boolean reinsert(Schedule plan, int[] lots, BooleanSupplier stop) {
        Arrays.stream(profiles).forEach(profile -> profile.renew(plan));
        for (int lot : lots) {
            if (stop.getAsBoolean()) {
                return false;
            }
            int best = -1;
            for (int machine = 0; machine < profiles.length; machine++) {
                if (plan.fits(lot, machine)) {
                    profiles[machine].tryLot(plan.jobOf(lot), plan.quantity(lot));
                    best = best < 0 || isBetter(machine, best) ? machine : best;
                }
            }
            plan.insert(lot, best, profiles[best].bestPosition);
            profiles[best].renew(plan);
        }
        return true;
    }

    /** Machines with different calendars are compared by what their working time comes to on the wall clock. */
    private boolean isBetter(int machine, int other) {
        double late = (double) profiles[machine].lateness * instance.clock[machine].wallPerWork();
        double otherLate = (double) profiles[other].lateness * instance.clock[other].wallPerWork();
        return late < otherLate || (late == otherLate && profiles[machine].addedWork < profiles[other].addedWork);
    }
}
