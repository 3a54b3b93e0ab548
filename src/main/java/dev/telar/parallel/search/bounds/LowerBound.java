package dev.telar.parallel.search.bounds;

import static org.apache.commons.math3.util.ArithmeticUtils.gcd;

import dev.telar.parallel.model.Feature;
import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.pricing.Bisection;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.parallel.search.pricing.DueDates;
import dev.telar.parallel.search.pricing.Prices;
import dev.telar.search.Sorted;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;

/**
 * A cost that no plan can beat: the weighted sum of a bound on each term. The bounds rest on when each job could end if
 * it had the plant to itself, and on priced work having to fit in priced capacity.
 */
public final class LowerBound {

    private static final Support SUPPORT = Support.basic("the lower bound");

    private static final int RELEASE_CUTS = 16;

    /** A larger coupled plant is not also bounded as if it were uncoupled, which would hold up its first plan. */
    private static final int MAX_UNCOUPLED_JOBS = 4_000;

    private final Instance instance;
    private final DualPricing pricing;
    /** By job: the earliest that it can be complete. */
    private final long[] earliest;

    private LowerBound(Instance instance) {
        this.instance = instance;
        this.pricing = DualPricing.of(instance);
        this.earliest = EarliestEnds.of(instance);
    }

    public static long of(Instance instance) {
        if (instance.isCoupled && Support.coupled("the lower bound").covers(instance.features)) {
            long coupled = CoupledBound.of(instance.problem);
            return instance.features.has(Feature.ROUTES) || instance.jobs > MAX_UNCOUPLED_JOBS
                    ? coupled
                    : Math.max(coupled, of(instance.uncoupled()));
        }
        if (!SUPPORT.covers(instance.features)) {
            // Whatever the rules, no job is complete before its release.
            ObjectiveValues values = new ObjectiveValues(instance, instance.features.terms());
            IntStream.range(0, instance.jobs).forEach(job -> values.addJob(job, instance.release[job]));
            return cost(instance, values);
        }
        if (instance.freeJobs.length == 0) {
            return cost(instance, instance.pinnedValues.copy());
        }
        ObjectiveValues values = new LowerBound(instance).values();
        return cost(instance, values) + ChangeoverBound.beyond(values, instance);
    }

    /** Early ends say nothing of a term that is not regular, so its bound is 0. */
    private static long cost(Instance instance, ObjectiveValues values) {
        instance.features.terms().stream().filter(term -> !term.isRegular()).forEach(term -> values.set(term, 0));
        return instance.objective.of(values);
    }

    private ObjectiveValues values() {
        ObjectiveValues values = instance.pinnedValues.copy();
        for (int job : instance.freeJobs) {
            values.addJob(job, earliest[job]);
        }
        ObjectiveWeights objective = instance.objective;
        long timeGcd = timeGcd();
        ObjLongConsumer<Term> raise =
                (term, ticks) -> values.set(term, roundedUp(Math.max(values.get(term), ticks), timeGcd));
        if (objective.makespan > 0) {
            raise.accept(Term.MAKESPAN, makespan());
        }
        if (objective.maxLateness > 0) {
            DueDates dueDates = new DueDates(instance);
            DueDates.CriticalDueDate critical = pricing.all.stream()
                    .map(dueDates::worst)
                    .max(Comparator.comparingLong(DueDates.CriticalDueDate::lateness))
                    .orElseThrow();
            raise.accept(Term.MAX_LATENESS, StagedPrices.lateness(instance, dueDates.jobs, critical));
        }
        if (objective.tardiness > 0 || objective.lateJobs > 0) {
            Backlog overdue = Backlog.of(instance, earliest, instance.due);
            raise.accept(Term.TARDINESS, values.get(Term.TARDINESS) + overdue.weightedTime());
            values.set(Term.LATE_JOBS, values.get(Term.LATE_JOBS) + overdue.lateWeight());
        }
        if (objective.flowTime > 0) {
            raise.accept(
                    Term.FLOW_TIME,
                    values.get(Term.FLOW_TIME)
                            + Backlog.of(instance, earliest, instance.release).weightedTime());
        }
        if (objective.setupTime > 0) {
            values.set(Term.SETUP_TIME, values.get(Term.SETUP_TIME) + SetupBound.of(instance, pricing.entries));
        }
        return values;
    }

    /** The jobs released from some date on cannot start before it. */
    private long makespan() {
        Prices prices = pricing.all.get(0);
        int[] jobs = Sorted.by(instance.freeJobs, job -> (double) -instance.release[job]);
        long bound = 0;
        double work = 0;
        for (int count = 1; count <= jobs.length; count++) {
            work += prices.work(jobs[count - 1]);
            if (count == jobs.length || count % Math.max(1, jobs.length / RELEASE_CUTS) == 0) {
                bound = Math.max(
                        bound,
                        timeFor(prices, Prices.lessRoundingError(work, count), instance.release[jobs[count - 1]]));
            }
        }
        return bound;
    }

    /** When priced work that is released at a tick can be done; each machine may have set up for it by then. */
    private long timeFor(Prices prices, double work, long release) {
        return Bisection.first(until -> {
            double capacity = 0;
            for (int k = 0; k < instance.machines; k++) {
                double since = instance.clock[k].workBy(until) - instance.clock[k].workBy(release);
                double window = Math.max(0, since + instance.problem.setupRule().longest(k));
                capacity += prices.byMachine[k] * Math.min(pricing.workload.capacity(k, until), window);
            }
            return capacity >= work;
        });
    }

    /** The greatest common divisor of all the problem's times. A bound may be rounded up to a multiple of it. */
    private long timeGcd() {
        if (instance.hasCalendars || Arrays.stream(instance.lots.units).anyMatch(units -> units > 1)) {
            return 1;
        }
        long timeGcd = instance.problem.timeline().ticksPerUnit();
        for (int k = 0; k < instance.machines; k++) {
            timeGcd = gcd(gcd(timeGcd, instance.problem.setupRule().commonFactor(k)), instance.start[k].end);
        }
        for (int job = 0; job < instance.jobs && timeGcd > 1; job++) {
            timeGcd = gcd(timeGcd, instance.release[job]);
            timeGcd = gcd(timeGcd, instance.due[job] == Instance.NO_DUE ? 0 : Math.abs(instance.due[job]));
            for (int k = 0; k < instance.machines; k++) {
                timeGcd = gcd(timeGcd, Math.max(0, instance.durations.of(job, k)));
            }
        }
        return timeGcd;
    }

    private static long roundedUp(long value, long timeGcd) {
        return -Math.floorDiv(-value, timeGcd) * timeGcd;
    }
}
