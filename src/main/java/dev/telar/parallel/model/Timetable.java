package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/**
 * Times tasks from their order on the machines, for plans that people have edited.
 *
 * <p>Setups and runs take turns, and each is booked at the earliest room that the turns before it have left. A turn
 * comes at its written time, or when its machine and its job are ready if that is later. So in a valid plan that was
 * not edited, all that is booked before a turn is over no later than written, and there is room by the written time: no
 * task ends later, and none is remounted anew.
 */
final class Timetable {

    /** Of the turns at one tick, the lowest rank goes first, and then the task that was written to end first. */
    private record Turn(long tick, long rank, long end, int task) {}

    private final ParallelProblem problem;
    private final TaskGraph graph;
    private final Deadlocks deadlocks;
    private final Bookings bookings;
    private final List<Slot> slots = new ArrayList<>();
    private final int[] lotsTimed;

    /** By machine: its first task that is not wholly timed. */
    private final Map<Integer, Slot> heads = new LinkedHashMap<>();

    private final NavigableSet<Turn> turns = new TreeSet<>(Comparator.comparingLong(Turn::tick)
            .thenComparingLong(Turn::rank)
            .thenComparingLong(Turn::end)
            .thenComparingInt(Turn::task));
    private final Map<Slot, Turn> turnOf = new HashMap<>();

    /** By resource: the tasks that found it held without an end. */
    private final Map<Integer, Set<Slot>> blocked = new HashMap<>();

    private Timetable(ParallelProblem problem, List<Task> order) {
        this.problem = problem;
        graph = new TaskGraph(problem, order);
        deadlocks = new Deadlocks(graph);
        bookings = new Bookings(problem.resourceRule());
        lotsTimed = new int[graph.operationCount()];
        BitSet written = problem.resourceRule().isUsed() ? WrittenTimes.inOrder(graph) : new BitSet();
        for (QueuedTask queued : graph.tasks()) {
            Slot slot = new Slot(queued, written.get(queued.index));
            slot.setsUpAhead = slot.written && problem.setupBeforeRelease();
            graph.waits(queued).forEach(wait -> slot.unknownWaits += deadlocks.isCut(wait) ? 0 : 1);
            slots.add(slot);
        }
    }

    /**
     * Machine by machine. A task of an unknown job, step or machine is kept as it is, and one that cannot run takes no
     * time. Where the order deadlocks, one task of the circle starts too early, which the checker reports.
     */
    static List<Task> earliest(ParallelProblem problem, List<Task> order) {
        Timetable timetable = new Timetable(problem, order);
        timetable.timeAll();
        Map<String, List<Task>> queues = new LinkedHashMap<>();
        problem.machines().forEach(machine -> queues.put(machine.id(), new ArrayList<>()));
        for (int row = 0; row < order.size(); row++) {
            QueuedTask queued = timetable.graph.atRow(row);
            Task task = queued == null ? order.get(row) : timetable.slot(queued).timed();
            queues.computeIfAbsent(task.machine(), id -> new ArrayList<>()).add(task);
        }
        return queues.values().stream().flatMap(List::stream).toList();
    }

    private void timeAll() {
        graph.heads().stream()
                .map(this::slot)
                .sorted(Comparator.comparingLong(slot -> slot.written ? slot.queued.task.end() : 0))
                .forEach(slot -> advanceTo(
                        slot, problem.machines().get(slot.queued.machine).availableFrom(), 0));
        while (!heads.isEmpty()) {
            Turn turn = turns.pollFirst();
            if (turn == null) {
                breakStandstill();
            } else {
                turnOf.remove(slots.get(turn.task()));
                take(slots.get(turn.task()), turn.tick());
            }
        }
        slots.stream()
                .sorted(Comparator.comparingLong(slot -> -slot.start))
                .forEach(slot -> bookings.delaySetup(slot, problem.calendar(slot.queued.machine)));
    }

    private void advanceTo(Slot slot, long free, long mountedSince) {
        heads.put(slot.queued.machine, slot);
        slot.free = free;
        // Only at the start can there be no room, when more machines claim a resource than there is of it.
        slot.remount |= !bookings.bookStay(slot, mountedSince);
        giveTurn(slot, 0);
    }

    /** Gives a machine's first task its next turn, no sooner than a tick, if what it waits for has been timed. */
    private void giveTurn(Slot slot, long notBefore) {
        boolean settingUp = slot.stage == Slot.Stage.NOTHING;
        dropTurn(slot);
        if (!slot.equals(heads.get(slot.queued.machine))
                || (slot.unknownWaits > 0 && !(settingUp && slot.setsUpAhead))) {
            return;
        }
        long tick = settingUp ? ready(slot) : Math.max(slot.setupEnd, slot.arrival);
        long rank;
        if (slot.written) {
            rank = settingUp ? slot.queued.task.setupStart() : slot.queued.task.start();
            tick = Math.max(tick, rank);
        } else {
            // A task goes on with what is on its machine before another may take that away.
            rank = settingUp && slot.staying.isEmpty() ? Long.MAX_VALUE : Long.MIN_VALUE;
            tick = Math.max(tick, slot.arrival - slot.setup());
        }
        Turn turn =
                new Turn(Math.max(tick, notBefore), rank, slot.written ? slot.queued.task.end() : 0, slot.queued.index);
        turnOf.put(slot, turn);
        turns.add(turn);
    }

    private void dropTurn(Slot slot) {
        Turn turn = turnOf.remove(slot);
        if (turn != null) {
            turns.remove(turn);
        }
    }

    private long ready(Slot slot) {
        return problem.setupBeforeRelease() ? slot.free : Math.max(slot.free, slot.arrival);
    }

    private void take(Slot slot, long now) {
        while (!book(slot)) {
            List<Slot> idle = idleHolders(slot);
            if (idle.isEmpty()) {
                blocked.computeIfAbsent(bookings.lacking().resource(), unseen -> new LinkedHashSet<>())
                        .add(slot);
                return;
            }
            if (idle.get(0).stayingSince > now) {
                giveTurn(slot, idle.get(0).stayingSince);
                return;
            }
            remount(idle.get(0));
        }
    }

    /** Books the task's setup or its run; or both, if nothing about the run depends on the turns between them. */
    private boolean book(Slot slot) {
        QueuedTask next = slot.queued.next;
        if (slot.stage == Slot.Stage.NOTHING) {
            boolean runFollows = slot.unknownWaits == 0
                    && (slot.needs().run().isEmpty() || slot.queued.work == 0)
                    && (next == null || slot(next).remount || next.staying().isEmpty());
            if (!bookings.bookSetup(slot, ready(slot), runFollows)) {
                return false;
            }
            slot.stage = Slot.Stage.SETUP;
            if (!runFollows) {
                giveTurn(slot, 0);
                return true;
            }
        }
        if (!bookings.bookRun(slot)) {
            return false;
        }
        slot.stage = Slot.Stage.ALL;
        dropTurn(slot);
        heads.remove(slot.queued.machine);
        if (next != null) {
            advanceTo(slot(next), slot.end, slot.end);
        }
        wake(slot.needs().mounted());
        endWaitsFor(graph.operationOf(slot.queued));
        return true;
    }

    /**
     * The other tasks for which the lacking resource only stays on a machine, the longest idle first; none if taking it
     * off them all would not do.
     */
    private List<Slot> idleHolders(Slot slot) {
        TaskNeeds.Amount lacking = bookings.lacking();
        List<Slot> idle = bookings.stayingFor(lacking.resource()).stream()
                .filter(other -> !other.equals(slot))
                .sorted(Comparator.comparingLong(other -> other.stayingSince))
                .toList();
        long spare = idle.stream()
                .flatMap(other -> other.staying.stream())
                .filter(amount -> amount.resource() == lacking.resource())
                .mapToLong(TaskNeeds.Amount::millionths)
                .sum();
        return spare >= lacking.millionths() ? idle : List.of();
    }

    private void remount(Slot slot) {
        List<TaskNeeds.Amount> freed = slot.staying;
        bookings.cancelStay(slot);
        slot.remount = true;
        giveTurn(slot, 0);
        wake(freed);
    }

    private void wake(List<TaskNeeds.Amount> freed) {
        for (TaskNeeds.Amount amount : freed) {
            Objects.requireNonNullElse(blocked.remove(amount.resource()), Set.<Slot>of())
                    .forEach(slot -> giveTurn(slot, 0));
        }
    }

    private void endWaitsFor(int operation) {
        if (++lotsTimed[operation] < graph.lots(operation).size()) {
            return;
        }
        long end = graph.lots(operation).stream()
                .mapToLong(lot -> slot(lot).end)
                .max()
                .orElseThrow();
        for (TaskGraph.Wait wait : graph.waitsFor(operation)) {
            if (!deadlocks.isCut(wait)) {
                Slot slot = slot(wait.task());
                slot.arrival = Math.max(slot.arrival, end + wait.ticks());
                if (--slot.unknownWaits == 0) {
                    giveTurn(slot, 0);
                }
            }
        }
    }

    /**
     * Every machine waits, since setups that were booked hold what their own runs wait for. They are taken back, and
     * one task whose job has arrived is timed whole.
     */
    private void breakStandstill() {
        for (Slot slot : heads.values()) {
            if (slot.stage == Slot.Stage.SETUP) {
                bookings.cancelSetup(slot);
                slot.stage = Slot.Stage.NOTHING;
                slot.setsUpAhead = false;
            }
        }
        Slot first = heads.values().stream()
                .filter(slot -> slot.unknownWaits == 0)
                .min(Comparator.comparingLong(slot -> Math.max(slot.free, slot.arrival)))
                .orElseThrow();
        while (first.stage != Slot.Stage.ALL) {
            if (!book(first)) {
                remount(idleHolders(first).get(0));
            }
        }
        blocked.clear();
        heads.values().forEach(slot -> giveTurn(slot, 0));
    }

    private Slot slot(QueuedTask queued) {
        return slots.get(queued.index);
    }
}
