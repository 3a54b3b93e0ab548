package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The holds of the tasks that the {@link Timetable} has timed so far, and the earliest room between them. What is
 * mounted is held without end until its run is timed, and so is what stays on a machine until the next setup is.
 */
final class Bookings {

    private static final long NEVER = Calendar.NEVER;

    private final List<ResourceProfile> profiles = new ArrayList<>();

    /** By resource: the tasks for which it stays on a machine. */
    private final List<Set<Slot>> stayingFor = new ArrayList<>();

    private TaskNeeds.Amount lacking = new TaskNeeds.Amount(0, 0);

    Bookings(ResourceRule resources) {
        for (int resource = 0; resource < resources.ids().size(); resource++) {
            profiles.add(new ResourceProfile(resources.capacity(resource)));
            stayingFor.add(new LinkedHashSet<>());
        }
    }

    /** After a booking has failed: the resource, and how much of it the holds without an end would have to give up. */
    TaskNeeds.Amount lacking() {
        return lacking;
    }

    Set<Slot> stayingFor(int resource) {
        return stayingFor.get(resource);
    }

    /** Keeps on the machine what the task can take over, if there is room for that. */
    boolean bookStay(Slot slot, long since) {
        List<TaskNeeds.Amount> staying = slot.remount ? List.of() : slot.queued.staying();
        if (clearFrom(staying, since, NEVER, List.of()) > since) {
            return false;
        }
        slot.staying = staying;
        slot.stayingSince = since;
        holdStay(slot, 1);
        return true;
    }

    void cancelStay(Slot slot) {
        holdStay(slot, -1);
        slot.staying = List.of();
    }

    /**
     * Times the setup at the first room from a tick on, and fails if there is none before some hold without an end has
     * ended. If the run follows at once, what is mounted needs room only until that ends, and so may fit into a gap.
     */
    boolean bookSetup(Slot slot, long ready, boolean runFollows) {
        TaskNeeds needs = slot.needs();
        long setup = slot.setup();
        holdStay(slot, -1);
        long from = setup == 0 ? Math.max(ready, runFollows ? slot.startAfter(ready) : slot.arrival) : ready;
        while (from < NEVER) {
            slot.setupStart =
                    setup == 0 ? from : needs.setupCalendar().nextOpen(from).from();
            slot.setupEnd = needs.setupCalendar().finish(slot.setupStart, setup);
            long until =
                    runFollows && !needs.mounted().isEmpty() ? slot.endFrom(slot.startAfter(slot.setupEnd)) : NEVER;
            from = clearFrom(needs.mounted(), slot.setupStart, until, List.of());
            if (from == slot.setupStart) {
                from = clearFrom(needs.setup(), slot.setupStart, slot.setupEnd, needs.mounted());
            }
            if (from == slot.setupStart) {
                slot.mountedUntil = until;
                holdSetup(slot, 1);
                return true;
            }
        }
        holdStay(slot, 1);
        return false;
    }

    void cancelSetup(Slot slot) {
        holdSetup(slot, -1);
        holdStay(slot, 1);
    }

    /** Times the run at the first room after its setup and arrival, and fails as {@link #bookSetup} does. */
    boolean bookRun(Slot slot) {
        for (long from = slot.setupEnd; from < NEVER; ) {
            slot.start = slot.startAfter(from);
            slot.end = slot.endFrom(slot.start);
            from = clearFrom(slot.needs().run(), slot.start, slot.end, List.of());
            if (from == slot.start) {
                hold(slot.needs().run(), slot.start, slot.end, 1);
                hold(slot.needs().mounted(), slot.end, slot.mountedUntil, -1);
                return true;
            }
        }
        return false;
    }

    /** Moves a setup up to its run, if there is room, so that nothing is mounted sooner than it must be. */
    void delaySetup(Slot slot, Calendar machine) {
        TaskNeeds needs = slot.needs();
        long setup = slot.setup();
        long latest = needs.setupCalendar().latestStart(slot.setupStart, slot.start, setup);
        long end = needs.setupCalendar().finish(latest, setup);
        hold(needs.setup(), slot.setupStart, slot.setupEnd, -1);
        if (clearFrom(needs.setup(), latest, end, List.of()) == latest) {
            slot.setupStart = latest;
            slot.setupEnd = end;
        }
        hold(needs.setup(), slot.setupStart, slot.setupEnd, 1);
        // Closed time before the run counts as part of the setup, unless that would hold a resource for longer.
        if (needs.setup().isEmpty() && machine.worked(slot.setupEnd, slot.start) == 0) {
            slot.setupEnd = slot.start;
        }
    }

    private void holdSetup(Slot slot, int sign) {
        hold(slot.staying, slot.stayingSince, slot.setupStart, sign);
        hold(slot.needs().setup(), slot.setupStart, slot.setupEnd, sign);
        hold(slot.needs().mounted(), slot.setupStart, slot.mountedUntil, sign);
    }

    private void holdStay(Slot slot, int sign) {
        hold(slot.staying, slot.stayingSince, NEVER, sign);
        for (TaskNeeds.Amount amount : slot.staying) {
            if (sign > 0) {
                stayingFor(amount.resource()).add(slot);
            } else {
                stayingFor(amount.resource()).remove(slot);
            }
        }
    }

    private void hold(List<TaskNeeds.Amount> amounts, long from, long to, int sign) {
        amounts.forEach(amount -> profiles.get(amount.resource()).add(from, to, sign * amount.millionths()));
    }

    /** {@code from}, if the amounts fit on top of those beside them; otherwise the next tick that is worth trying. */
    private long clearFrom(List<TaskNeeds.Amount> amounts, long from, long to, List<TaskNeeds.Amount> beside) {
        for (TaskNeeds.Amount amount : amounts) {
            long wanted = amount.millionths();
            for (TaskNeeds.Amount other : beside) {
                wanted += other.resource() == amount.resource() ? other.millionths() : 0;
            }
            ResourceProfile profile = profiles.get(amount.resource());
            long clear = profile.clearFrom(from, to, wanted);
            if (clear > from) {
                lacking = new TaskNeeds.Amount(amount.resource(), wanted - profile.freeInTheEnd());
                return clear;
            }
        }
        return from;
    }
}
