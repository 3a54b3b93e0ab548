package dev.telar.parallel.search.core;

import java.util.random.RandomGenerator;

/** Draws a machine that can run a lot. */
public interface MachineChooser {
    /** Draws among the machines that can run a lot, all equally likely. */
    static MachineChooser any(Instance instance) {
        if (!instance.isCoupled) {
            return (lot, random) -> instance.durations.randomMachine(instance.lots.jobOf[lot], random);
        }
        int[][] machines = CoupledLots.of(instance).machines;
        return (lot, random) -> machines[lot][random.nextInt(machines[lot].length)];
    }

    int draw(int lot, RandomGenerator random);
}
