package dev.telar.parallel.model;

import dev.telar.model.Plan;
import dev.telar.model.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Tasks for a problem's machines. Each machine runs its tasks in the order of the list. */
public record ParallelPlan(ParallelProblem problem, List<Task> tasks) implements Plan {

    public ParallelPlan {
        tasks = List.copyOf(tasks);
    }

    @Override
    public Verdict check() {
        return new ParallelChecker(this).verdict();
    }

    /**
     * The same tasks in the same order on each machine, each as early as the rules allow. Their present times, if they
     * have any, are their priority on shared resources. A task is remounted if it is marked so, or if what would stay
     * on its machine is wanted elsewhere first. If the order deadlocks, {@link #check()} says so of the result.
     */
    public ParallelPlan retimed() {
        return new ParallelPlan(problem, Timetable.earliest(problem, tasks));
    }

    /** When each job's last lot ends, by job id. */
    public Map<String, Long> completions() {
        Map<String, Long> completions = new LinkedHashMap<>();
        tasks.forEach(task -> completions.merge(task.job(), task.end(), Math::max));
        return completions;
    }

    /** Why each late job is late, the latest first. */
    public List<Delay> delays() {
        return Delays.of(this);
    }

    /** Without the tasks whose job or machine is not in the problem. */
    public List<Task> knownTasks() {
        return tasks.stream()
                .filter(task -> problem.jobIndex(task.job()) >= 0 && problem.machineIndex(task.machine()) >= 0)
                .toList();
    }
}
