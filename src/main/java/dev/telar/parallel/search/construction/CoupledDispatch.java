package dev.telar.parallel.search.construction;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.InfeasibleJobs;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The first plan of a coupled plant: the best of a few runs of a {@link MachineDrivenDispatch}, the most promising
 * first.
 */
final class CoupledDispatch {
    /** These were chosen on generated molding and routed plants. */
    private static final List<Urgency.Scales> SCALES = List.of(
            new Urgency.Scales(10, 0.1),
            new Urgency.Scales(3, 0.3),
            new Urgency.Scales(30, 0.1),
            new Urgency.Scales(3, 0.05),
            new Urgency.Scales(1, 1),
            new Urgency.Scales(10, 0.5),
            new Urgency.Scales(1, 0.1),
            new Urgency.Scales(30, 0.02));

    /** All runs together may place this many lots, though there is always one run. */
    private static final int MAX_LOTS = 30_000;

    private CoupledDispatch() {}

    /**
     * As {@link PricedDispatch#complete}. If the given lots wait for each other in a cycle, their order is given up.
     */
    static Queues complete(Instance instance, Queues partial, int maxTrials, BooleanSupplier stop) {
        Schedule given = new Schedule(instance, partial);
        if (given.isComplete()) {
            return partial;
        }
        InfeasibleJobs.withdraw(given);
        CoupledLots lots = CoupledLots.of(instance);
        Urgency urgency = new Urgency(lots);
        Queues kept = given.queues();
        MachineDrivenDispatch best = new MachineDrivenDispatch(urgency, kept, SCALES.get(0));
        if (!best.isComplete()) {
            kept = Queues.unplanned(instance);
            best = new MachineDrivenDispatch(urgency, kept, SCALES.get(0));
        }
        if (!best.isComplete()) {
            throw new BadInputException("job "
                    + Names.quote(
                            instance.problem.jobs().get(best.stuckPinnedJob()).id())
                    + " is pinned or frozen ahead of work that it must wait for, so no plan can keep it there."
                    + " Remove its position, or freeze less.");
        }
        int trials = Math.min(Math.min(maxTrials, SCALES.size()), MAX_LOTS / Math.max(1, lots.count));
        for (int trial = 1; trial < trials && !stop.getAsBoolean(); trial++) {
            MachineDrivenDispatch run = new MachineDrivenDispatch(urgency, kept, SCALES.get(trial));
            best = run.isComplete() && Arrays.compare(run.ranking(), best.ranking()) < 0 ? run : best;
        }
        return best.list().queues();
    }
}
