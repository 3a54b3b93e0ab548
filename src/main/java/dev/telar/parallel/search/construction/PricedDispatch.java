package dev.telar.parallel.search.construction;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.search.core.InfeasibleJobs;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The first plan: the best of a few runs of {@link CampaignDispatch} and {@link ListDispatch}, the most promising
 * first. The lists of weights were chosen on generated garment plants. Where machines are coupled,
 * {@link CoupledDispatch} makes the runs.
 */
public final class PricedDispatch {

    private static final Support SUPPORT = Support.coupled("dispatching");

    private static final List<CampaignDispatch.Weights> CAMPAIGN_WEIGHTS = List.of(
            new CampaignDispatch.Weights(0.3, 30),
            new CampaignDispatch.Weights(0.6, 10),
            new CampaignDispatch.Weights(0.3, 10),
            new CampaignDispatch.Weights(1, 10),
            new CampaignDispatch.Weights(1, 3),
            new CampaignDispatch.Weights(0.15, 30));
    /** Where only the latest job counts, no product may be kept waiting long. */
    private static final List<CampaignDispatch.Weights> SHORT_CAMPAIGN_WEIGHTS = List.of(
            new CampaignDispatch.Weights(0.1, 30),
            new CampaignDispatch.Weights(0.02, 30),
            new CampaignDispatch.Weights(0.02, 3),
            new CampaignDispatch.Weights(0.3, 10),
            new CampaignDispatch.Weights(0.1, 3),
            new CampaignDispatch.Weights(1, 10));

    private static final double[] WORK_PENALTIES = {30, 4, 200, 1};
    /** All trials together may look at this many pairs of a job and a machine, beyond the fewest trials. */
    private static final long WORK = 2_000_000;

    private static final int MIN_TRIALS = 3;

    private PricedDispatch() {}

    /**
     * A plan that keeps the order of the given lots and adds every job that they lack. A job whose lots break a rule is
     * placed anew. At most so many trials are made, and after the first only while {@code stop} allows.
     */
    public static Queues complete(Instance instance, Queues partial, int maxTrials, BooleanSupplier stop) {
        SUPPORT.require(instance.features);
        if (instance.isCoupled) {
            return CoupledDispatch.complete(instance, partial, maxTrials, stop);
        }
        Schedule schedule = new Schedule(instance, partial);
        int[] missing = InfeasibleJobs.withdraw(schedule);
        Queues feasible = schedule.queues();
        if (missing.length == 0) {
            return feasible;
        }
        List<Consumer<Schedule>> trials = trials(instance, missing);
        long affordable = Math.max(MIN_TRIALS, WORK / ((long) missing.length * instance.machines));
        Queues best = feasible;
        long bestCost = Long.MAX_VALUE;
        for (int trial = 0; trial < Math.min(Math.min(maxTrials, trials.size()), affordable); trial++) {
            schedule.load(feasible);
            trials.get(trial).accept(schedule);
            if (schedule.brokenRules() == 0 && schedule.cost() < bestCost) {
                bestCost = schedule.cost();
                best = schedule.queues();
            }
            if (stop.getAsBoolean()) {
                break;
            }
        }
        return best;
    }

    private static List<Consumer<Schedule>> trials(Instance instance, int[] jobs) {
        List<Consumer<Schedule>> trials = new ArrayList<>();
        ListDispatch lists = new ListDispatch(instance, jobs);
        if (lists.hasJobsToSpread()) {
            trials.add(schedule -> lists.place(schedule, lists.orders().get(0).get(), 1, true));
        }
        CampaignDispatch campaigns = new CampaignDispatch(instance, jobs);
        if (campaigns.applies()) {
            boolean sums = instance.objective.sumsOverJobs() || instance.objective.setupTime > 0;
            (sums ? CAMPAIGN_WEIGHTS : SHORT_CAMPAIGN_WEIGHTS)
                    .forEach(weights -> trials.add(schedule -> campaigns.place(schedule, weights)));
        }
        for (double workPenalty : WORK_PENALTIES) {
            lists.orders()
                    .forEach(order -> trials.add(schedule -> lists.place(schedule, order.get(), workPenalty, false)));
        }
        return trials;
    }
}
