package dev.telar.parallel;

import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Precedence;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The best times for given queues. It walks forward in time, and at each event lets every machine either begin its next
 * setup or run, or stay idle. The events are time 0, the end of a setup or a run, and the arrival of a task or a
 * machine. That loses no plan worth having: whatever begins at another time can begin a tick sooner, because nothing
 * was freed in between, and no term gains from a delay.
 */
final class EveryTiming {

    static final long NEVER = Long.MAX_VALUE;

    private static final long UNSET = -1;
    private static final int WEIGHT_DECIMALS = 4;

    /** The amounts that a setup or a run uses, and when it must pause. */
    record Phase(long[] amounts, List<RawRules.Stop> stops) {}

    /** A job, a step or a lot on one machine. {@code step} counts from 0, and {@code number} is the step's in files. */
    record Lot(
            int job,
            int step,
            Integer number,
            BigDecimal quantity,
            long ticks,
            long waiting,
            long remountTicks,
            long[] mounted,
            Phase setting,
            Phase running) {}

    /** A lot in its queue, with the amounts that stay on the machine until its setup. */
    record Entry(Lot lot, long setup, boolean remount, long[] staying) {}

    /** What all queues of one problem share. Weights are in ten-thousandths. */
    static final class Shop {

        final ParallelProblem problem;
        final long[] capacities;
        final long[] jobWeights;
        final long[] termWeights;

        Shop(ParallelProblem problem, long[] capacities) {
            this.problem = problem;
            this.capacities = capacities;
            jobWeights = problem.jobs().stream()
                    .mapToLong(job -> whole(job.weight()))
                    .toArray();
            termWeights = Stream.of(
                            Term.MAKESPAN,
                            Term.MAX_LATENESS,
                            Term.SETUP_TIME,
                            Term.TARDINESS,
                            Term.FLOW_TIME,
                            Term.LATE_JOBS)
                    .mapToLong(term -> whole(problem.objective().weight(term)))
                    .toArray();
        }

        private static long whole(BigDecimal weight) {
            return weight.movePointRight(WEIGHT_DECIMALS).longValueExact();
        }
    }

    /** The times of one entry, and the entries that it waits for. */
    private static final class Slot {

        Entry entry;
        int machine;
        Slot ahead;
        final List<Slot> awaited = new ArrayList<>(2);
        final List<Long> waits = new ArrayList<>(2);
        long setupStart = UNSET;
        long setupEnd = UNSET;
        long start = UNSET;
        long end = UNSET;
        long earliestEnd;
    }

    private final Shop shop;
    private final ParallelProblem problem;
    private final List<Slot> slots = new ArrayList<>();
    /** Each after those that it waits for. Some are missing if the queues deadlock. */
    private final List<Slot> ordered = new ArrayList<>();

    private final long costWithoutCapacities;
    private long best;
    private List<Task> bestTasks;

    EveryTiming(Shop shop, Entry[][] queues) {
        this.shop = shop;
        problem = shop.problem;
        for (int k = 0; k < queues.length; k++) {
            for (int place = 0; place < queues[k].length; place++) {
                Slot slot = new Slot();
                slot.entry = queues[k][place];
                slot.machine = k;
                slot.ahead = place == 0 ? null : slots.get(slots.size() - 1);
                slots.add(slot);
            }
        }
        slots.forEach(this::link);
        for (int round = 0; round < slots.size() && ordered.size() < slots.size(); round++) {
            for (Slot slot : slots) {
                if (!ordered.contains(slot)
                        && (slot.ahead == null || ordered.contains(slot.ahead))
                        && ordered.containsAll(slot.awaited)) {
                    ordered.add(slot);
                }
            }
        }
        costWithoutCapacities = ordered.size() < slots.size() ? NEVER : leastCostFrom(0);
    }

    private void link(Slot slot) {
        Lot lot = slot.entry.lot();
        for (Slot other : slots) {
            if (other.entry.lot().job() == lot.job() && other.entry.lot().step() == lot.step() - 1) {
                slot.awaited.add(other);
                slot.waits.add(lot.waiting());
            }
            for (Precedence row : problem.precedences()) {
                if (row.after().equals(job(slot).id())
                        && row.before().equals(job(other).id())) {
                    slot.awaited.add(other);
                    slot.waits.add(row.waiting());
                }
            }
        }
    }

    long costWithoutCapacities() {
        return costWithoutCapacities;
    }

    /** Whether some timing costs less than this. If so, the best one is kept. */
    boolean findBelow(long cost) {
        best = cost;
        if (costWithoutCapacities < cost) {
            decide(0, 0);
        }
        return best < cost;
    }

    long cost() {
        return best;
    }

    BigDecimal objective() {
        return problem.timeline().units(BigDecimal.valueOf(best, 2 * WEIGHT_DECIMALS));
    }

    ParallelPlan plan() {
        return new ParallelPlan(problem, bestTasks);
    }

    /** Tries beginning, and not beginning, what this slot and each later one could begin now. */
    private void decide(long now, int index) {
        if (index == slots.size()) {
            advance(now);
            return;
        }
        Slot slot = slots.get(index);
        Entry entry = slot.entry;
        if (slot.start == UNSET && nextChance(slot) <= now) {
            if (awaitsSetup(slot)) {
                slot.setupStart = now;
                slot.setupEnd = RawRules.finish(entry.lot().setting().stops(), now, entry.setup());
                decide(now, index + 1);
            } else {
                slot.start = now;
                slot.end = RawRules.finish(
                        entry.lot().running().stops(), now, entry.lot().ticks());
                if (entry.setup() == 0) {
                    slot.setupStart = now;
                    slot.setupEnd = now;
                }
                // A run of no time frees others at once, so all get another turn.
                decide(now, slot.end == now ? 0 : index + 1);
            }
            if (slot.start == UNSET || entry.setup() == 0) {
                slot.setupStart = UNSET;
                slot.setupEnd = UNSET;
            }
            slot.start = UNSET;
            slot.end = UNSET;
        }
        decide(now, index + 1);
    }

    private static boolean awaitsSetup(Slot slot) {
        return slot.setupStart == UNSET && slot.entry.setup() > 0;
    }

    /** The first tick at which the slot may begin its next phase, or NEVER while that is not yet known. */
    private long nextChance(Slot slot) {
        if (slot.ahead != null && slot.ahead.end == UNSET) {
            return NEVER;
        }
        long tick = Math.max(slot.setupEnd, slot.ahead == null ? availableFrom(slot) : slot.ahead.end);
        if (awaitsSetup(slot) && problem.setupBeforeRelease()) {
            return tick;
        }
        for (int i = 0; i < slot.awaited.size(); i++) {
            long end = slot.awaited.get(i).end;
            tick = Math.max(tick, end == UNSET ? NEVER : end + slot.waits.get(i));
        }
        return Math.max(tick, job(slot).release());
    }

    private void advance(long now) {
        if (isOverloaded(now)) {
            return;
        }
        long next = NEVER;
        boolean allBegun = true;
        for (Slot slot : slots) {
            allBegun &= slot.start != UNSET;
            long event = slot.start != UNSET ? slot.end : slot.setupEnd > now ? slot.setupEnd : nextChance(slot);
            next = event > now ? Math.min(next, event) : next;
        }
        long cost = allBegun || next != NEVER ? leastCostFrom(next) : NEVER;
        if (cost < best && allBegun) {
            best = cost;
            bestTasks = slots.stream().map(this::task).toList();
        } else if (cost < best) {
            decide(next, 0);
        }
    }

    /** Whether the tick after this instant holds more of a resource than there is. */
    private boolean isOverloaded(long now) {
        for (int r = 0; r < shop.capacities.length; r++) {
            long held = 0;
            for (Slot slot : slots) {
                Lot lot = slot.entry.lot();
                if (slot.setupStart == UNSET) {
                    boolean isNext = slot.ahead == null || (slot.ahead.end != UNSET && slot.ahead.end <= now);
                    held += isNext ? slot.entry.staying()[r] : 0;
                } else if (slot.start == UNSET) {
                    held += lot.mounted()[r]
                            + (now < slot.setupEnd ? lot.setting().amounts()[r] : 0);
                } else if (now < slot.end) {
                    held += lot.mounted()[r] + lot.running().amounts()[r];
                }
            }
            if (held > shop.capacities[r]) {
                return true;
            }
        }
        return false;
    }

    /** The cost if all that has not begun begins as soon as it may from this tick on, whatever it holds. */
    private long leastCostFrom(long tick) {
        long[] completions = new long[problem.jobs().size()];
        long setupTime = 0;
        for (Slot slot : ordered) {
            slot.earliestEnd = slot.start == UNSET ? earliestEnd(slot, tick) : slot.end;
            int job = slot.entry.lot().job();
            completions[job] = Math.max(completions[job], slot.earliestEnd);
            setupTime += slot.entry.setup();
        }
        return cost(completions, setupTime);
    }

    private long earliestEnd(Slot slot, long tick) {
        Lot lot = slot.entry.lot();
        long arrival = job(slot).release();
        for (int i = 0; i < slot.awaited.size(); i++) {
            arrival = Math.max(arrival, slot.awaited.get(i).earliestEnd + slot.waits.get(i));
        }
        long free = Math.max(tick, slot.ahead == null ? availableFrom(slot) : slot.ahead.earliestEnd);
        long setupStart = problem.setupBeforeRelease() ? free : Math.max(free, arrival);
        long setupEnd = slot.setupStart == UNSET
                ? RawRules.finish(lot.setting().stops(), setupStart, slot.entry.setup())
                : slot.setupEnd;
        return RawRules.finish(lot.running().stops(), Math.max(Math.max(free, arrival), setupEnd), lot.ticks());
    }

    /** The objective in ticks, times 10^8 for the decimals of a term's weight and a job's. */
    private long cost(long[] completions, long setupTime) {
        long lateness = Long.MIN_VALUE;
        long tardiness = 0;
        long flowTime = 0;
        long lateJobs = 0;
        for (int j = 0; j < completions.length; j++) {
            Job job = problem.jobs().get(j);
            flowTime += shop.jobWeights[j] * (completions[j] - job.release());
            if (job.due() != null) {
                long late = completions[j] - job.due();
                lateness = Math.max(lateness, late);
                tardiness += shop.jobWeights[j] * Math.max(0, late);
                lateJobs += late > 0 ? shop.jobWeights[j] * problem.timeline().ticksPerUnit() : 0;
            }
        }
        long one = Shop.whole(BigDecimal.ONE);
        long makespan = Arrays.stream(completions).max().orElse(0);
        long[] terms = {
            one * makespan,
            lateness == Long.MIN_VALUE ? 0 : one * lateness,
            one * setupTime,
            tardiness,
            flowTime,
            lateJobs
        };
        long cost = 0;
        for (int t = 0; t < terms.length; t++) {
            cost = Math.addExact(cost, Math.multiplyExact(shop.termWeights[t], terms[t]));
        }
        return cost;
    }

    private Task task(Slot slot) {
        Lot lot = slot.entry.lot();
        return new Task(
                job(slot).id(),
                problem.machines().get(slot.machine).id(),
                slot.setupStart,
                slot.start,
                slot.end,
                lot.quantity(),
                lot.number(),
                slot.setupEnd,
                slot.entry.remount());
    }

    private Job job(Slot slot) {
        return problem.jobs().get(slot.entry.lot().job());
    }

    private long availableFrom(Slot slot) {
        return problem.machines().get(slot.machine).availableFrom();
    }
}
