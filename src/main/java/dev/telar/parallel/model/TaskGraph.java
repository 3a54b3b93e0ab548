package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What each task of a plan waits for: the task ahead of it on its machine, its job's step before, and the jobs that
 * precede its own. It reads no times. Rows that name an unknown job, step or machine are left out.
 */
final class TaskGraph {

    /** A task starts no sooner than so many ticks after all the tasks of an operation have ended. */
    record Wait(QueuedTask task, int operation, long ticks, boolean withinRoute) {}

    private final List<QueuedTask> tasks = new ArrayList<>();
    private final @Nullable QueuedTask[] byRow;
    private final @Nullable QueuedTask[] heads;

    /** An operation is one step of one job. They are numbered job by job, and this is each job's first. */
    private final int[] firstOperation;

    private final int[] operationOf;
    private final List<List<QueuedTask>> lots = new ArrayList<>();
    private final List<List<Wait>> waits = new ArrayList<>();
    private final List<List<Wait>> waiting = new ArrayList<>();

    TaskGraph(ParallelProblem problem, List<Task> rows) {
        RouteRule routes = problem.routeRule();
        byRow = new QueuedTask[rows.size()];
        heads = new QueuedTask[problem.machines().size()];
        operationOf = new int[rows.size()];
        firstOperation = new int[problem.jobs().size() + 1];
        for (int job = 0; job < problem.jobs().size(); job++) {
            firstOperation[job + 1] = firstOperation[job] + routes.stepCount(job);
        }
        while (lots.size() < firstOperation[problem.jobs().size()]) {
            lots.add(new ArrayList<>(1));
            waiting.add(new ArrayList<>(1));
        }
        queue(problem, rows);
        for (QueuedTask task : tasks) {
            waits.add(findWaits(routes, problem.jobIndex(task.job.id()), task));
            waits(task).forEach(wait -> waiting.get(wait.operation()).add(wait));
        }
    }

    /** In the order of the plan's rows. */
    List<QueuedTask> tasks() {
        return tasks;
    }

    /** Null for a row that is left out. */
    @Nullable
    QueuedTask atRow(int row) {
        return byRow[row];
    }

    /** The first task of each machine that has one. */
    List<QueuedTask> heads() {
        return Arrays.stream(heads).flatMap(Stream::ofNullable).toList();
    }

    int operationCount() {
        return lots.size();
    }

    int operationOf(QueuedTask task) {
        return operationOf[task.index];
    }

    /** The operation's tasks: one, unless its job is split. */
    List<QueuedTask> lots(int operation) {
        return lots.get(operation);
    }

    List<Wait> waits(QueuedTask task) {
        return waits.get(task.index);
    }

    List<Wait> waitsFor(int operation) {
        return waiting.get(operation);
    }

    private void queue(ParallelProblem problem, List<Task> rows) {
        @Nullable QueuedTask[] tails = new QueuedTask[heads.length];
        for (int row = 0; row < rows.size(); row++) {
            Task task = rows.get(row);
            int job = problem.jobIndex(task.job());
            int machine = problem.machineIndex(task.machine());
            int step = job < 0 ? -1 : problem.routeRule().stepIndex(job, task.step());
            if (step >= 0 && machine >= 0) {
                QueuedTask tail = tails[machine];
                QueuedTask queued = new QueuedTask(problem, task, tasks.size(), step, tail);
                if (tail == null) {
                    heads[machine] = queued;
                } else {
                    tail.next = queued;
                }
                tails[machine] = queued;
                byRow[row] = queued;
                operationOf[queued.index] = firstOperation[job] + step;
                lots(operationOf(queued)).add(queued);
                tasks.add(queued);
            }
        }
    }

    /** Where the plan lacks a step, the one before it takes its place. */
    private List<Wait> findWaits(RouteRule routes, int job, QueuedTask task) {
        int operation = operationOf(task);
        int earlier = lastPlanned(job, operation);
        if (earlier >= 0) {
            long ticks = task.able ? routes.waiting(job, operation - firstOperation[job], task.machine) : 0;
            return List.of(new Wait(task, earlier, ticks, true));
        }
        List<Wait> found = new ArrayList<>();
        for (RouteRule.Link link : routes.predecessors(job)) {
            int last = lastPlanned(link.job(), firstOperation[link.job() + 1]);
            if (last >= 0) {
                found.add(new Wait(task, last, link.waiting(), false));
            }
        }
        return found;
    }

    /** The job's last operation below a limit that has a task, or -1. */
    private int lastPlanned(int job, int limit) {
        for (int operation = limit - 1; operation >= firstOperation[job]; operation--) {
            if (!lots(operation).isEmpty()) {
                return operation;
            }
        }
        return -1;
    }
}
