package dev.telar.parallel.search;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.ParetoWalk;
import java.util.random.RandomGenerator;

/** {@link RandomEdits} that are valued by two terms, for the trade-off between them. */
public final class QueueWalker implements ParetoWalk.Walker<Queues> {

    private static final Support SUPPORT = Support.coupled("the trade-off search");

    private final Schedule plan;
    private final ObjectiveWeights first;
    private final ObjectiveWeights second;
    private int[] lots = new int[0];

    public QueueWalker(Instance instance, Term first, Term second) {
        SUPPORT.require(instance.features);
        plan = new Schedule(instance, Queues.unplanned(instance), DualPricing.chooser(instance), first, second);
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
        long broken = plan.brokenRules();
        RandomEdits.makeOne(plan, lots, random);
        if (plan.brokenRules() > broken || (broken > 0 && !plan.isComplete())) {
            undo();
            plan.edits().begin();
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
