package dev.telar.parallel.search.pricing;

import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.MachineChooser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The machine prices of one problem, which steer the search and give the lower bounds. */
public final class DualPricing {

    /** The budget for all prices, counted in evaluations of one family on one machine. */
    private static final long WORK = 12_000_000;

    private static final int ROUGH_ROUNDS = 150;
    private static final int FINE_ROUNDS = 2_000;
    private static final int MIN_ROUNDS = 20;
    private static final int MAX_CUTS = 12;
    private static final int MAX_REFINED = 3;

    public final EntrySetups entries;
    public final Workload workload;
    /** The prices for finishing every job, and then those for the jobs due by various dates. */
    public final List<Prices> all = new ArrayList<>();
    /** The ones that steer the search: those of the due date that is hardest to meet, if that is the objective. */
    public final Prices prices;

    public final MachineSampler sampler;

    private final Instance instance;
    private final long roundsInAll;

    private DualPricing(Instance instance) {
        this.instance = instance;
        entries = new EntrySetups(instance);
        workload = new Workload(instance, entries);
        roundsInAll = WORK / ((long) (workload.families() + 4) * instance.machines);
        boolean dated = instance.objective.maxLateness > 0;
        all.add(refined(
                Prices.bySpeed(workload, instance.machines),
                instance.freeJobs,
                instance.freeJobs.length,
                dated ? 5 : 1));
        Prices tightest = dated && instance.machines > 1 ? priceDueDates() : all.get(0);
        prices = instance.objective.makespan == 0 ? tightest : all.get(0);
        sampler = new MachineSampler(instance, workload, prices);
    }

    public static DualPricing of(Instance instance) {
        return instance.derived(DualPricing.class, DualPricing::new);
    }

    /** Draws machines by their prices, which are not worked out before the first draw. */
    public static MachineChooser chooser(Instance instance) {
        return instance.isCoupled
                ? MachineChooser.any(instance)
                : (lot, random) -> of(instance).sampler.draw(instance.lots.jobOf[lot], random);
    }

    /** Tries rough prices on a few due dates, then refines those of whichever date gives the highest lateness. */
    private Prices priceDueDates() {
        DueDates dueDates = new DueDates(instance);
        int[] jobs = dueDates.jobs;
        int cuts = (int) Math.min(Math.min(MAX_CUTS, jobs.length), roundsInAll / 5 / ROUGH_ROUNDS);
        for (int cut = cuts; cut > 0; cut--) {
            double[] sizes = workload.familySizes(jobs, (int) ((long) jobs.length * cut / cuts));
            all.add(all.get(all.size() - 1).improved(sizes, ROUGH_ROUNDS, 0.005));
        }
        List<DueDates.CriticalDueDate> candidates =
                new ArrayList<>(all.stream().map(dueDates::worst).toList());
        candidates.sort(
                Comparator.comparingLong(DueDates.CriticalDueDate::lateness).reversed());
        DueDates.CriticalDueDate tightest = candidates.get(0);
        Set<Integer> refined = new HashSet<>();
        while (!candidates.isEmpty() && refined.size() < MAX_REFINED) {
            DueDates.CriticalDueDate critical = candidates.remove(0);
            if (refined.add(critical.jobs())) {
                all.add(refined(critical.prices(), jobs, critical.jobs(), 5));
                candidates.add(0, dueDates.worst(all.get(all.size() - 1)));
                tightest = candidates.get(0).lateness() > tightest.lateness() ? candidates.get(0) : tightest;
            }
        }
        return tightest.prices();
    }

    /** Improves prices for the first {@code count} of these jobs, within 1 / {@code parts} of the budget. */
    private Prices refined(Prices from, int[] jobs, int count, int parts) {
        int rounds = (int) Math.max(MIN_ROUNDS, Math.min(Math.min(FINE_ROUNDS, 20L * count), roundsInAll / parts));
        return instance.machines == 1 ? from : from.improved(workload.familySizes(jobs, count), rounds, 0.5 / rounds);
    }
}
