package dev.telar.parallel.search;

import dev.telar.parallel.model.PlanEditor;
import dev.telar.parallel.model.Task;
import dev.telar.parallel.model.Term;
import dev.telar.parallel.search.core.Instance;
import dev.telar.parallel.search.core.Queues;
import dev.telar.parallel.search.core.Schedule;
import dev.telar.parallel.search.pricing.DualPricing;
import dev.telar.search.FastRandom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Improves a plan in what the objective does not count: without ever raising the cost, it lowers tardiness, then setup
 * time, then flow time. It sorts whole queues by the textbook rules, and then descends by moving and swapping lots near
 * in time. In a replan, keeping jobs on their earlier machines comes before those three.
 */
public final class Polish {

    /** How many positions to each side of a lot's time are tried. */
    private static final int REACH = 6;
    /** A plant with more machines than this has each lot try only so many promising ones. */
    private static final int MAX_MACHINES = 6;

    /** Timing a lot of a coupled plant counts as so many. */
    private static final int COUPLED_WORK = 10;

    private final Instance instance;
    private final Schedule plan;
    private final BooleanSupplier spent;
    private final RandomGenerator random;
    /** By job: its machine in an earlier plan, if it had just one. */
    private final int[] previousMachine;
    /** How many more jobs are off their earlier machines than at the start: now, and in the best plan. */
    private int reassigned;

    private int bestReassigned;
    private long[] best;

    private Polish(Schedule plan, int[] previousMachine, long work, long seed, BooleanSupplier stop) {
        this.instance = plan.instance();
        this.plan = plan;
        this.previousMachine = previousMachine;
        long lots = instance.isCoupled ? work / COUPLED_WORK : work;
        this.spent = () -> plan.lotsTimed() > lots || stop.getAsBoolean();
        this.random = new FastRandom(seed);
        this.best = ranking();
    }

    /**
     * The plan after polishing until nothing helps, so many lots have been timed, or {@code stop} says so. The tasks
     * are those of an earlier plan, if there was one.
     */
    public static Queues of(
            Instance instance, Queues queues, List<Task> earlier, long work, long seed, BooleanSupplier stop) {
        int[] previousMachine = new int[instance.jobs];
        Arrays.fill(previousMachine, PlanEditor.NOWHERE);
        earlier.stream()
                .filter(task -> task.quantity() == null && task.step() == null)
                .forEach(task -> previousMachine[instance.problem.jobIndex(task.job())] =
                        instance.problem.machineIndex(task.machine()));
        Schedule plan = new Schedule(
                instance, queues, DualPricing.chooser(instance), Term.TARDINESS, Term.SETUP_TIME, Term.FLOW_TIME);
        IntStream.range(0, plan.lotCount())
                .filter(lot -> plan.quantity(lot) == 0 && plan.machineOf(lot) != PlanEditor.NOWHERE)
                .forEach(plan::remove);
        Polish polish = new Polish(plan, previousMachine, work, seed, stop);
        long[] before;
        do {
            before = polish.best;
            polish.restoreMachines();
            polish.sortQueues();
            polish.sweep(1, false);
            polish.sweep(REACH, true);
        } while (!Arrays.equals(before, polish.best) && !polish.spent.getAsBoolean());
        return plan.queues();
    }

    private void restoreMachines() {
        int before;
        do {
            before = reassigned;
            for (int lot = 0; lot < plan.lotCount() && !spent.getAsBoolean(); lot++) {
                if (plan.quantity(lot) > 0 && isReassigned(lot) > 0) {
                    tryNear(lot, previousMachine[plan.jobOf(lot)], REACH);
                }
            }
        } while (reassigned < before);
    }

    private int isReassigned(int lot) {
        int machine = previousMachine[plan.jobOf(lot)];
        return machine == PlanEditor.NOWHERE || machine == plan.machineOf(lot) ? 0 : 1;
    }

    private void sortQueues() {
        for (int machine = 0; machine < plan.machineCount() && !spent.getAsBoolean(); machine++) {
            int k = machine;
            Comparator<Integer> byDue = Comparator.comparingLong(lot -> instance.due[plan.jobOf(lot)]);
            Comparator<Integer> byDensity =
                    Comparator.comparingDouble(lot -> plan.durationOf(lot) / (instance.weight[plan.jobOf(lot)] + 1e-9));
            for (Comparator<Integer> rule : List.of(byDue.thenComparing(byDensity), byDensity)) {
                sort(k, 0, plan.size(k), rule);
                sort(
                        k,
                        0,
                        plan.size(k),
                        Comparator.<Integer>comparingInt(plan::productOf).thenComparing(rule));
                for (int from = 0, to = 1; to <= plan.size(k); to++) {
                    if (to == plan.size(k)
                            || plan.productOf(plan.lotAt(k, to)) != plan.productOf(plan.lotAt(k, from))) {
                        sort(k, from, to, rule);
                        from = to;
                    }
                }
            }
        }
    }

    private void sort(int machine, int from, int to, Comparator<Integer> rule) {
        if (to - from < 3 || spent.getAsBoolean()) {
            return;
        }
        List<Integer> lots = new ArrayList<>();
        IntStream.range(from, plan.size(machine)).forEach(position -> lots.add(plan.lotAt(machine, position)));
        lots.subList(0, to - from).sort(rule);
        plan.edits().begin();
        plan.truncate(machine, from);
        lots.forEach(lot -> plan.append(lot, machine));
        keepOrUndo(false);
    }

    private void sweep(int reach, boolean otherMachines) {
        for (int lot = 0; lot < plan.lotCount() && !spent.getAsBoolean(); lot++) {
            if (plan.quantity(lot) > 0) {
                tryNear(lot, plan.machineOf(lot), reach);
                for (int i = 0; otherMachines && i < Math.min(MAX_MACHINES, plan.machineCount()); i++) {
                    int machine = plan.machineCount() <= MAX_MACHINES ? i : plan.promisingMachine(lot, random);
                    if (machine != plan.machineOf(lot)) {
                        tryNear(lot, machine, reach);
                    }
                }
                tryMerging(lot);
            }
        }
    }

    private void tryNear(int lot, int machine, int reach) {
        int middle = plan.positionAt(machine, plan.endOf(lot) - 1);
        for (int position = Math.max(0, middle - reach);
                position <= middle + reach && plan.fits(lot, machine);
                position++) {
            if (position <= plan.size(machine) - (machine == plan.machineOf(lot) ? 1 : 0)) {
                plan.edits().begin();
                reassigned -= isReassigned(lot);
                plan.remove(lot);
                plan.insert(lot, machine, position);
                reassigned += isReassigned(lot);
                keepOrUndo(false);
            }
            if (reach > 1 && position < plan.size(machine)) {
                trySwap(lot, plan.lotAt(machine, position));
            }
        }
    }

    private void trySwap(int lot, int other) {
        int machine = plan.machineOf(lot);
        if (lot != other && plan.fits(lot, plan.machineOf(other)) && plan.fits(other, machine)) {
            plan.edits().begin();
            reassigned -= isReassigned(lot) + isReassigned(other);
            plan.swap(lot, other);
            reassigned += isReassigned(lot) + isReassigned(other);
            keepOrUndo(false);
        }
    }

    /** A split that gains nothing only makes work for the shop floor. */
    private void tryMerging(int lot) {
        int first = plan.firstSibling(lot);
        for (int other = first; other < first + plan.siblingCount(lot); other++) {
            if (other != lot && plan.quantity(other) > 0) {
                plan.edits().begin();
                reassigned -= isReassigned(other);
                plan.shift(other, lot, plan.quantity(other));
                plan.remove(other);
                keepOrUndo(true);
            }
        }
    }

    /** Keeps the edits if they make the plan better, or with {@code evenIfEqual} no worse. */
    private void keepOrUndo(boolean evenIfEqual) {
        long[] ranking = ranking();
        int comparison = Arrays.compare(ranking, best);
        if (comparison < 0 || (comparison == 0 && evenIfEqual)) {
            best = ranking;
            bestReassigned = reassigned;
        } else {
            plan.edits().undo(plan);
            reassigned = bestReassigned;
        }
    }

    private long[] ranking() {
        return plan.ranking(reassigned);
    }
}
