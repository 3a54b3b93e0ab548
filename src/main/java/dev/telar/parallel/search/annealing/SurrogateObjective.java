package dev.telar.parallel.search.annealing;

import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.ObjectiveValues;
import dev.telar.parallel.search.core.ObjectiveWeights;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.IndexSet;
import java.util.Arrays;

/**
 * What the annealer minimises in place of the cost. It differs in two ways, and both fade with the temperature.
 *
 * <ul>
 *   <li>Makespan and maximum lateness are {@link SoftMaximum}s.
 *   <li>It adds a penalty on priced work, c m (sum of a_k B_k), which keeps room on the scarce machines. Here B_k is
 *       the busy time of machine k, a_k its share of the prices, m the number of machines, and c is
 *       {@link AnnealingParameters#workCost}.
 * </ul>
 *
 * <p>Times are on each machine's working clock. The maxima are measured from their values in the best plan, since near
 * those the closed time distorts them least.
 */
final class SurrogateObjective {

    /** No machine's share falls below this part of the mean, or nothing would hold its queue back. */
    private static final double MIN_SHARE = 0.1;

    final boolean hasMaxima;
    /** Whether it matters when a job runs, and not only where and after which other. */
    final boolean timeMatters;
    /**
     * Whether the order of {@link LotOnMachine#rank} is the best for any machine, so that only assignments need a
     * search.
     */
    final boolean ranksAreOptimal;

    long latenessReference;

    private final Instance instance;
    private final ObjectiveWeights objective;
    /** By machine, in proportion to its price; they sum to 1. */
    private final double[] share;

    private final SoftMaximum makespan;
    private final SoftMaximum lateness;
    private long makespanReference;
    private double workCost;

    /** The surrogate objective of whichever machines are in the set. */
    SurrogateObjective(Instance instance, IndexSet machines) {
        this.instance = instance;
        objective = instance.objective;
        hasMaxima = objective.makespan > 0 || objective.maxLateness > 0;
        timeMatters = objective.usesDueDates() || objective.sumsOverJobs() || instance.hasReleases;
        ranksAreOptimal = !instance.hasSetups && !instance.hasReleases && !objective.sumsOverJobs();
        double[] prices = DualPricing.of(instance).prices.byMachine;
        double least = MIN_SHARE * Arrays.stream(prices).average().orElseThrow();
        double total =
                Arrays.stream(prices).map(price -> Math.max(price, least)).sum();
        share = Arrays.stream(prices)
                .map(price -> Math.max(price, least) / total)
                .toArray();
        makespan = new SoftMaximum(objective.makespan, share, machines);
        lateness = new SoftMaximum(objective.maxLateness, share, machines);
    }

    /** Begins a round. Then {@link #prepare}, fill and {@link #note} each machine, and call {@link #soften}. */
    void begin(ObjectiveValues reference, AnnealingParameters parameters) {
        makespanReference = objective.makespan > 0 ? reference.get(Term.MAKESPAN) : 0;
        latenessReference = objective.maxLateness > 0 ? reference.get(Term.MAX_LATENESS) : 0;
        workCost = parameters.workCost() * share.length;
    }

    void prepare(MachineSequence sequence) {
        long pinned = sequence.pinnedLateness;
        sequence.endReference = sequence.clock.roughWorkBy(makespanReference);
        sequence.summaries[0].lateness = pinned == ObjectiveValues.NONE
                ? -LotOnMachine.NEVER
                : (long) ((pinned - latenessReference) / sequence.clock.wallPerWork());
    }

    void soften(AnnealingParameters parameters) {
        makespan.soften(parameters.softness());
        lateness.soften(parameters.softness());
    }

    /** Fills in a lot's times on a machine, and says whether the machine can run it. */
    boolean fill(LotOnMachine item, int lot, long quantity, boolean split, MachineSequence sequence) {
        int job = instance.lots.jobOf[lot];
        item.duration = instance.duration(job, sequence.machine, quantity);
        item.lot = lot;
        item.job = job;
        item.product = instance.product[job];
        item.quantity = quantity;
        item.release = instance.hasReleases ? instance.releaseWork.on(sequence.machine, job) : 0;
        item.countedAsSplit = split && objective.sumsOverJobs();
        item.noCostUntil = LotOnMachine.NEVER;
        item.lateFrom = LotOnMachine.NEVER;
        if (timeMatters) {
            fillDates(item, job, sequence);
        }
        return item.duration >= 0;
    }

    /** Takes account of a machine that has changed. */
    void note(MachineSequence sequence) {
        PositionSummary last = sequence.last();
        sequence.value = last.cost + workValue(sequence, last.setups, last.busy);
        makespan.set(sequence.machine, overrun(sequence, sequence.size, last.end));
        lateness.set(sequence.machine, lateness(sequence, last.lateness));
    }

    /** What a machine's setups and work add to the surrogate objective. */
    double workValue(MachineSequence sequence, long setups, long busy) {
        return (double) objective.setupTime * setups + workCost * share[sequence.machine] * busy;
    }

    /** What the two maxima add to the surrogate objective. */
    double maxima() {
        return makespan.cost() + lateness.cost();
    }

    /**
     * What the two maxima would rise by with two evaluated candidates. A move on one machine gives its candidate twice.
     */
    double maximaChange(CandidateSequence one, CandidateSequence other) {
        MachineSequence a = one.sequence;
        MachineSequence b = other.sequence;
        return makespan.change(a.machine, overrun(a, one.size, one.end), b.machine, overrun(b, other.size, other.end))
                + lateness.change(a.machine, lateness(a, one.lateness), b.machine, lateness(b, other.lateness));
    }

    private void fillDates(LotOnMachine item, int job, MachineSequence sequence) {
        long due = instance.due[job];
        if (objective.sumsOverJobs() && !item.countedAsSplit && instance.weight[job] > 0) {
            item.noCostUntil = objective.flowTime > 0 ? -1 : instance.dueWork.on(sequence.machine, job);
        }
        if (objective.maxLateness > 0 && due != Instance.NO_DUE) {
            item.lateFrom = sequence.clock.roughWorkBy(due + latenessReference);
        }
        if (objective.usesDueDates()) {
            item.rank = (double) due;
        } else {
            item.rank = objective.flowTime > 0 ? item.duration / (instance.weight[job] + 1e-9) : (double) item.release;
        }
    }

    /** How much later than the best plan's makespan a machine ends. One without free jobs ends with its pinned ones. */
    private double overrun(MachineSequence sequence, int size, long end) {
        return size == 0
                ? (double) (sequence.pinnedMakespan - makespanReference)
                : (end - sequence.endReference) * sequence.clock.wallPerWork();
    }

    /**
     * Lateness on the wall clock. Machines without a due date all get -2^44, which a double still holds to the tick.
     */
    private static double lateness(MachineSequence sequence, long ticks) {
        return Math.max(ticks * sequence.clock.wallPerWork(), -0x1p44);
    }
}
