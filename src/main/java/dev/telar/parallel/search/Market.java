package dev.telar.parallel.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The machine prices of one problem, which steer the search and give the lower bounds. */
final class Market {

    /** The prices may take this many steps of one family on one machine, in all. */
    private static final long WORK = 12_000_000;

    private static final int ROUGH_ROUNDS = 150;
    private static final int FINE_ROUNDS = 2_000;
    private static final int FEWEST_ROUNDS = 20;
    private static final int MOST_CUTS = 12;
    private static final int MOST_REFINED = 3;

    final EntrySetups entries;
    final Workload workload;
    /** The prices for finishing every job, and then those for the jobs due by various dates. */
    final List<Prices> all = new ArrayList<>();
    /** The ones that steer the search: those of the due date that is hardest to meet, if that is the objective. */
    final Prices prices;

    final MachineLottery lottery;

    private final Instance instance;
    private final long roundsInAll;

    Market(Instance instance) {
        this.instance = instance;
        entries = new EntrySetups(instance);
        workload = new Workload(instance, entries);
        roundsInAll = WORK / ((long) (workload.families() + 4) * instance.machines);
        boolean dated = instance.costs.maxLateness > 0;
        all.add(refined(
                Prices.bySpeed(workload, instance.machines),
                instance.freeJobs,
                instance.freeJobs.length,
                dated ? 5 : 1));
        Prices tightest = dated && instance.machines > 1 ? priceDueDates() : all.get(0);
        prices = instance.costs.makespan == 0 ? tightest : all.get(0);
        lottery = new MachineLottery(instance, workload, prices);
    }

    /** Tries rough prices on a few due dates, then refines those of whichever date gives the highest lateness. */
    private Prices priceDueDates() {
        DueDates dueDates = new DueDates(instance);
        int[] jobs = dueDates.jobs;
        int cuts = (int) Math.min(Math.min(MOST_CUTS, jobs.length), roundsInAll / 5 / ROUGH_ROUNDS);
        for (int cut = cuts; cut > 0; cut--) {
            double[] sizes = workload.familySizes(jobs, (int) ((long) jobs.length * cut / cuts));
            all.add(all.get(all.size() - 1).improved(sizes, ROUGH_ROUNDS, 0.005));
        }
        List<DueDates.Crunch> crunches =
                new ArrayList<>(all.stream().map(dueDates::worst).toList());
        crunches.sort(Comparator.comparingLong(DueDates.Crunch::lateness).reversed());
        DueDates.Crunch tightest = crunches.get(0);
        Set<Integer> refined = new HashSet<>();
        while (!crunches.isEmpty() && refined.size() < MOST_REFINED) {
            DueDates.Crunch crunch = crunches.remove(0);
            if (refined.add(crunch.jobs())) {
                all.add(refined(crunch.prices(), jobs, crunch.jobs(), 5));
                crunches.add(0, dueDates.worst(all.get(all.size() - 1)));
                tightest = crunches.get(0).lateness() > tightest.lateness() ? crunches.get(0) : tightest;
            }
        }
        return tightest.prices();
    }

    /** Prices for the first so many of these jobs, with a part of all the rounds. */
    private Prices refined(Prices from, int[] jobs, int count, int parts) {
        int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(Math.min(FINE_ROUNDS, 20L * count), roundsInAll / parts));
        return instance.machines == 1 ? from : from.improved(workload.familySizes(jobs, count), rounds, 0.5 / rounds);
    }
}
