package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Feature;
import dev.telar.parallel.search.core.resources.ResourceState;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The timing rule of coupled plants, as a serial schedule generation scheme (Kolisch, 1996). The caller gives the lots
 * one by one, each after those that it waits for, and each setup and run is put as early as it fits beside those before
 * it.
 *
 * <p>A setup or a run may use a gap that earlier lots have left on a resource. What is mounted is taken only once the
 * earlier lots are done with it. It stays on a machine between two lots if it is free for all that time; otherwise the
 * later lot is remounted. All times are the plant times of {@link CoupledLots}.
 */
public final class SerialGenerator {
    /** The end of a lot that is empty or has not been timed. No lot waits for it. */
    public static final long UNTIMED = ObjectiveValues.NONE;

    public final CoupledLots lots;
    public final ResourceState resources;

    /** By lot: what {@link #assign} gave it. */
    public final int[] machine;

    public final long[] quantity;
    public final long[] duration;

    /** By lot: its working ticks of setup, and its times. A machine's head ends when the machine is available. */
    public final long[] setup;

    public final long[] setupStart;
    public final long[] start;
    public final long[] end;

    final long[] setupEnd;
    final boolean[] remounted;
    final Claims[] claims;

    /** By lot that holds resources: what it followed, and from when it has kept what that had mounted. */
    private final Claims[] keptFrom;

    private final long[] keptSince;
    private final long[] waiting;

    /**
     * By lot, for the fast paths: whether it needs no resource and no calendar, and whether it waits only for the lot
     * before it.
     */
    private final boolean[] plain;

    private final boolean[] followsAtOnce;
    private final Instance instance;
    private final boolean setupBeforeArrival;

    private final boolean forbidsAny;

    public SerialGenerator(CoupledLots lots) {
        this.lots = lots;
        instance = lots.instance;
        resources = new ResourceState(lots.resources);
        machine = new int[lots.count];
        quantity = new long[lots.count];
        duration = new long[lots.count];
        setup = new long[lots.count];
        setupStart = new long[lots.count];
        setupEnd = new long[lots.count];
        start = new long[lots.count];
        end = new long[lots.count + instance.machines];
        remounted = new boolean[lots.count];
        claims = new Claims[lots.count];
        keptFrom = new Claims[lots.count];
        keptSince = new long[lots.count];
        waiting = new long[lots.count];
        plain = new boolean[lots.count];
        followsAtOnce = new boolean[lots.count];
        setupBeforeArrival = instance.problem.setupBeforeRelease();
        forbidsAny = instance.features.has(Feature.FORBIDDEN_CHANGEOVERS);

        Arrays.setAll(end, lot -> lot < lots.count ? UNTIMED : lots.plantTime(instance.start[lot - lots.count].end));
    }

    /** Gives a lot one of its {@link CoupledLots#machines} and a quantity, for the next time that it is timed. */
    public void assign(int lot, int option, long amount) {
        machine[lot] = lots.machines[lot][option];
        quantity[lot] = amount;
        duration[lot] = amount == 0 ? 0 : lots.duration(lot, option, amount);
        waiting[lot] = lots.waiting(lot, option);
        claims[lot] = lots.claims(lot, option);
        plain[lot] = claims[lot].all.length == 0 && lots.sharesClock;
        followsAtOnce[lot] = waiting[lot] == 0 && instance.lots.stepOf(lot) > 0;
    }

    /** Times a lot's setup and then its run, after this lot or head on its machine. */
    public void place(int lot, int previous) {
        if (plain[lot]) {
            long ticks = instance.setups[machine[lot]].between(lots.family[previous], lots.family[lot]);
            long arrival = arrival(lot);
            setup[lot] = ticks;
            start[lot] = Math.max(end[previous] + ticks, setupBeforeArrival ? arrival : arrival + ticks);
            end[lot] = start[lot] + duration[lot];
        } else {
            setUp(lot, previous);
            run(lot);
        }
    }

    /**
     * Times a lot's setup alone. What it mounts stays held until it has {@link #run}. Returns false if it needs
     * something that another lot holds in that way; it is then timed as if that were free.
     */
    public boolean setUp(int lot, int previous) {
        Claims needs = claims[lot];
        long from = setupBeforeArrival ? end[previous] : Math.max(end[previous], arrival(lot));
        remounted[lot] = needs.mounted.length > 0 && mustRemount(lot, needs, previous);
        setup[lot] = setupTicks(lot, machine[lot], previous, remounted[lot]);
        long mountable = mountableFrom(needs, from);
        boolean blocked = mountable >= ResourceState.OPEN;
        long begin = blocked ? from : mountable;
        long finish = begin;
        for (long next = begin; setup[lot] > 0; ) {
            begin = opening(needs.setupClock, next);
            finish = finish(needs.setupClock, begin, setup[lot]);
            next = resources.afterShortage(needs.setup, needs.setupRoom, begin, finish);
            blocked |= next >= ResourceState.OPEN;
            if (next == begin || blocked) {
                break;
            }
        }
        setupStart[lot] = begin;
        setupEnd[lot] = finish;
        resources.take(needs.setup, needs.setupAmounts, begin, finish, 1);
        if (needs.mounted.length > 0) {
            mount(lot, previous);
        }
        return !blocked;
    }

    /** Times the run of a lot that has been set up. Returns false as {@link #setUp} does. */
    public boolean run(int lot) {
        Claims needs = claims[lot];
        long begin = Math.max(setupEnd[lot], arrival(lot));
        long finish = begin;
        boolean blocked = false;
        for (long next = begin; duration[lot] > 0; ) {
            begin = opening(needs.runClock, next);
            finish = finish(needs.runClock, begin, duration[lot]);
            next = resources.afterShortage(needs.run, needs.runAmounts, begin, finish);
            blocked = next >= ResourceState.OPEN;
            if (next == begin || blocked) {
                break;
            }
        }
        start[lot] = begin;
        end[lot] = finish;
        resources.take(needs.run, needs.runAmounts, begin, finish, 1);
        resources.take(needs.mounted, needs.mountedAmounts, finish, ResourceState.OPEN, -1);
        for (int resource : needs.mounted) {
            resources.setFreeFrom(resource, finish);
        }
        return !blocked;
    }

    /** When the lot's job is released, and the lots before it have ended and been waited for. */
    public long arrival(int lot) {
        long arrival = lots.release[lot];
        if (followsAtOnce[lot]) {
            return Math.max(arrival, end[lot - 1]);
        }
        int[] before = lots.before[lot];
        for (int i = 0; i < before.length; i++) {
            arrival = Math.max(arrival, afterWaiting(lot, i, end[before[i]]));
        }
        return arrival;
    }

    /** When the lot may start, if the one at this place in its {@link CoupledLots#before} ends at this time. */
    public long afterWaiting(int lot, int place, long ended) {
        long lag = followsAtOnce[lot] ? 0 : waiting[lot] + lots.lags[lot][place];
        return lag == 0 || ended == UNTIMED ? ended : lots.plantTime(lots.wallEnd(ended) + lag);
    }

    /** When the last of a job's timed lots ends. */
    public long completion(int job) {
        long last = UNTIMED;
        for (int lot = instance.lots.first[job]; lot < instance.lots.first[job + 1]; lot++) {
            last = Math.max(last, end[lot]);
        }
        return last;
    }

    /** When a lot first takes resources that others compete for. Sorting a list by this seldom delays any lot. */
    public long begin(int lot) {
        return lots.resources.serveSetups && !plain[lot] ? setupStart[lot] : start[lot];
    }

    /** Whether the changeover to the lot from this lot or head is forbidden on the machine. */
    public boolean isForbidden(int lot, int onMachine, int previous) {
        return forbidsAny
                && instance.problem.setupRule().isForbidden(onMachine, lots.family[previous], lots.family[lot]);
    }

    /** The working ticks of setup that a lot would take, if it were placed now after this lot or head. */
    public long setupIfPlaced(int lot, int option, int previous) {
        Claims needs = lots.claims(lot, option);
        return setupTicks(
                lot,
                lots.machines[lot][option],
                previous,
                needs.mounted.length > 0 && mustRemount(lot, needs, previous));
    }

    /** When such a setup could begin, as far as the machine and what the lot mounts are concerned. */
    public long freeIfPlaced(int lot, int option, int previous) {
        return mountableFrom(lots.claims(lot, option), end[previous]);
    }

    /** When so much work is done on a machine that needs no resource for it. */
    public long finishOn(int onMachine, long from, long work) {
        return work == 0 ? from : finish(instance.clock[onMachine], from, work);
    }

    /** Gives back all that a lot holds of resources with a profile. */
    void withdraw(int lot) {
        Claims needs = claims[lot];
        resources.take(needs.setup, needs.setupAmounts, setupStart[lot], setupEnd[lot], -1);
        resources.take(needs.run, needs.runAmounts, start[lot], end[lot], -1);
        if (needs.mounted.length > 0) {
            resources.take(needs.mounted, needs.mountedAmounts, setupStart[lot], end[lot], -1);
            keep(lot, -1);
        }
    }

    /**
     * Moves a setup as close to its run as the hours allow, if its resources are free then. No lot is timed afterwards.
     */
    void setUpJustInTime(int lot) {
        Claims needs = claims[lot];
        long begin = start[lot] - setup[lot];
        long finish = start[lot];
        if (!lots.sharesClock && setup[lot] > 0) {
            long worked = needs.setupClock.workBy(start[lot]);
            begin = needs.setupClock.startOf(worked - setup[lot]);
            finish = needs.setupClock.endOf(worked);
        }
        resources.take(needs.setup, needs.setupAmounts, setupStart[lot], setupEnd[lot], -1);
        if (setup[lot] == 0 || resources.afterShortage(needs.setup, needs.setupAmounts, begin, finish) == begin) {
            setupStart[lot] = begin;
            setupEnd[lot] = finish;
        }
        resources.take(needs.setup, needs.setupAmounts, setupStart[lot], setupEnd[lot], 1);
    }

    private long setupTicks(int lot, int onMachine, int previous, boolean remount) {
        return remount
                ? lots.remountTicks(onMachine, lots.family[lot])
                : instance.setups[onMachine].between(lots.family[previous], lots.family[lot]);
    }

    /** The earliest time, from this one on, after which all that a lot mounts is free. */
    public long mountableFrom(Claims needs, long from) {
        long time = from;
        for (int i = 0; i < needs.mounted.length; i++) {
            time = resources.freeForGood(needs.mounted[i], time, needs.mountedAmounts[i]);
        }
        return time;
    }

    private boolean mustRemount(int lot, Claims needs, int previous) {
        Claims earlier = mountedBefore(lot, needs, previous);
        long since = previous < lots.count ? end[previous] : 0;
        for (int i = 0; earlier != null && i < needs.mounted.length; i++) {
            long kept = Math.min(needs.mountedAmounts[i], earlier.mountedAmountOf(needs.mounted[i]));
            if (kept > 0 && resources.freeForGood(needs.mounted[i], since, kept) > since) {
                return true;
            }
        }
        return false;
    }

    /** A machine that starts in the lot's product has all that the lot mounts, from time 0. */
    private @Nullable Claims mountedBefore(int lot, Claims needs, int previous) {
        if (previous < lots.count) {
            return claims[previous];
        }
        String initial = instance.problem.machines().get(previous - lots.count).initialProduct();
        return instance.problem.jobs().get(lots.jobOf(lot)).product().equals(initial) ? needs : null;
    }

    private void mount(int lot, int previous) {
        Claims needs = claims[lot];
        for (int resource : needs.mounted) {
            resources.setFreeFrom(resource, ResourceState.OPEN);
        }
        if (lots.resources.mountsShare) {
            Claims earlier = remounted[lot] ? null : mountedBefore(lot, needs, previous);
            keptFrom[lot] = earlier == null ? needs : earlier;
            keptSince[lot] = earlier == null ? setupStart[lot] : previous < lots.count ? end[previous] : 0;
            keep(lot, 1);
            resources.take(needs.mounted, needs.mountedAmounts, setupStart[lot], ResourceState.OPEN, 1);
        }
    }

    /** Takes, or gives back, what stays on the machine until the lot's setup starts. */
    private void keep(int lot, int sign) {
        Claims needs = claims[lot];
        for (int i = 0; lots.resources.mountsShare && i < needs.mounted.length; i++) {
            long kept = Math.min(needs.mountedAmounts[i], keptFrom[lot].mountedAmountOf(needs.mounted[i]));
            resources.take(needs.mounted[i], keptSince[lot], setupStart[lot], sign * kept);
        }
    }

    private long opening(WorkClock clock, long time) {
        return lots.sharesClock ? time : clock.startOf(clock.workBy(time));
    }

    private long finish(WorkClock clock, long from, long work) {
        return lots.sharesClock ? from + work : clock.endOf(clock.workBy(from) + work);
    }
}
