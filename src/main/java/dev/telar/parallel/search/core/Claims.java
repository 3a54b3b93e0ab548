package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.TaskNeeds;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** A {@link TaskNeeds} as arrays, with resources numbered by {@link SharedResources}. Equal needs share an object. */
public final class Claims {
    /** Every resource that the task holds at some time. */
    final int[] all;

    final int[] mounted;
    final long[] mountedAmounts;
    final int[] setup;
    final long[] setupAmounts;

    /** What must be free for the setup: its own amounts, and what the task mounts of the same resources. */
    final long[] setupRoom;

    final int[] run;
    final long[] runAmounts;
    final WorkClock setupClock;
    final WorkClock runClock;

    Claims(TaskNeeds needs, IntUnaryOperator numberOf, Function<Calendar, WorkClock> clockOf) {
        mounted = resources(needs.mounted(), numberOf);
        mountedAmounts = amounts(needs.mounted());
        setup = resources(needs.setup(), numberOf);
        setupAmounts = amounts(needs.setup());
        setupRoom = needs.setup().stream()
                .mapToLong(used -> used.millionths() + needs.amountOf(used.resource(), Need.Use.MOUNTED))
                .toArray();
        run = resources(needs.run(), numberOf);
        runAmounts = amounts(needs.run());
        all = Stream.of(mounted, setup, run)
                .flatMapToInt(Arrays::stream)
                .distinct()
                .toArray();
        setupClock = clockOf.apply(needs.setupCalendar());
        runClock = clockOf.apply(needs.runCalendar());
    }

    /** One of the resources that the task mounts, or -1. */
    public int firstMounted() {
        return mounted.length == 0 ? -1 : mounted[0];
    }

    long mountedAmountOf(int resource) {
        for (int i = 0; i < mounted.length; i++) {
            if (mounted[i] == resource) {
                return mountedAmounts[i];
            }
        }
        return 0;
    }

    private static int[] resources(List<TaskNeeds.Amount> amounts, IntUnaryOperator numberOf) {
        return amounts.stream()
                .mapToInt(TaskNeeds.Amount::resource)
                .map(numberOf)
                .toArray();
    }

    private static long[] amounts(List<TaskNeeds.Amount> amounts) {
        return amounts.stream().mapToLong(TaskNeeds.Amount::millionths).toArray();
    }
}
