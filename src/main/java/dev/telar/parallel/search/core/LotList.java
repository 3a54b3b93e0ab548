package dev.telar.parallel.search.core;

import dev.telar.search.KeyedHeap;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * A coupled plan as one list of all its lots, each after those that it waits for. Each machine runs its lots in the
 * order of the list, and resources serve them in that order. Nobody changes the arrays.
 *
 * @param option by lot: the place of its machine in {@link CoupledLots#machines}
 * @param quantity by lot
 */
@SuppressWarnings("ArrayRecordComponent") // Lists are never compared, and are read in inner loops.
public record LotList(CoupledLots lots, int[] order, int[] option, long[] quantity) {
    /** The list of a complete plan without a cycle, with each lot where its setup has its turn. */
    public static LotList of(Instance instance, Queues queues) {
        Schedule plan = new Schedule(instance, queues);
        return of(CoupledLots.of(instance), queues, ((CoupledTimer) plan.timed())::setupKey);
    }

    /**
     * The lots of some queues by rising priority, frozen ones first, as far as the queues and the routes allow. Empty
     * lots go by the first of their machines. Lots that are in no queue, on a machine that cannot run them, or in or
     * behind a cycle, are left out.
     */
    public static LotList of(CoupledLots lots, Queues queues, IntToLongFunction priority) {
        int[] option = new int[lots.count];
        int[] next = new int[lots.count];
        int[] waitingFor = new int[lots.count];
        boolean[] listed = new boolean[lots.count];
        Arrays.fill(next, -1);
        for (int machine = 0; machine < queues.machineCount(); machine++) {
            int previous = -1;
            for (int lot : queues.lots[machine]) {
                if (queues.quantity(lot) > 0 && lots.option(lot, machine) >= 0) {
                    option[lot] = lots.option(lot, machine);
                    listed[lot] = true;
                    if (previous >= 0) {
                        next[previous] = lot;
                        waitingFor[lot]++;
                    }
                    previous = lot;
                }
            }
        }
        for (int lot = 0; lot < lots.count; lot++) {
            listed[lot] |= queues.quantity(lot) == 0;
            for (int later : lots.after[lot]) {
                waitingFor[later] += listed[lot] ? 1 : 0;
            }
        }
        // An empty lot keeps near its job's other lots, where a move may give it a share.
        IntToLongFunction key = lot -> lots.pins.isFrozen(lot)
                ? lots.pins.precedence(lot)
                : priority.applyAsLong(queues.quantity(lot) > 0 ? lot : filledSibling(lots, queues, lot));
        return new LotList(lots, sorted(lots, listed, next, waitingFor, key), option, queues.quantities);
    }

    /** A copy whose arrays may be written until it is handed on. */
    public LotList copy() {
        return new LotList(lots, order.clone(), option.clone(), quantity.clone());
    }

    public int machineOf(int lot) {
        return lots.machines[lot][option[lot]];
    }

    /** The queues alone, which say nothing of the order on resources. */
    public Queues machineQueues() {
        int[] sizes = new int[lots.instance.machines];
        for (int lot : order) {
            sizes[machineOf(lot)] += quantity[lot] > 0 ? 1 : 0;
        }
        int[][] queues = new int[sizes.length][];
        Arrays.setAll(queues, machine -> new int[sizes[machine]]);
        for (int i = order.length - 1; i >= 0; i--) {
            if (quantity[order[i]] > 0) {
                queues[machineOf(order[i])][--sizes[machineOf(order[i])]] = order[i];
            }
        }
        return new Queues(queues, quantity);
    }

    /** The queues, with turns that are timed exactly as the list is. */
    public Queues queues() {
        return queues(IntStream.range(0, 2 * order.length)
                .map(i -> 2 * order[i / 2] + i % 2)
                .toArray());
    }

    /** The same for an order of single operations, numbered as in {@link TurnKeys}. */
    public Queues queues(int[] operations) {
        Queues queues = machineQueues();
        return lots.resources.areUsed ? new Queues(queues.lots, quantity, turns(operations)) : queues;
    }

    /** The least delays and leads with which every operation's key is above those before it on its resources. */
    private Turn[] turns(int[] operations) {
        Turn[] turns = new Turn[lots.count];
        Arrays.fill(turns, Turn.ON_ARRIVAL);
        TurnKeys keys = new TurnKeys(lots);
        long[] nextKey = new long[lots.resources.count()];
        Arrays.fill(nextKey, Long.MIN_VALUE);
        int[] last = IntStream.range(0, lots.instance.machines).map(lots::head).toArray();
        for (int i = 0; i < operations.length; i++) {
            int lot = operations[i] / 2;
            boolean isSetup = operations[i] % 2 == 0;
            if (quantity[lot] == 0 || (isSetup && operations[i + 1] == operations[i] + 1)) {
                continue;
            }
            int machine = machineOf(lot);
            int[] resources = lots.claims(lot, option[lot]).all;
            long least = isSetup ? keys.leastSetupKey(lot, last[machine]) : keys.leastRunKey(lot, last[machine]);
            long key = least;
            for (int resource : resources) {
                key = Math.max(key, nextKey[resource]);
            }
            for (int resource : resources) {
                nextKey[resource] = key + 1;
            }
            if (isSetup) {
                keys.key[operations[i]] = key;
            } else {
                boolean apart = operations[i - 1] != operations[i] - 1 && resources.length > 0;
                turns[lot] = new Turn(key - least, apart ? key - keys.key[2 * lot] : 0);
                keys.set(lot, machine, last[machine], lots.duration(lot, option[lot], quantity[lot]), turns[lot]);
                last[machine] = lot;
            }
        }
        return turns;
    }

    private static int filledSibling(CoupledLots lots, Queues queues, int lot) {
        int sibling = lots.instance.lots.firstSibling(lot);
        while (queues.quantity(sibling) == 0) {
            sibling++;
        }
        return sibling;
    }

    /** Kahn's (1962) topological sort. */
    private static int[] sorted(
            CoupledLots lots, boolean[] listed, int[] next, int[] waitingFor, IntToLongFunction key) {
        KeyedHeap ready = new KeyedHeap();
        IntConsumer release = lot -> {
            if (--waitingFor[lot] <= 0 && listed[lot]) {
                ready.add(lot, key.applyAsLong(lot));
            }
        };
        IntStream.range(0, lots.count).filter(lot -> waitingFor[lot] == 0).forEach(release);
        int[] order = new int[lots.count];
        int size = 0;
        while (!ready.isEmpty()) {
            int lot = ready.removeLeast();
            order[size++] = lot;
            for (int later : lots.after[lot]) {
                release.accept(later);
            }
            if (next[lot] >= 0) {
                release.accept(next[lot]);
            }
        }
        return Arrays.copyOf(order, size);
    }
}
