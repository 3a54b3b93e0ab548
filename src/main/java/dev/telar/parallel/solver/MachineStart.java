package dev.telar.parallel.solver;

/** The anchor of a machine's chain: the machine as it stands after the jobs that are pinned to its head. */
public final class MachineStart implements Predecessor {

    private final int machine;
    private final String id;

    MachineStart(int machine, String id) {
        this.machine = machine;
        this.id = id;
    }

    @Override
    public int link() {
        return -1 - machine;
    }

    @Override
    public String toString() {
        return id;
    }
}
