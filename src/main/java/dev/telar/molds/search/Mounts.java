package dev.telar.molds.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Which machine holds each mold, and each machine's molds as a linked list. */
final class Mounts {

    private static final int NONE = Plant.NONE;

    final int[] machineOf;
    final int[] first;
    final int[] next;
    private final UndoLog undoLog;

    Mounts(Plant plant, UndoLog undoLog) {
        this.undoLog = undoLog;
        machineOf = new int[plant.molds];
        next = new int[plant.molds];
        first = new int[plant.machines];
        Arrays.fill(machineOf, NONE);
        Arrays.fill(first, NONE);
    }

    /** Moves a mold to a machine, or unmounts it if the machine is {@code NONE}. */
    void put(int mold, int machine) {
        int from = machineOf[mold];
        if (from != NONE && first[from] == mold) {
            undoLog.set(first, from, next[mold]);
        } else if (from != NONE) {
            int before = first[from];
            while (next[before] != mold) {
                before = next[before];
            }
            undoLog.set(next, before, next[mold]);
        }
        undoLog.set(machineOf, mold, machine);
        if (machine != NONE) {
            undoLog.set(next, mold, first[machine]);
            undoLog.set(first, machine, mold);
        }
    }

    /** A random mold of a machine, or {@code NONE} if it holds none. */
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
