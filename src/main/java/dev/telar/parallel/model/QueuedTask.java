package dev.telar.parallel.model;

import static dev.telar.model.Names.quote;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A task of a known job, step and machine, with what follows from its place in the machine's queue. */
final class QueuedTask {

    final Task task;
    final Job job;

    /** Counts the plan's queued tasks from 0, in the order of its rows. */
    final int index;

    final int machine;
    final @Nullable QueuedTask previous;

    /** Whether the machine has a duration for it. If not, it takes no time. */
    final boolean able;

    /** The working ticks of its run. */
    final long work;

    /** On a machine that may not run it, it holds nothing. */
    final TaskNeeds needs;

    @Nullable
    QueuedTask next;

    private final ParallelProblem problem;
    private final int familyBefore;
    private final int family;

    /** The step is an index, as in {@link RouteRule}. */
    QueuedTask(ParallelProblem problem, Task task, int index, int step, @Nullable QueuedTask previous) {
        int jobIndex = problem.jobIndex(task.job());
        RouteRule routes = problem.routeRule();
        this.problem = problem;
        this.task = task;
        this.index = index;
        this.previous = previous;
        job = problem.jobs().get(jobIndex);
        machine = problem.machineIndex(task.machine());
        able = routes.isAble(jobIndex, step, machine);
        work = able ? routes.ticks(jobIndex, step, machine, quantityInRange(task.quantity(), job.quantity())) : 0;
        Calendar calendar = problem.calendar(machine);
        needs = routes.canRun(jobIndex, step, machine)
                ? problem.resourceRule().needs(jobIndex, step, machine)
                : new TaskNeeds(List.of(), List.of(), List.of(), calendar, calendar);
        family = problem.setupRule().family(job);
        familyBefore = previous == null
                ? problem.setupRule().number(problem.machines().get(machine).initialProduct())
                : previous.family;
    }

    /** The working ticks of its setup. */
    long setup(boolean remount) {
        return remount
                ? problem.setupRule().remountTicks(machine, family)
                : problem.setupRule().ticks(machine, familyBefore, family);
    }

    boolean isForbidden() {
        return problem.setupRule().isForbidden(machine, familyBefore, family);
    }

    /** What stays on the machine up to this task's setup, unless the task is remounted. */
    List<TaskNeeds.Amount> staying() {
        QueuedTask before = previous;
        if (before == null) {
            return job.product().equals(problem.machines().get(machine).initialProduct()) ? needs.mounted() : List.of();
        }
        if (needs.mounted().equals(before.needs.mounted())) {
            return needs.mounted();
        }
        return needs.mounted().stream()
                .map(own -> new TaskNeeds.Amount(
                        own.resource(),
                        Math.min(own.millionths(), before.needs.amountOf(own.resource(), Need.Use.MOUNTED))))
                .filter(shared -> shared.millionths() > 0)
                .toList();
    }

    /** As in: step 2 of job "A". */
    String name() {
        boolean routed = problem.routeRule().hasRoute(problem.jobIndex(job.id()));
        return (routed ? "step " + task.step() + " of job " : "job ") + quote(job.id());
    }

    String nameAndMachine() {
        return name() + " on " + quote(task.machine());
    }

    /** A quantity out of range is a broken rule of its own, and is timed as the nearest in range. */
    private static @Nullable BigDecimal quantityInRange(@Nullable BigDecimal quantity, @Nullable BigDecimal whole) {
        return quantity == null || whole == null
                ? null
                : quantity.max(BigDecimal.ZERO).min(whole);
    }
}
