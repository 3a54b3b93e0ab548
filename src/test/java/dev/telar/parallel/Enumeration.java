package dev.telar.parallel;

import dev.telar.model.Verdict;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The optimum of a tiny problem, from trying every plan with the checker alone. It uses no code of the search. */
public final class Enumeration {

    private final ParallelProblem problem;
    private final List<List<Task>> queues = new ArrayList<>();
    private BigDecimal best;

    private Enumeration(ParallelProblem problem) {
        this.problem = problem;
        problem.machines().forEach(machine -> queues.add(new ArrayList<>()));
    }

    public static BigDecimal optimum(ParallelProblem problem) {
        Enumeration enumeration = new Enumeration(problem);
        enumeration.placeJob(0);
        return enumeration.best;
    }

    private void placeJob(int index) {
        if (index < problem.jobs().size()) {
            Job job = problem.jobs().get(index);
            placeLots(index, 0, job.minLot() == null ? 1 : job.quantity().intValueExact());
            return;
        }
        List<Task> order = queues.stream().flatMap(List::stream).toList();
        Verdict verdict = new ParallelPlan(problem, order).retimed().check();
        if (verdict.valid() && (best == null || verdict.objective().compareTo(best) < 0)) {
            best = verdict.objective();
        }
    }

    /** Gives this machine, and then each later one, every share of what is left of the job, at every position. */
    private void placeLots(int index, int machine, int left) {
        if (left == 0) {
            placeJob(index + 1);
        } else if (machine < queues.size()) {
            Job job = problem.jobs().get(index);
            List<Task> queue = queues.get(machine);
            placeLots(index, machine + 1, left);
            for (int share = 1; share <= left && problem.durationRule().canRun(index, machine); share++) {
                BigDecimal quantity = job.minLot() == null ? null : BigDecimal.valueOf(share);
                for (int position = 0; position <= queue.size(); position++) {
                    queue.add(
                            position,
                            new Task(job.id(), problem.machines().get(machine).id(), 0, 0, 0, quantity));
                    placeLots(index, machine + 1, left - share);
                    queue.remove(position);
                }
            }
        }
    }
}
