package dev.telar.parallel.search.core;

import dev.telar.parallel.model.Calendar;
import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.ResourceRule;
import dev.telar.parallel.model.RouteRule;
import dev.telar.parallel.model.TaskNeeds;
import dev.telar.parallel.search.core.resources.SharedResources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The lots of a problem whose machines depend on each other, compiled to arrays: where each may run, what it holds
 * there, and which lots it waits for. The numbers from {@link #count} on stand for the machines before their first
 * lots.
 *
 * <p>Times here are <em>plant times</em>. If all machines and resources keep the same hours, plant time is their
 * working clock, on which durations simply add up. Otherwise it is the wall clock.
 */
public final class CoupledLots {
    private static final int[] NO_LOTS = {};

    public final Instance instance;
    public final int count;
    public final LotPins pins;
    public final SharedResources resources;

    /** By lot: the machines that may run it, in rising order. */
    public final int[][] machines;

    /** By lot: the lots of the step before it, or of the jobs that precede it; and the reverse. */
    public final int[][] before;

    public final int[][] after;

    /** By lot: its job's release in plant time. */
    public final long[] release;

    /** By lot or head: its setup family. */
    public final int[] family;

    /** Whether a pin or a forbidden changeover keeps some lot from following some other. */
    public final boolean restrictsOrder;

    /** Whether some lot takes no time on some machine. */
    public final boolean hasInstantLots;

    /** By lot, for each lot in {@link #before}: the wall-clock ticks that a precedence puts between the two. */
    final long[][] lags;

    /** Whether plant time is the working clock that all machines share. */
    final boolean sharesClock;

    /** By lot, for each of its machines. Only the steps of routes have ticks and waits. */
    private final Claims[][] claims;

    private final long[][] ticks;
    private final long[][] waits;
    private final boolean[] endsJob;

    /** By machine and family; -1 until it is first asked for. Machines with the same setups share a row. */
    private final long[][] remounts;

    private CoupledLots(Instance instance) {
        this.instance = instance;
        count = instance.lots.count;
        pins = new LotPins(instance);
        machines = new int[count][];
        ticks = new long[count][0];
        waits = new long[count][0];
        claims = new Claims[count][];
        before = new int[count][];
        lags = new long[count][];
        endsJob = new boolean[count];
        Map<List<Integer>, int[]> machineSets = new HashMap<>();
        IntStream.range(0, count).forEach(lot -> compile(lot, machineSets));
        after = reversed(before);
        restrictsOrder = instance.features.has(Feature.PINS) || instance.features.has(Feature.FORBIDDEN_CHANGEOVERS);
        resources = claimResources();
        hasInstantLots = IntStream.range(0, count).anyMatch(lot -> shortest(lot) == 0);
        WorkClock first = instance.clock[0];
        sharesClock = (first.isAlwaysOpen() || !hasInstantLots)
                && Arrays.stream(claims)
                        .flatMap(Arrays::stream)
                        .allMatch(each -> each.setupClock == first && each.runClock == first);
        release = IntStream.range(0, count)
                .mapToLong(lot -> plantTime(instance.release[jobOf(lot)]))
                .toArray();
        family = IntStream.range(0, count + instance.machines)
                .map(lot -> lot < count ? instance.product[jobOf(lot)] : instance.start[lot - count].product)
                .toArray();
        Map<SetupTimes, long[]> rows = new HashMap<>();
        remounts = Arrays.stream(instance.setups)
                .map(setups -> rows.computeIfAbsent(
                        setups,
                        unseen -> LongStream.generate(() -> -1)
                                .limit(instance.problem.setupRule().empty() + 1L)
                                .toArray()))
                .toArray(long[][]::new);
    }

    public static CoupledLots of(Instance instance) {
        return instance.derived(CoupledLots.class, CoupledLots::new);
    }

    /** The number that stands for a machine before its first lot. */
    public int head(int machine) {
        return count + machine;
    }

    public int jobOf(int lot) {
        return instance.lots.jobOf[lot];
    }

    /** The machine's place in the lot's {@link #machines}; negative if it may not run the lot. */
    public int option(int lot, int machine) {
        return Arrays.binarySearch(machines[lot], machine);
    }

    /** The working ticks of the lot, with this quantity, on the machine of this option. */
    public long duration(int lot, int option, long quantity) {
        return ticks[lot].length > 0
                ? ticks[lot][option]
                : instance.duration(jobOf(lot), machines[lot][option], quantity);
    }

    /** The least ticks that the lot takes as it first stands, or for a spare lot with its job's least quantity. */
    public long shortest(int lot) {
        long quantity = Math.max(instance.lots.wholeQuantity(lot), instance.lots.minLot[jobOf(lot)]);
        long least = Long.MAX_VALUE;
        for (int option = 0; option < machines[lot].length; option++) {
            least = Math.min(least, duration(lot, option, quantity));
        }
        return least;
    }

    public Claims claims(int lot, int option) {
        return claims[lot][option];
    }

    /** Whether the job is complete once this lot and its siblings have ended. */
    public boolean endsJob(int lot) {
        return endsJob[lot];
    }

    public long plantTime(long wall) {
        return sharesClock ? instance.clock[0].roughWorkBy(wall) : wall;
    }

    /** The wall-clock tick at which something ends that ends at this plant time. */
    public long wallEnd(long time) {
        return sharesClock ? instance.clock[0].endOf(time) : time;
    }

    /** Wall-clock ticks for each tick of plant time, on average. */
    public double wallPerPlantTick() {
        return sharesClock ? instance.clock[0].wallPerWork() : 1;
    }

    /** Ticks of plant time for each tick that the machine works, on average. */
    public double plantPerWorkTick(int machine) {
        return sharesClock ? 1 : instance.clock[machine].wallPerWork();
    }

    long wallStart(long time) {
        return sharesClock ? instance.clock[0].startOf(time) : time;
    }

    /** The wall-clock ticks that the lot waits after the step before it. */
    long waiting(int lot, int option) {
        return waits[lot].length > 0 ? waits[lot][option] : 0;
    }

    long remountTicks(int machine, int to) {
        if (remounts[machine][to] < 0) {
            remounts[machine][to] = instance.problem.setupRule().remountTicks(machine, to);
        }
        return remounts[machine][to];
    }

    private void compile(int lot, Map<List<Integer>, int[]> machineSets) {
        RouteRule routes = instance.problem.routeRule();
        int job = jobOf(lot);
        int step = instance.lots.stepOf(lot);
        endsJob[lot] = step == routes.stepCount(job) - 1;
        IntStream able = routes.hasRoute(job)
                ? Arrays.stream(routes.machines(job, step))
                : IntStream.range(0, instance.machines).filter(machine -> instance.durations.canRun(job, machine));
        machines[lot] = machineSets.computeIfAbsent(
                able.filter(machine -> pins.allows(lot, machine)).boxed().toList(),
                set -> set.stream().mapToInt(Integer::intValue).toArray());
        if (routes.hasRoute(job)) {
            ticks[lot] = new long[machines[lot].length];
            waits[lot] = new long[machines[lot].length];
            Arrays.setAll(ticks[lot], option -> routes.ticks(job, step, machines[lot][option], null));
            Arrays.setAll(waits[lot], option -> routes.waiting(job, step, machines[lot][option]));
        }
        before[lot] = step > 0 ? new int[] {lot - 1} : NO_LOTS;
        lags[lot] = new long[before[lot].length];
        if (step == 0 && !routes.predecessors(job).isEmpty()) {
            before[lot] = routes.predecessors(job).stream()
                    .flatMapToInt(link -> lastLots(link.job()))
                    .toArray();
            lags[lot] = routes.predecessors(job).stream()
                    .flatMapToLong(link -> lastLots(link.job()).mapToLong(each -> link.waiting()))
                    .toArray();
        }
    }

    private IntStream lastLots(int job) {
        int end = instance.lots.first[job + 1];
        return IntStream.range(instance.lots.firstSibling(end - 1), end);
    }

    /** Fills {@link #claims}. Lots with the same needs on the same machines share a row. */
    private SharedResources claimResources() {
        ResourceRule rule = instance.problem.resourceRule();
        Map<List<TaskNeeds>, List<Integer>> lotsByNeeds = new LinkedHashMap<>();
        Function<Integer, List<Integer>> groupOf = lot -> lotsByNeeds.computeIfAbsent(
                Arrays.stream(machines[lot])
                        .mapToObj(machine -> rule.needs(jobOf(lot), instance.lots.stepOf(lot), machine))
                        .toList(),
                unseen -> new ArrayList<>());
        // Without resources, a lot's needs depend on its machines alone.
        boolean used = rule.isUsed();
        IdentityHashMap<int[], List<Integer>> byMachines = new IdentityHashMap<>();
        IntStream.range(0, count)
                .forEach(lot -> (used
                                ? groupOf.apply(lot)
                                : byMachines.computeIfAbsent(machines[lot], unseen -> groupOf.apply(lot)))
                        .add(lot));
        SharedResources numbered = new SharedResources(
                rule, lotsByNeeds.keySet().stream().flatMap(List::stream).toList());
        Map<Calendar, WorkClock> clocks = new HashMap<>();
        IntStream.range(0, instance.machines).forEach(k -> clocks.put(instance.problem.calendar(k), instance.clock[k]));
        Map<TaskNeeds, Claims> known = new HashMap<>();
        Function<TaskNeeds, Claims> compiled =
                needs -> new Claims(needs, numbered::numberOf, hours -> clocks.computeIfAbsent(hours, WorkClock::new));
        lotsByNeeds.forEach((needs, lots) -> {
            Claims[] row = needs.stream()
                    .map(each -> known.computeIfAbsent(each, compiled))
                    .toArray(Claims[]::new);
            lots.forEach(lot -> claims[lot] = row);
        });
        return numbered;
    }

    private static int[][] reversed(int[][] arcs) {
        int[] counts = new int[arcs.length];
        Arrays.stream(arcs).flatMapToInt(Arrays::stream).forEach(lot -> counts[lot]++);
        int[][] reversed = new int[arcs.length][];
        Arrays.setAll(reversed, lot -> counts[lot] == 0 ? NO_LOTS : new int[counts[lot]]);
        for (int lot = arcs.length - 1; lot >= 0; lot--) {
            for (int other : arcs[lot]) {
                reversed[other][--counts[other]] = lot;
            }
        }
        return reversed;
    }
}
