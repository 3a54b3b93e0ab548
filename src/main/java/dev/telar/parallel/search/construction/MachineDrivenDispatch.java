package dev.telar.parallel.search.construction;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.LotList;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.search.KeyedHeap;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One run of dispatching in a coupled plant. The machine that is free first picks the lot with the best {@link Urgency}
 * among those that have arrived, and the lot goes to the machine that ends it first. Pinned lots are placed as soon as
 * they can be. Kept lots stay on their machines and in their order, and compete with the others there.
 */
final class MachineDrivenDispatch {
    /**
     * A machine looks at so many of its waiting lots in a whole run, but never at fewer than the least for one pick.
     */
    private static final int LOOKS = 1_000_000;

    private static final int MIN_LOOKS = 32;

    private final Urgency urgency;
    private final Urgency.Scales scales;
    private final CoupledLots lots;
    private final SerialGenerator generator;
    private final int looks;

    /** Lots whose predecessors are placed, by arrival; and by machine, those of them that have arrived. */
    private final KeyedHeap arriving = new KeyedHeap();

    private final KeyedHeap[] waiting;

    /**
     * By lot: its option, which is -1 until it is chosen, and the kept or pinned lot that must come after it, or -1.
     */
    private final int[] option;

    private final int[] fixedNext;
    private final int[] waitingFor;
    private final long[] quantity;
    private final boolean[] placed;
    private final int[] order;
    private int size;

    /** By machine: its last lot, and how many of its pinned lots are still to come. */
    private final int[] last;

    private final int[] pinsLeft;
    private final ObjectiveValues values;
    private long forbiddenChangeovers;

    MachineDrivenDispatch(Urgency urgency, Queues kept, Urgency.Scales scales) {
        this.urgency = urgency;
        this.scales = scales;
        lots = urgency.lots;
        generator = new SerialGenerator(lots);
        looks = Math.max(MIN_LOOKS, LOOKS / Math.max(1, lots.count));
        int machines = lots.instance.machines;
        waiting = Stream.generate(KeyedHeap::new).limit(machines).toArray(KeyedHeap[]::new);
        option = IntStream.generate(() -> -1).limit(lots.count).toArray();
        fixedNext = option.clone();
        waitingFor =
                Arrays.stream(lots.before).mapToInt(before -> before.length).toArray();
        quantity = IntStream.range(0, lots.count).mapToLong(kept::quantity).toArray();
        placed = new boolean[lots.count];
        order = new int[lots.count];
        last = IntStream.range(0, machines).map(lots::head).toArray();
        pinsLeft =
                Arrays.stream(lots.pins.queues).mapToInt(queue -> queue.length).toArray();
        values = lots.instance.pinnedValues.forObjectiveAnd();
        IntStream.range(0, machines).forEach(machine -> fix(kept, machine));
        IntStream.range(0, lots.count).filter(lot -> waitingFor[lot] == 0).forEach(this::announce);
        run();
    }

    /** It is not if the pinned or kept lots wait for each other in a cycle. */
    boolean isComplete() {
        return size == lots.count;
    }

    int stuckPinnedJob() {
        return lots.jobOf(IntStream.range(0, lots.count)
                .filter(lot -> !placed[lot] && lots.pins.isPinned(lot))
                .findFirst()
                .orElseThrow());
    }

    /** Forbidden changeovers, and then the cost. */
    long[] ranking() {
        return new long[] {forbiddenChangeovers, lots.instance.objective.of(values)};
    }

    LotList list() {
        return new LotList(lots, order, option, quantity);
    }

    private void fix(Queues kept, int machine) {
        IntStream others = IntStream.range(0, kept.size(machine))
                .map(position -> kept.lotAt(machine, position))
                .filter(lot -> quantity[lot] > 0 && !lots.pins.isPinned(lot));
        int[] queue = IntStream.concat(Arrays.stream(lots.pins.queues[machine]), others)
                .toArray();
        for (int i = 0; i < queue.length; i++) {
            option[queue[i]] = lots.option(queue[i], machine);
            if (i > 0) {
                fixedNext[queue[i - 1]] = queue[i];
                waitingFor[queue[i]]++;
            }
        }
    }

    private void run() {
        long now = Long.MIN_VALUE;
        for (int machine = -1; machine >= 0 || !arriving.isEmpty(); machine = firstFree()) {
            now = Math.max(now, machine >= 0 ? generator.end[last[machine]] : arriving.leastKey());
            if (arriving.isEmpty() || arriving.leastKey() > now) {
                pickFor(machine, now);
            }
            while (!arriving.isEmpty() && arriving.leastKey() <= now) {
                admit(arriving.removeLeast());
            }
        }
        for (int job = 0; job < lots.instance.jobs && isComplete(); job++) {
            values.addJob(job, lots.wallEnd(generator.completion(job)));
        }
    }

    /** The machine that is free first among those that have lots waiting and may take one; or -1. */
    private int firstFree() {
        int first = -1;
        for (int machine = 0; machine < last.length; machine++) {
            if (!waiting[machine].isEmpty()
                    && pinsLeft[machine] == 0
                    && (first < 0 || generator.end[last[machine]] < generator.end[last[first]])) {
                first = machine;
            }
        }
        return first;
    }

    private void announce(int lot) {
        generator.assign(lot, Math.max(0, option[lot]), quantity[lot]);
        boolean atOnce = quantity[lot] == 0 || lots.pins.isPinned(lot);
        arriving.add(lot, atOnce ? lots.pins.precedence(lot) : generator.arrival(lot));
    }

    private void admit(int lot) {
        if (quantity[lot] == 0 || lots.pins.isPinned(lot)) {
            place(lot, 0);
            return;
        }
        for (int each = 0; each < lots.machines[lot].length; each++) {
            if (option[lot] < 0 || option[lot] == each) {
                waiting[lots.machines[lot][each]].add(lot, urgency.rank(lot));
            }
        }
    }

    private void pickFor(int machine, long now) {
        KeyedHeap candidates = waiting[machine];
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < Math.min(looks, candidates.size()); ) {
            int lot = candidates.itemAt(place);
            if (placed[lot]) {
                candidates.removeAt(place);
                continue;
            }
            int here = lots.option(lot, machine);
            long ready = Math.max(now, generator.freeIfPlaced(lot, here, last[machine]));
            long busy = generator.setupIfPlaced(lot, here, last[machine]) + lots.duration(lot, here, quantity[lot]);
            double index = generator.isForbidden(lot, machine, last[machine])
                    ? Double.MAX_VALUE
                    : urgency.index(lot, now, ready - now + busy - urgency.shortest[lot], scales);
            if (index < least) {
                least = index;
                best = lot;
            }
            place++;
        }
        if (best >= 0) {
            place(best, option[best] >= 0 ? option[best] : quickestOption(best));
        }
    }

    /**
     * The time that a lot takes counts twice, so that it does not go to a slow machine or a long setup for a small
     * gain.
     */
    private int quickestOption(int lot) {
        long arrival = generator.arrival(lot);
        int best = -1;
        long least = Long.MAX_VALUE;
        for (int each = 0; each < lots.machines[lot].length; each++) {
            int machine = lots.machines[lot][each];
            long setup = generator.setupIfPlaced(lot, each, last[machine]);
            long duration = lots.duration(lot, each, quantity[lot]);
            long start = Math.max(
                    arrival, generator.finishOn(machine, generator.freeIfPlaced(lot, each, last[machine]), setup));
            long end = generator.finishOn(machine, start, duration)
                    + setup
                    + duration
                    + (generator.isForbidden(lot, machine, last[machine]) ? Instance.NO_DUE : 0);
            if (pinsLeft[machine] == 0 && end < least) {
                least = end;
                best = each;
            }
        }
        return best;
    }

    private void place(int lot, int chosen) {
        option[lot] = chosen;
        placed[lot] = true;
        order[size++] = lot;
        if (quantity[lot] > 0) {
            int machine = lots.machines[lot][chosen];
            generator.assign(lot, chosen, quantity[lot]);
            generator.place(lot, last[machine]);
            values.addLot(generator.setup[lot], generator.duration[lot], 1);
            forbiddenChangeovers += generator.isForbidden(lot, machine, last[machine]) ? 1 : 0;
            pinsLeft[machine] -= lots.pins.isPinned(lot) ? 1 : 0;
            last[machine] = lot;
        }
        Arrays.stream(lots.after[lot]).forEach(this::release);
        if (fixedNext[lot] >= 0) {
            release(fixedNext[lot]);
        }
    }

    private void release(int lot) {
        if (--waitingFor[lot] == 0) {
            announce(lot);
        }
    }
}
