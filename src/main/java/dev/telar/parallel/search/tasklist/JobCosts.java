package dev.telar.parallel.search.tasklist;

import dev.telar.parallel.model.Support;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.CoupledLots;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.core.SerialGenerator;
import dev.telar.parallel.search.core.WorkClock;
import dev.telar.parallel.search.pricing.Exponential;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What the list annealer charges for a job that ends at some time. A term that is a sum over jobs counts as it is. A
 * maximum changes only with its one worst job, which gives a search no slope to follow; so every job pays the term's
 * coefficient for each tick by which it passes a target, which lies a little below the best maximum so far.
 */
public final class JobCosts {
    private static final Support FAST_TERMS = Support.coupled("the fast costs of a job")
            .onlyTerms(
                    Term.MAKESPAN, Term.MAX_LATENESS, Term.TARDINESS, Term.FLOW_TIME, Term.LATE_JOBS, Term.SETUP_TIME);

    final boolean hasMaximum;

    private final CoupledLots lots;
    private final Instance instance;
    private final boolean fast;
    private final Term[] maxima;
    private final long[] coefficients;
    private final long[] targets;
    private final boolean exactMaxima;

    /** By job: the plant time up to which it costs nothing. */
    private final long[] freeUntil;

    /** With {@code exactMaxima}, a mixed objective has no targets, and the caller adds {@link #ofMaxima}. */
    public JobCosts(CoupledLots lots, ObjectiveValues best, long margin, boolean exactMaxima) {
        this.lots = lots;
        instance = lots.instance;
        fast = FAST_TERMS.covers(instance.features);
        maxima = Arrays.stream(Term.values())
                .filter(term ->
                        instance.features.terms().contains(term) && term.aggregate() == Term.Aggregate.MAX_OVER_JOBS)
                .toArray(Term[]::new);
        hasMaximum = maxima.length > 0;
        // Beside another term, a target would misjudge the trade between the two.
        this.exactMaxima = exactMaxima && instance.features.terms().size() > 1;
        coefficients =
                Arrays.stream(maxima).mapToLong(instance.scale()::coefficient).toArray();
        targets =
                Arrays.stream(maxima).mapToLong(term -> best.get(term) - margin).toArray();
        boolean startsFree = fast && instance.objective.flowTime == 0;
        freeUntil = IntStream.range(0, instance.jobs)
                .mapToLong(job -> startsFree && slope(job, 0) == 0 ? nextRise(job, 0) - 1 : -1)
                .toArray();
    }

    /** The time is a plant time, as are all here. */
    double ofJob(int job, long time) {
        if (time <= freeUntil[job]) {
            return 0;
        }
        long end = lots.wallEnd(time);
        double cost =
                fast ? instance.objective.ofJob(instance, job, end) : instance.objective.ofJobSums(instance, job, end);
        for (int i = 0; i < maxima.length && !exactMaxima; i++) {
            cost += (double) coefficients[i] * Math.max(0, instance.valueOf(maxima[i], job, end) - targets[i]);
        }
        return cost;
    }

    double ofLot(long setup, long duration) {
        return fast
                ? (double) instance.objective.setupTime * setup
                : (double) instance.objective.ofLot(setup, duration);
    }

    /** The maxima of a plan in which every lot is timed, if they are not charged job by job. */
    double ofMaxima(SerialGenerator generator) {
        double cost = 0;
        for (int i = 0; i < maxima.length && exactMaxima; i++) {
            long maximum = ObjectiveValues.NONE;
            for (int job = 0; job < instance.jobs; job++) {
                maximum = Math.max(maximum, instance.valueOf(maxima[i], job, lots.wallEnd(generator.completion(job))));
            }
            cost += (double) coefficients[i] * maximum;
        }
        return cost;
    }

    /** What each tick of delay costs a job that ends at this time. */
    double slope(int job, long time) {
        long end = lots.wallEnd(time);
        double slope = instance.objective.slope(instance, job, end);
        for (int i = 0; i < maxima.length; i++) {
            slope += instance.valueOf(maxima[i], job, end) > targets[i] ? (double) coefficients[i] : 0;
        }
        return slope * lots.wallPerPlantTick();
    }

    /** The next time at which the slope rises: the job's due date, or where it would pass a target. */
    long nextRise(int job, long time) {
        long end = lots.wallEnd(time);
        boolean dueCounts = instance.objective.tardiness > 0 || instance.objective.lateJobs > 0;
        long rise = dueCounts && end <= instance.due[job] ? instance.due[job] : Instance.NO_DUE;
        for (int i = 0; i < maxima.length; i++) {
            long room = targets[i] - instance.valueOf(maxima[i], job, end);
            rise = room >= 0 ? Math.min(rise, end + room) : rise;
        }
        return rise >= Instance.NO_DUE / 2 ? Instance.NO_DUE : Math.max(time, lots.plantTime(rise));
    }

    /**
     * By how much the slope rises then. The cost of becoming a late job is spread over the given span of plant time.
     */
    double riseAt(int job, long rise, long time, long span) {
        double late = (double) instance.objective.lateJobs * instance.weight[job] / (span + 1);
        return rise > WorkClock.EXACT_TICKS + time ? 0 : slope(job, rise + 1) - slope(job, time) + late;
    }

    /** The slope once the job is past its due date and every target. */
    double steepestSlope(int job) {
        double slope = (double) instance.weight[job]
                * (instance.objective.flowTime + instance.objective.tardiness + instance.objective.lateJobs);
        for (long coefficient : coefficients) {
            slope += (double) coefficient;
        }
        return slope * lots.wallPerPlantTick();
    }

    /** The slope, with each of its steps spread over about a span of plant time by the logistic function. */
    double smoothSlope(int job, long time, double span) {
        long end = lots.wallEnd(time);
        double wallSpan = span * lots.wallPerPlantTick();
        ObjectiveWeights objective = instance.objective;
        double late =
                instance.due[job] == Instance.NO_DUE ? 0 : logistic((time - lots.plantTime(instance.due[job])) / span);
        double slope = instance.weight[job]
                * (objective.flowTime + late * (objective.tardiness + objective.lateJobs * (1 - late) / wallSpan));
        for (int i = 0; i < maxima.length; i++) {
            slope += coefficients[i] * logistic((instance.valueOf(maxima[i], job, end) - targets[i]) / wallSpan);
        }
        return slope * lots.wallPerPlantTick();
    }

    private static double logistic(double x) {
        return 1 / (1 + Exponential.of(-x));
    }
}
