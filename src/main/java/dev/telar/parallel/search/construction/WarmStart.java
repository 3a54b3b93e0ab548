package dev.telar.parallel.search.construction;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.Rebuilder;
import dev.telar.parallel.search.core.InfeasibleJobs;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.Arrays;
import java.util.List;

/**
 * An earlier plan's queues, with each job that they lack put in where it costs least, or in a coupled plant dispatched
 * among the others.
 */
public final class WarmStart {

    /** The most lots to time. Beyond that, each job goes where its machine is least late, which is quicker to find. */
    private static final double MAX_WORK = 3e7;

    /** The most places to try that way. Any jobs beyond them are dispatched at the ends of the queues. */
    private static final long MAX_PLACES = 100_000_000;

    private static final Support SUPPORT = Support.coupled("starting from an earlier plan");

    private WarmStart() {}

    /** The tasks must be on machines that can make them, with lots that add up. */
    public static Queues of(Instance instance, List<Task> kept) {
        SUPPORT.require(instance.features);
        if (instance.isCoupled) {
            return PricedDispatch.complete(instance, Queues.of(instance, kept), Integer.MAX_VALUE, () -> false);
        }
        Schedule plan =
                new Schedule(instance, Queues.of(instance, kept), Term.TARDINESS, Term.SETUP_TIME, Term.FLOW_TIME);
        int[] missing = Arrays.stream(instance.byDueDate(InfeasibleJobs.withdraw(plan)))
                .map(job -> instance.lots.first[job])
                .toArray();
        double queue = 1 + (double) instance.freeJobs.length / instance.machines;
        if ((double) missing.length * instance.machines * queue * (queue + instance.machines) / 2 > MAX_WORK) {
            int affordable = (int) Math.min(missing.length, MAX_PLACES / (instance.lots.count + instance.machines));
            new Rebuilder(instance, Rebuilder.Destruction.RANDOM, 0)
                    .reinsert(plan, Arrays.copyOf(missing, affordable), () -> false);
            return affordable < missing.length
                    ? PricedDispatch.complete(instance, plan.queues(), 1, () -> false)
                    : plan.queues();
        }
        Arrays.stream(missing).forEach(lot -> insertAtBest(plan, lot));
        return plan.queues();
    }

    /**
     * Where the cost is flat, as under a maximum, the least tardiness wins, and then the least setup time and flow
     * time.
     */
    private static void insertAtBest(Schedule plan, int lot) {
        long[] least = {Long.MAX_VALUE};
        int bestMachine = 0;
        int bestPosition = 0;
        for (int machine = 0; machine < plan.machineCount(); machine++) {
            for (int position = plan.fits(lot, machine) ? plan.size(machine) : -1; position >= 0; position--) {
                plan.insert(lot, machine, position);
                long[] cost = plan.ranking(0);
                plan.remove(lot);
                if (Arrays.compare(cost, least) < 0) {
                    least = cost;
                    bestMachine = machine;
                    bestPosition = position;
                }
            }
        }
        plan.insert(lot, bestMachine, bestPosition);
    }
}
