package dev.telar.parallel.search.core;

import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The lots of a coupled problem that are fixed at the heads of queues: those of jobs with a position, and then the
 * frozen tasks of an earlier plan. They may have to wait for other machines, so they are timed like any other lot.
 */
public final class LotPins {
    /** What a lot must follow if it may follow any. */
    public static final int FREE = -1;

    /** By machine: its pinned lots in order. */
    public final int[][] queues;

    /** By lot: what it must follow on its machine, which may be a {@link CoupledLots#head}. */
    final int[] mustFollow;

    /** By lot: when a frozen lot, or one that is pinned ahead of it, began in the earlier plan; otherwise -1. */
    final long[] frozenAt;

    private final int[] machineOf;

    LotPins(Instance instance) {
        Lots lots = instance.lots;
        ParallelProblem problem = instance.problem;
        mustFollow = new int[lots.count];
        machineOf = new int[lots.count];
        frozenAt = new long[lots.count];
        Arrays.fill(mustFollow, FREE);
        Arrays.fill(frozenAt, -1);
        queues = new int[instance.machines][];
        List<List<Integer>> found = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(instance.machines)
                .toList();
        for (Task task : instance.pinnedTasks) {
            int job = problem.jobIndex(task.job());
            int machine = problem.machineIndex(task.machine());
            int lot = lots.first[job] + problem.routeRule().stepIndex(job, task.step());
            while (mustFollow[lot] != FREE) {
                lot++;
            }
            List<Integer> queue = found.get(machine);
            mustFollow[lot] = queue.isEmpty() ? lots.count + machine : queue.get(queue.size() - 1);
            machineOf[lot] = machine;
            if (problem.jobs().get(job).position() == null) {
                frozenAt[lot] = Math.max(0, task.setupStart());
                for (int i = queue.size() - 1; i >= 0 && frozenAt[queue.get(i)] < 0; i--) {
                    frozenAt[queue.get(i)] = 0;
                }
            }
            queue.add(lot);
        }
        Arrays.setAll(
                queues,
                machine ->
                        found.get(machine).stream().mapToInt(Integer::intValue).toArray());
    }

    public boolean isPinned(int lot) {
        return mustFollow[lot] != FREE;
    }

    /** Frozen lots are served before all others on shared resources, so that new work cannot delay them. */
    public boolean isFrozen(int lot) {
        return frozenAt[lot] >= 0;
    }

    /** A key below every time, by which frozen lots come in their earlier order, and before any other lot. */
    public long precedence(int lot) {
        return isFrozen(lot) ? Long.MIN_VALUE + frozenAt[lot] : Long.MIN_VALUE / 2;
    }

    /** Whether the lot may come right after this lot or head. */
    public boolean mayFollow(int lot, int previous) {
        return mustFollow[lot] == FREE || mustFollow[lot] == previous;
    }

    boolean allows(int lot, int machine) {
        return mustFollow[lot] == FREE || machineOf[lot] == machine;
    }
}
