package dev.telar.parallel.search;

import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineState;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.core.SetupTimes;

/**
 * Prefix and suffix summaries of one queue, from which its maximum lateness with one more lot at any place follows in
 * constant time. Lateness is measured on the machine's working clock. If the objective has no due dates, every job is
 * due at 0.
 */
final class LatenessProfile {

    private static final long NEVER_LATE = -Instance.NO_DUE;

    /** What {@link #tryLot} found: the place, the machine's maximum lateness then, and the work that it adds. */
    int bestPosition;

    long lateness;
    long addedWork;

    private final Instance instance;
    private final int machine;
    private final SetupTimes setups;
    private final boolean dated;
    private int size;
    /**
     * By rank among the lots that are not empty: its position in the queue, its product, release, duration and due
     * date.
     */
    private int[] position = new int[0];

    private int[] product = new int[0];
    private long[] release = new long[0];
    private long[] duration = new long[0];
    private long[] due = new long[0];
    /** Before that lot: when the machine is free, and the maximum lateness so far. */
    private long[] free = new long[0];

    private long[] head = new long[0];
    /** If that lot starts at s, the maximum lateness from it on is max(s + latenessOffset, latenessFloor). */
    private long[] latenessOffset = new long[0];

    private long[] latenessFloor = new long[0];

    LatenessProfile(Instance instance, int machine) {
        this.instance = instance;
        this.machine = machine;
        setups = instance.setups[machine];
        dated = instance.objective.usesDueDates();
    }

    void renew(Schedule plan) {
        makeRoom(plan.size(machine) + 1);
        MachineState start = instance.start[machine];
        free[0] = start.work;
        head[0] = NEVER_LATE;
        if (instance.pinned[machine].length > 0) {
            head[0] = dated
                    ? (long) (Math.max(NEVER_LATE, instance.pinnedMaximum(Term.MAX_LATENESS, machine))
                            / instance.clock[machine].wallPerWork())
                    : start.work;
        }
        size = 0;
        for (int at = 0; at < plan.size(machine); at++) {
            int lot = plan.lotAt(machine, at);
            int job = plan.jobOf(lot);
            if (plan.quantity(lot) > 0) {
                position[size] = at;
                product[size] = instance.product[job];
                release[size] = instance.releaseWork.on(machine, job);

                duration[size] = Math.max(0, instance.duration(job, machine, plan.quantity(lot)));
                due[size] = due(job);
                free[size + 1] = instance.startAfter(
                                free[size], setups.between(productBefore(size), product[size]), release[size])
                        + duration[size];
                head[size + 1] = Math.max(head[size], free[size + 1] - due[size]);
                size++;
            }
        }
        position[size] = plan.size(machine);
        sumTails();
    }

    /** Finds a lot's best place. Ties go to the least added work, and then to the latest place. */
    void tryLot(int job, long quantity) {
        long work = instance.duration(job, machine, quantity);
        long released = instance.releaseWork.on(machine, job);
        long dueAt = due(job);
        int own = instance.product[job];
        lateness = Long.MAX_VALUE;
        for (int i = 0; i <= size && head[i] <= lateness; i++) {
            long setup = setups.into(own, productBefore(i));
            long end = instance.startAfter(free[i], setup, released) + work;
            long late = Math.max(head[i], end - dueAt);
            long added = setup + work;
            if (i < size) {
                long onward = setups.between(own, product[i]);
                late = Math.max(
                        late,
                        Math.max(instance.startAfter(end, onward, release[i]) + latenessOffset[i], latenessFloor[i]));
                added += onward - setups.between(productBefore(i), product[i]);
            }
            if (late < lateness || (late == lateness && added <= addedWork)) {
                lateness = late;
                addedWork = added;
                bestPosition = position[i];
            }
        }
    }

    private void sumTails() {
        for (int i = size - 1; i >= 0; i--) {
            latenessOffset[i] = duration[i] - due[i];
            latenessFloor[i] = NEVER_LATE;
            if (i + 1 < size) {
                long setup = setups.between(product[i], product[i + 1]);
                latenessOffset[i] = Math.max(latenessOffset[i], duration[i] + setup + latenessOffset[i + 1]);
                latenessFloor[i] = Math.max(
                        latenessFloor[i + 1],
                        instance.startAfter(NEVER_LATE, setup, release[i + 1]) + latenessOffset[i + 1]);
            }
        }
    }

    private int productBefore(int rank) {
        return rank == 0 ? instance.start[machine].product : product[rank - 1];
    }

    private long due(int job) {
        return dated ? instance.dueWork.on(machine, job) : 0;
    }

    private void makeRoom(int places) {
        if (places > free.length) {
            position = new int[2 * places];
            product = new int[2 * places];
            release = new long[2 * places];
            duration = new long[2 * places];
            due = new long[2 * places];
            free = new long[2 * places];
            head = new long[2 * places];
            latenessOffset = new long[2 * places];
            latenessFloor = new long[2 * places];
        }
    }
}
