package dev.telar.parallel.search.core;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * The lots whose times an edit may have changed: those that were edited, and all that come after one of them on a
 * machine, in a route or on a resource. A lot that is reached gives back its resources at once.
 */
final class ReachedLots {
    private final CoupledLots lots;
    private final Schedule plan;
    private final SerialGenerator generator;
    private final TurnKeys keys;
    private final IndexSet reached;

    /** How many of the reached lots have passed it on. */
    private int spread;

    /** By machine: the position from which all its lots are reached. */
    private final int[] reachedFrom;

    private final IndexSet reachedMachines;

    /** By resource: the operations that it has served, in that order. */
    private final int[][] served;

    private final int[] servedCount;
    private final IndexSet rewound;
    private final boolean[] holds;

    ReachedLots(Schedule plan, SerialGenerator generator, TurnKeys keys) {
        this.lots = generator.lots;
        this.plan = plan;
        this.generator = generator;
        this.keys = keys;
        reached = new IndexSet(lots.count);
        reachedFrom = new int[lots.instance.machines];
        reachedMachines = new IndexSet(reachedFrom.length);
        served = new int[lots.resources.count()][8];
        servedCount = new int[served.length];
        rewound = new IndexSet(served.length);
        holds = new boolean[lots.count];
    }

    int size() {
        return reached.size();
    }

    int get(int i) {
        return reached.get(i);
    }

    boolean contains(int lot) {
        return reached.contains(lot);
    }

    void add(int lot) {
        reached.add(lot);
    }

    void addQueue(int machine, int from) {
        int to = reachedMachines.add(machine) ? plan.size(machine) : reachedFrom[machine];
        for (int position = from; position < to; position++) {
            reached.add(plan.queue[machine][position]);
        }
        reachedFrom[machine] = Math.min(from, to);
    }

    /** Adds the lots that the lot's resources have served after its setup's key. */
    void addServedAfter(int lot) {
        for (int resource : generator.claims[lot].all) {
            while (servedCount[resource] > 0 && !keys.precedes(served[resource][servedCount[resource] - 1], 2 * lot)) {
                reached.add(served[resource][--servedCount[resource]] / 2);
                rewound.add(resource);
            }
        }
    }

    /** Adds all that comes after the lots so far. A lot's keys and claims may change only once this has seen it. */
    void spread() {
        for (; spread < reached.size(); spread++) {
            int lot = reached.get(spread);
            if (plan.machineOf(lot) != PlanEditor.NOWHERE) {
                addQueue(plan.machineOf(lot), plan.positionOf(lot));
            }
            for (int later : lots.after[lot]) {
                reached.add(later);
            }
            if (holds[lot]) {
                holds[lot] = false;
                generator.withdraw(lot);
                addServedAfter(lot);
            }
        }
        for (int i = 0; i < rewound.size(); i++) {
            int resource = rewound.get(i);
            int count = servedCount[resource];
            generator.resources.setFreeFrom(resource, count == 0 ? 0 : generator.end[served[resource][count - 1] / 2]);
        }
        rewound.clear();
    }

    /** Notes that an operation has just been timed. */
    void serve(int operation) {
        for (int resource : generator.claims[operation / 2].all) {
            if (servedCount[resource] == served[resource].length) {
                served[resource] = Arrays.copyOf(served[resource], 2 * servedCount[resource]);
            }
            served[resource][servedCount[resource]++] = operation;
            holds[operation / 2] = true;
        }
    }

    void clear() {
        reached.clear();
        reachedMachines.clear();
        spread = 0;
    }
}
