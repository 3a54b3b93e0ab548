package dev.telar.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.Literal;
import java.util.LinkedHashMap;
import java.util.Map;

/** The variables of one job, or one step of its route, in {@link CoupledPeer}. Times are in that model's unit. */
final class Operation {

    final int job;
    final int step;
    final IntVar start;
    final IntVar end;
    /** These are {@code start} and 0 if none of its machines has setups. */
    final IntVar setupStart;

    final IntVar setupEnd;
    final IntVar setup;
    /** By machine: whether it runs there. */
    final Map<Integer, Literal> runsOn = new LinkedHashMap<>();

    final BoolVar remount;

    private final CpModel model;
    private final long horizon;

    Operation(CpModel model, int job, int step, int[] machines, long longestSetup, long horizon) {
        this.model = model;
        this.job = job;
        this.step = step;
        this.horizon = horizon;
        start = time();
        end = time();
        setupStart = longestSetup == 0 ? start : time();
        setupEnd = longestSetup == 0 ? start : time();
        setup = model.newIntVar(0, longestSetup, "");
        remount = model.newBoolVar("");
        for (int machine : machines) {
            runsOn.put(machine, model.newBoolVar(""));
        }
        model.addExactlyOne(runsOn.values().toArray(Literal[]::new));
        if (longestSetup > 0) {
            model.newIntervalVar(setupStart, setup, setupEnd, "");
            model.addLessOrEqual(setupEnd, start);
        }
    }

    IntVar time() {
        return model.newIntVar(0, horizon, "");
    }

    /** An interval between two of its times, which is present if it runs on this machine. */
    IntervalVar between(LinearArgument from, LinearArgument to, long leastSize, int machine) {
        return model.newOptionalIntervalVar(from, model.newIntVar(leastSize, horizon, ""), to, runsOn.get(machine), "");
    }
}
