package dev.telar.parallel.search.core.resources;

import java.util.Arrays;

/**
 * What the lots that have been timed so far hold of every resource. A resource that is only ever mounted, on one
 * machine at a time, needs just the time from which it is free. Any other has a {@link ResourceProfile}.
 */
public final class ResourceState {
    /** The end of a hold whose lot has been set up and has not yet run. */
    public static final long OPEN = Long.MAX_VALUE / 8;

    /** Resources below this number have a profile. */
    private final int profiled;

    private final ResourceProfile[] profiles;
    private final long[] freeFrom;

    public ResourceState(SharedResources resources) {
        profiled = resources.profiled;
        profiles = new ResourceProfile[profiled];
        Arrays.setAll(profiles, resource -> new ResourceProfile(resources.capacity[resource]));
        freeFrom = new long[resources.capacity.length];
    }

    public void copy(ResourceState other) {
        System.arraycopy(other.freeFrom, 0, freeFrom, 0, freeFrom.length);
        for (int resource = 0; resource < profiled; resource++) {
            profiles[resource].copy(other.profiles[resource]);
        }
    }

    /** Makes copies cheap, at the price that no lot can use a gap before a profile's last so many steps. */
    public void closePast(int steps) {
        for (ResourceProfile profile : profiles) {
            profile.closePast(steps);
        }
    }

    /** The earliest time, no sooner than {@code from}, after which the amount is always free. */
    public long freeForGood(int resource, long from, long amount) {
        return resource < profiled ? profiles[resource].freeForGood(from, amount) : Math.max(from, freeFrom[resource]);
    }

    /** {@code start} if all the amounts are free until {@code end}; otherwise a later time to try. */
    public long afterShortage(int[] resources, long[] amounts, long start, long end) {
        long next = start;
        for (int i = 0; i < resources.length && next == start; i++) {
            next = profiles[resources[i]].afterShortage(start, end, amounts[i]);
        }
        return next;
    }

    /** Takes the amounts, or with a sign of -1 gives them back. It leaves a resource without a profile as it is. */
    public void take(int[] resources, long[] amounts, long start, long end, int sign) {
        for (int i = 0; i < resources.length; i++) {
            take(resources[i], start, end, sign * amounts[i]);
        }
    }

    public void take(int resource, long start, long end, long amount) {
        if (resource < profiled) {
            profiles[resource].take(start, end, amount);
        }
    }

    /** Only a resource without a profile goes by this. */
    public void setFreeFrom(int resource, long time) {
        freeFrom[resource] = time;
    }
}
