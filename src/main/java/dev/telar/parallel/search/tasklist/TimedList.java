package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.LotList;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * One thread's list of lots, with the times and queues that it had when it was last accepted, and a trial that changes
 * it.
 */
final class TimedList {
    final CoupledLots lots;
    final SerialGenerator generator;

    /** What follows the last lot of every queue in {@link #next}. */
    final int tail;

    /** The list as the trial has left it. Heads have a position before all lots, and the tail one after them. */
    final int[] order;

    final int[] position;
    final int[] option;

    /** By lot or head, as last accepted. The queues leave empty lots out. */
    final int[] previous;

    final int[] next;
    final long[] setup;
    final long[] begin;
    final long[] end;

    /** The first and the last position that the trial has changed. */
    int firstChanged;

    private int lastChanged;
    private final int[] acceptedOrder;
    private final IndexSet reassigned;
    private final int[] acceptedOption;
    private final long[] acceptedQuantity;

    /** A lot or a machine is dragged along by the present shift if its mark equals {@link #shifts}. */
    private final int[] lotMarks;

    private final int[] machineMarks;
    private int shifts;
    private final int[] dragged;

    TimedList(CoupledLots lots) {
        this.lots = lots;
        generator = new SerialGenerator(lots);
        tail = lots.count + lots.instance.machines;
        order = new int[lots.count];
        position = new int[tail + 1];
        option = new int[lots.count];
        previous = new int[tail + 1];
        next = new int[tail + 1];
        setup = new long[lots.count];
        begin = new long[lots.count];
        end = generator.end.clone();
        acceptedOrder = new int[lots.count];
        reassigned = new IndexSet(lots.count);
        acceptedOption = new int[lots.count];
        acceptedQuantity = new long[lots.count];
        lotMarks = new int[lots.count];
        machineMarks = new int[lots.instance.machines];
        dragged = new int[lots.count];
        Arrays.fill(acceptedQuantity, -1);
        Arrays.fill(position, -1);
        position[tail] = Integer.MAX_VALUE;
    }

    /** Takes the list's order, machines and quantities, and times nothing. */
    void load(LotList list) {
        for (int at = 0; at < order.length; at++) {
            int lot = list.order()[at];
            put(lot, at);
            if (list.option()[lot] != acceptedOption[lot] || list.quantity()[lot] != acceptedQuantity[lot]) {
                assign(lot, list.option()[lot], list.quantity()[lot]);
            }
        }
        firstChanged = 0;
        lastChanged = order.length - 1;
        accept();
    }

    LotList copy() {
        return new LotList(lots, order.clone(), option.clone(), generator.quantity.clone());
    }

    boolean isChanged() {
        return lastChanged >= 0;
    }

    void assign(int lot, int chosen, long quantity) {
        reassigned.add(lot);
        option[lot] = chosen;
        generator.assign(lot, chosen, quantity);
        noteChange(position[lot]);
    }

    /**
     * Moves a lot to a position. The lots on its way that it must follow or precede are dragged along; and with
     * {@code keepQueues} so are those that these would pass on their machines, which then keep their order.
     */
    void shift(int lot, int target, boolean keepQueues) {
        int from = position[lot];
        if (target == from) {
            return;
        }
        int step = target < from ? -1 : 1;
        int[][] linked = target < from ? lots.before : lots.after;
        lotMarks[lot] = ++shifts;
        int count = 0;
        int free = from;
        for (int at = from; at != target + step; at += step) {
            int other = order[at];
            if (lotMarks[other] == shifts || machineMarks[generator.machine[other]] == shifts) {
                dragged[count++] = other;
                for (int each : linked[other]) {
                    lotMarks[each] = shifts;
                }
                if (keepQueues && other != lot) {
                    machineMarks[generator.machine[other]] = shifts;
                }
            } else {
                put(other, free);
                free += step;
            }
        }
        for (int i = 0; i < count; i++) {
            put(dragged[i], free + i * step);
        }
        noteChange(from);
        noteChange(target);
    }

    /** Keeps the trial's order, machines and quantities. */
    void accept() {
        for (int at = firstChanged; at <= lastChanged; at++) {
            acceptedOrder[at] = order[at];
        }
        for (int i = 0; i < reassigned.size(); i++) {
            int lot = reassigned.get(i);
            acceptedOption[lot] = option[lot];
            acceptedQuantity[lot] = generator.quantity[lot];
        }
        endTrial();
    }

    /** Keeps the times of a lot that has just been timed after this lot or head. */
    void acceptTimes(int lot, int before) {
        previous[lot] = before;
        next[before] = lot;
        setup[lot] = generator.setup[lot];
        begin[lot] = generator.begin(lot);
        end[lot] = generator.end[lot];
    }

    /** Takes back a trial that was timed up to a position. */
    void reject(int timedTo) {
        for (int at = firstChanged; at <= lastChanged; at++) {
            put(acceptedOrder[at], at);
        }
        for (int i = 0; i < reassigned.size(); i++) {
            int lot = reassigned.get(i);
            option[lot] = acceptedOption[lot];
            generator.assign(lot, option[lot], acceptedQuantity[lot]);
        }
        for (int at = firstChanged; at < timedTo; at++) {
            generator.end[order[at]] = end[order[at]];
        }
        endTrial();
    }

    private void endTrial() {
        reassigned.clear();
        firstChanged = Integer.MAX_VALUE;
        lastChanged = -1;
    }

    private void put(int lot, int at) {
        order[at] = lot;
        position[lot] = at;
    }

    private void noteChange(int at) {
        firstChanged = Math.min(firstChanged, at);
        lastChanged = Math.max(lastChanged, at);
    }
}
