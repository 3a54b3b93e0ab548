package dev.telar.molds.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Which machine holds each mold, and each machine's molds as a linked list. */
final class Mounts {

    private static final int NONE = Plant.NONE;

    final int[] machineOf;
    final int[] first;
    final int[] next;
    private final Journal journal;

    Mounts(Plant plant, Journal journal) {
        this.journal = journal;
        machineOf = new int[plant.molds];
        next = new int[plant.molds];
        first = new int[plant.machines];
        Arrays.fill(machineOf, NONE);
        Arrays.fill(first, NONE);
    }

    /** The machine may be none. */
    void put(int mold, int machine) {
        int from = machineOf[mold];
        if (from != NONE && first[from] == mold) {
            journal.set(first, from, next[mold]);
        } else if (from != NONE) {
            int before = first[from];
            while (next[before] != mold) {
                before = next[before];
            }
            journal.set(next, before, next[mold]);
        }
        journal.set(machineOf, mold, machine);
        if (machine != NONE) {
            journal.set(next, mold, first[machine]);
            journal.set(first, machine, mold);
        }
    }

    /** None if the machine is empty. */
    int randomOn(int machine, RandomGenerator random) {
        int count = 0;
        for (int mold = first[machine]; mold != NONE; mold = next[mold]) {
            count++;
        }
        int mold = first[machine];
        for (int skip = count < 2 ? 0 : random.nextInt(count); skip > 0; skip--) {
            mold = next[mold];
        }
        return mold;
    }
}
