package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.LotList;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.parallel.search.core.resources.ResourceState;
import dev.telar.search.IndexSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The part of a {@link TimedList} that moves may change, and what it costs. Its own lots are timed exactly, from the
 * last checkpoint before a trial's first change. The lots after it are not timed; they count by their
 * {@link BorderPrices}.
 */
final class Window {
    /** A lot that is off its pin counts as so many forbidden changeovers, so that no move trades one for the other. */
    private static final long OFF_PIN = 1L << 32;

    /** Positions between checkpoints are 2 to this power. */
    private static final int SPACING_BITS = 4;

    /** Lots of a window may use gaps in so many earlier steps of a resource's profile, and twice the machines more. */
    private static final int PAST_STEPS = 32;

    /** The prices are renewed after so many accepted moves. */
    private static final int ACCEPTS_PER_PRICING = 4;

    /** The state before a position, and the window's cost and the list's broken rules up to there. */
    private static final class Checkpoint {
        final int[] last;
        final ResourceState resources;
        double cost;
        long broken;

        Checkpoint(int[] last, ResourceState resources) {
            this.last = last;
            this.resources = resources;
        }

        void copy(Checkpoint other) {
            System.arraycopy(other.last, 0, last, 0, last.length);
            resources.copy(other.resources);
            cost = other.cost;
            broken = other.broken;
        }
    }

    final TimedList list;
    final DelayPrices prices;
    final BorderPrices border;
    JobCosts costs;

    /** The window's first position, and the one after its last. */
    int from;

    int to;

    /** The accepted list's cost and broken rules. */
    double cost;

    long broken;

    /** How many lots have been timed or priced. */
    long work;

    private final CoupledLots lots;
    private final SerialGenerator generator;
    private final Checkpoint now;
    private final Checkpoint empty;
    private final List<Checkpoint> checkpoints = new ArrayList<>();

    /** By machine: its first lot after the window, or the tail. */
    private final int[] firstBeyond;

    /**
     * By lot of the window: whether its end has a cost of its own, since it ends its job or a lot beyond waits for it.
     */
    private final boolean[] charged;

    /** The lots after the window whose mold was last used in it. */
    private final IndexSet awaitingMold;

    private final IndexSet splitJobs;
    private int accepts;

    Window(CoupledLots lots, JobCosts costs) {
        this.lots = lots;
        this.costs = costs;
        list = new TimedList(lots);
        generator = list.generator;
        prices = new DelayPrices(list);
        border = new BorderPrices(list);
        awaitingMold = new IndexSet(lots.count);
        empty = checkpoint(new ResourceState(lots.resources));
        now = checkpoint(generator.resources);
        checkpoints.add(checkpoint(new ResourceState(lots.resources)));
        firstBeyond = new int[lots.instance.machines];
        charged = new boolean[lots.count];
        splitJobs = new IndexSet(lots.instance.jobs);
    }

    /** Times a whole list, and returns its broken rules. No window is open afterwards. */
    long load(LotList plan) {
        list.load(plan);
        now.copy(empty);
        time(0, lots.count, true);
        for (int last : now.last) {
            list.next[last] = list.tail;
        }
        checkpoints.get(0).copy(empty);
        from = 0;
        return now.broken;
    }

    /** Opens a window, which starts no earlier than the last one since the list was loaded. */
    void open(int first, int end) {
        now.copy(checkpoints.get(0));
        time(from, first, true);
        from = first;
        to = end;
        now.resources.closePast(PAST_STEPS + 2 * now.last.length);
        now.cost = 0;
        checkpoints.get(0).copy(now);
        while (checkpoints.size() <= (to - from) >> SPACING_BITS) {
            checkpoints.add(checkpoint(new ResourceState(lots.resources)));
        }
        findBorder();
        commit(from);
        prices.renew(from, to, costs);
    }

    /** The machine's last lot before the window, or its head. */
    int lastBefore(int machine) {
        return checkpoints.get(0).last[machine];
    }

    boolean contains(int lot) {
        return list.position[lot] >= from && list.position[lot] < to;
    }

    /** Times the list's trial, and keeps it if it breaks fewer rules, or as many and costs at most so much more. */
    boolean tryChange(double tolerated) {
        int first = list.firstChanged;
        time(resume(first), to, false);
        addBorder();
        if (now.broken > broken || (now.broken == broken && now.cost > cost + tolerated)) {
            list.reject(to);
            return false;
        }
        list.accept();
        commit(first);
        if (++accepts % ACCEPTS_PER_PRICING == 0) {
            prices.renew(from, to, costs);
            work += to - from;
        }
        return true;
    }

    /**
     * The objective's values of the accepted list. Every lot must be timed, as after loading or in a window that ends
     * the list.
     */
    ObjectiveValues values() {
        ObjectiveValues values = lots.instance.pinnedValues.forObjectiveAnd();
        for (int lot = 0; lot < lots.count; lot++) {
            values.addLot(list.setup[lot], generator.duration[lot], generator.quantity[lot] > 0 ? 1 : 0);
        }
        for (int job = 0; job < lots.instance.jobs; job++) {
            values.addJob(job, lots.wallEnd(generator.completion(job)));
        }
        return values;
    }

    /** What the end of a lot of the window costs in its own job, and in the lots beyond the window that wait for it. */
    private double costOfEnd(int lot, long end) {
        double total = lots.endsJob(lot) && !sharesJob(lot) ? costs.ofJob(lots.jobOf(lot), end) : 0;
        for (int later : lots.after[lot]) {
            total += list.position[later] >= to
                    ? border.price(later, BorderPrices.JOB, generator.afterWaiting(later, 0, end))
                    : 0;
        }
        return total;
    }

    /** About what it costs in its job and in all the lots that wait for it. */
    double estimateOfEnd(int lot, long end) {
        double total = costOfEnd(lot, end);
        for (int later : lots.after[lot]) {
            total += list.position[later] < to ? prices.ofArrival(later, end) : 0;
        }
        return total;
    }

    /** About what it costs if a lot's machine is set up for it at this time. */
    double estimateOfReady(int lot, long time) {
        return list.position[lot] < to
                ? prices.ofMachineReady(lot, time)
                : border.price(lot, BorderPrices.MACHINE, time);
    }

    private boolean sharesJob(int lot) {
        return lots.instance.lots.siblingCount(lot) > 1;
    }

    private Checkpoint checkpoint(ResourceState resources) {
        return new Checkpoint(
                IntStream.range(0, lots.instance.machines).map(lots::head).toArray(), resources);
    }

    private void findBorder() {
        Arrays.fill(firstBeyond, list.tail);
        for (int at = to, found = 0; at < lots.count && found < firstBeyond.length; at++) {
            int lot = list.order[at];
            if (generator.quantity[lot] > 0 && firstBeyond[generator.machine[lot]] == list.tail) {
                firstBeyond[generator.machine[lot]] = lot;
                found++;
            }
        }
        awaitingMold.clear();
        for (int at = to; at < Math.min(lots.count, 2 * to - from); at++) {
            int lot = list.order[at];
            if (border.moldFrom[lot] >= 0 && contains(border.moldFrom[lot])) {
                awaitingMold.add(lot);
            }
        }
        splitJobs.clear();
        for (int at = from; at < to; at++) {
            int lot = list.order[at];
            charged[lot] = lots.endsJob(lot);
            for (int later : lots.after[lot]) {
                charged[lot] |= list.position[later] >= to;
            }
            if (sharesJob(lot)) {
                splitJobs.add(lots.jobOf(lot));
            }
        }
    }

    /** Goes back to the last checkpoint up to a position, and returns the position of that. */
    private int resume(int position) {
        int index = (position - from) >> SPACING_BITS;
        now.copy(checkpoints.get(index));
        return from + (index << SPACING_BITS);
    }

    /** Times the accepted list from a position on, and keeps its times, queues and checkpoints. */
    private void commit(int first) {
        for (int at = resume(first); at < to; at += 1 << SPACING_BITS) {
            checkpoints.get((at - from) >> SPACING_BITS).copy(now);
            time(at, Math.min(to, at + (1 << SPACING_BITS)), true);
        }
        addBorder();
        cost = now.cost;
        broken = now.broken;
        for (int machine = 0; machine < firstBeyond.length; machine++) {
            list.next[now.last[machine]] = firstBeyond[machine];
            list.previous[firstBeyond[machine]] = now.last[machine];
        }
    }

    private void time(int first, int end, boolean accepted) {
        int[] last = now.last;
        double total = now.cost;
        for (int at = first; at < end; at++) {
            int lot = list.order[at];
            if (generator.quantity[lot] == 0) {
                generator.end[lot] = SerialGenerator.UNTIMED;
                list.end[lot] = accepted ? SerialGenerator.UNTIMED : list.end[lot];
                continue;
            }
            int machine = generator.machine[lot];
            int previous = last[machine];
            generator.place(lot, previous);
            last[machine] = lot;
            total += costs.ofLot(generator.setup[lot], generator.duration[lot]);
            if (charged[lot]) {
                total += costOfEnd(lot, generator.end[lot]);
            }
            if (lots.restrictsOrder) {
                now.broken += brokenBy(lot, machine, previous);
            }
            if (accepted) {
                list.acceptTimes(lot, previous);
            }
        }
        now.cost = total;
        work += end - first;
    }

    private long brokenBy(int lot, int machine, int previous) {
        return (lots.pins.mayFollow(lot, previous) ? 0 : OFF_PIN)
                + (generator.isForbidden(lot, machine, previous) ? 1 : 0);
    }

    /** Adds what is known only once all the window's lots are timed. */
    private void addBorder() {
        for (int machine = 0; machine < firstBeyond.length && to < lots.count; machine++) {
            int lot = firstBeyond[machine];
            if (lot != list.tail) {
                int previous = now.last[machine];
                long setup = generator.setupIfPlaced(lot, list.option[lot], previous);
                long ready =
                        generator.finishOn(machine, generator.freeIfPlaced(lot, list.option[lot], previous), setup);
                now.cost +=
                        costs.ofLot(setup, generator.duration[lot]) + border.price(lot, BorderPrices.MACHINE, ready);
                now.broken += lots.restrictsOrder ? brokenBy(lot, machine, previous) : 0;
            }
        }
        for (int i = 0; i < awaitingMold.size(); i++) {
            int lot = awaitingMold.get(i);
            now.cost += border.price(
                    lot,
                    BorderPrices.MOLD,
                    generator.mountableFrom(lots.claims(lot, list.option[lot]), 0) + list.setup[lot]);
        }
        for (int i = 0; i < splitJobs.size(); i++) {
            now.cost += costs.ofJob(splitJobs.get(i), generator.completion(splitJobs.get(i)));
        }
        now.cost += costs.ofMaxima(generator);
    }
}
