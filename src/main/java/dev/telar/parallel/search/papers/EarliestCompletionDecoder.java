package dev.telar.parallel.search.papers;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineState;

/**
 * The <em>grinder</em> of Ribas, Companys and Mateo (2009): it takes jobs one by one, and gives each, whole, to the
 * machine that ends it first. Ties go to the first machine.
 */
final class EarliestCompletionDecoder {

    /** Each machine's state after its last job. */
    final MachineState[] tails;

    private final Instance instance;
    private final MachineState trial;

    /** The decoder changes the given states as it places jobs. */
    EarliestCompletionDecoder(Instance instance, MachineState[] tails) {
        this.instance = instance;
        this.tails = tails;
        trial = new MachineState(instance);
    }

    /** When the machine would end the job; never, if it cannot run it. */
    long endOn(int job, int machine) {
        if (!instance.durations.canRun(job, machine)) {
            return Long.MAX_VALUE;
        }
        trial.follow(tails[machine], job, instance.lots.units[job]);
        return trial.end;
    }

    int bestMachine(int job) {
        int best = 0;
        long earliest = Long.MAX_VALUE;
        for (int machine = 0; machine < tails.length; machine++) {
            long end = endOn(job, machine);
            if (end < earliest) {
                earliest = end;
                best = machine;
            }
        }
        return best;
    }

    /** The machine's state after the job. */
    MachineState place(int job, int machine) {
        tails[machine].follow(tails[machine], job, instance.lots.units[job]);
        return tails[machine];
    }
}
