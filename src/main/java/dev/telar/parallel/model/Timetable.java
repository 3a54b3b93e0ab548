package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times tasks from their order alone, for plans that people have edited. */
final class Timetable {

    private Timetable() {}

    /** A task of an unknown job or machine is kept as it is, and one that cannot run takes no time. */
    static List<Task> earliest(ParallelProblem problem, List<Task> order) {
        Map<String, List<Task>> queues = new LinkedHashMap<>();
        problem.machines().forEach(machine -> queues.put(machine.id(), new ArrayList<>()));
        order.forEach(task ->
                queues.computeIfAbsent(task.machine(), id -> new ArrayList<>()).add(task));
        List<Task> timed = new ArrayList<>();
        queues.forEach((id, queue) -> {
            int machine = problem.machineIndex(id);
            timed.addAll(machine < 0 ? queue : earliest(problem, machine, queue));
        });
        return timed;
    }

    private static List<Task> earliest(ParallelProblem problem, int machine, List<Task> queue) {
        Calendar calendar = problem.calendar(machine);
        SetupRule setups = problem.setupRule();
        long free = problem.machines().get(machine).availableFrom();
        int product = setups.number(problem.machines().get(machine).initialProduct());
        List<Task> timed = new ArrayList<>();
        for (Task task : queue) {
            int j = problem.jobIndex(task.job());
            if (j < 0) {
                timed.add(task);
                continue;
            }
            Job job = problem.jobs().get(j);
            long setup = setups.ticks(machine, product, setups.family(job));
            long work = new QueuedTask(problem, task, 0, 0, null).work;
            long ready = problem.setupBeforeRelease() ? free : Math.max(free, job.release());
            long start = Math.max(calendar.finish(ready, setup), job.release());
            if (work > 0) {
                start = calendar.nextOpen(start).from();
            }
            long setupStart = calendar.latestStart(ready, start, setup);
            free = calendar.finish(start, work);
            product = setups.family(job);
            timed.add(new Task(task.job(), task.machine(), setupStart, start, free, task.quantity()));
        }
        return timed;
    }
}
