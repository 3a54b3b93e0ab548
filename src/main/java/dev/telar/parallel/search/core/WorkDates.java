package dev.telar.parallel.search.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongBiFunction;

/**
 * One instant for each job, on each machine's working clock. Plants have few distinct dates, so the tables are small.
 */
public final class WorkDates {

    private final int[] dateOf;
    private final long[][] work;

    /** {@code convert} puts a wall-clock tick on a working clock. */
    WorkDates(long[] ticks, WorkClock[] clocks, ToLongBiFunction<WorkClock, Long> convert) {
        Map<Long, Integer> numbers = new LinkedHashMap<>();
        dateOf = Arrays.stream(ticks)
                .mapToInt(tick -> numbers.computeIfAbsent(tick, unseen -> numbers.size()))
                .toArray();
        Map<WorkClock, long[]> tables = new HashMap<>();
        work = Arrays.stream(clocks)
                .map(clock -> tables.computeIfAbsent(
                        clock,
                        same -> numbers.keySet().stream()
                                .mapToLong(tick -> convert.applyAsLong(clock, tick))
                                .toArray()))
                .toArray(long[][]::new);
    }

    public long on(int machine, int job) {
        return work[machine][dateOf[job]];
    }
}
