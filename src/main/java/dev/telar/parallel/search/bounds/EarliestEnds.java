package dev.telar.parallel.search.bounds;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.parallel.search.pricing.EntrySetups;
import dev.telar.parallel.search.pricing.Prices;

/** When each job could be complete if it had the plant to itself. */
public final class EarliestEnds {

    private EarliestEnds() {}

    public static long[] of(Instance instance) {
        EntrySetups entries = DualPricing.of(instance).entries;
        long[] ends = new long[instance.jobs];
        for (int job : instance.freeJobs) {
            long end = Long.MAX_VALUE;
            for (int k = 0; k < instance.machines; k++) {
                if (instance.durations.canRun(job, k)) {
                    long work = earliestStart(instance, entries, job, k) + instance.durations.of(job, k);
                    end = Math.min(end, instance.clock[k].endOf(work));
                }
            }
            ends[job] = Math.max(
                    instance.release[job],
                    instance.lots.countOf(job) > 1 ? earliestIfSplit(instance, entries, job) : end);
        }
        return ends;
    }

    private static long earliestStart(Instance instance, EntrySetups entries, int job, int machine) {
        return Math.max(
                instance.start[machine].work + entries.least(job, machine), instance.releaseWork.on(machine, job));
    }

    /** When the job would be done if every able machine worked on it from its earliest start. */
    private static long earliestIfSplit(Instance instance, EntrySetups entries, int job) {

        long smallestLot = Long.MAX_VALUE;
        double speed = 0;
        long opening = Long.MAX_VALUE;
        for (int k = 0; k < instance.machines; k++) {
            if (instance.durations.canRun(job, k)) {
                long start = earliestStart(instance, entries, job, k);
                long lotEnd = instance.clock[k].endOf(start + instance.duration(job, k, instance.lots.minLot[job]));
                smallestLot = Math.min(smallestLot, lotEnd);
                opening = Math.min(opening, instance.clock[k].endOf(start));
                speed += 1 / instance.durations.unrounded(job, k);
            }
        }
        return Math.max(smallestLot, opening + (long) Math.ceil(Prices.lessRoundingError(1 / speed, 1)));
    }
}
