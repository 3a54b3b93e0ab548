package dev.telar.parallel.search;

import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.ParetoWalk;
import java.util.random.RandomGenerator;

/** Random moves and swaps of lots, near in time, valued by two terms. Lots keep their quantities. */
public final class QueueWalker implements ParetoWalk.Walker<Queues> {

    private static final int REACH = 4;

    private final Schedule plan;
    private final ObjectiveWeights first;
    private final ObjectiveWeights second;
    private int[] lots = new int[0];

    public QueueWalker(Instance instance, Term first, Term second) {
        plan = new Schedule(instance, Queues.unplanned(instance), DualPricing.chooser(instance));
        this.first = ObjectiveWeights.only(first);
        this.second = ObjectiveWeights.only(second);
    }

    @Override
    public void load(Queues queues) {
        plan.load(queues.withoutEmptyLots());
        lots = plan.lotsInQueues();
    }

    @Override
    public void change(RandomGenerator random) {
        plan.edits().begin();
        if (lots.length == 0) {
            return;
        }
        int lot = lots[random.nextInt(lots.length)];
        int from = plan.machineOf(lot);
        int machine = random.nextBoolean() ? from : plan.promisingMachine(lot, random);
        machine = plan.fits(lot, machine) ? machine : from;
        int reach = random.nextInt(8) == 0 ? plan.size(machine) : REACH;
        int position = plan.positionAt(machine, plan.endOf(lot) - 1) + random.nextInt(-reach, reach + 1);
        if (position >= 0
                && position < plan.size(machine)
                && random.nextBoolean()
                && plan.fits(plan.lotAt(machine, position), from)) {
            plan.swap(lot, plan.lotAt(machine, position));
        } else {
            plan.remove(lot);
            plan.insert(lot, machine, Math.max(0, Math.min(plan.size(machine), position)));
        }
    }

    @Override
    public void undo() {
        plan.edits().undo(plan);
    }

    @Override
    public long first() {
        return first.of(plan.values());
    }

    @Override
    public long second() {
        return second.of(plan.values());
    }

    @Override
    public Queues snapshot() {
        return plan.queues();
    }
}
