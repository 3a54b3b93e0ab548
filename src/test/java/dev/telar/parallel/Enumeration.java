package dev.telar.parallel;

import dev.telar.model.Verdict;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.ParallelPlan;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Task;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The optimum of a tiny problem, from trying every plan with the checker alone. It uses no code of the search. */
public final class Enumeration {

    private final ParallelProblem problem;
    private final List<List<Task>> queues = new ArrayList<>();
    private final List<Verdict> verdicts = new ArrayList<>();

    private Enumeration(ParallelProblem problem) {
        this.problem = problem;
        problem.machines().forEach(machine -> queues.add(new ArrayList<>()));
    }

    public static BigDecimal optimum(ParallelProblem problem) {
        return everyPlan(problem)
                .map(Verdict::objective)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The Pareto front of two terms, by rising first. */
    public static List<List<BigDecimal>> front(ParallelProblem problem, String first, String second) {
        List<List<BigDecimal>> front = new ArrayList<>();
        everyPlan(problem)
                .sorted(Comparator.comparing((Verdict plan) -> plan.metric(first))
                        .thenComparing(plan -> plan.metric(second)))
                .forEachOrdered(plan -> {
                    if (front.isEmpty()
                            || plan.metric(second)
                                            .compareTo(
                                                    front.get(front.size() - 1).get(1))
                                    < 0) {
                        front.add(List.of(plan.metric(first), plan.metric(second)));
                    }
                });
        return front;
    }

    private static Stream<Verdict> everyPlan(ParallelProblem problem) {
        Enumeration enumeration = new Enumeration(problem);
        enumeration.placeJob(0);
        return enumeration.verdicts.stream().filter(Verdict::valid);
    }

    private void placeJob(int index) {
        if (index < problem.jobs().size()) {
            Job job = problem.jobs().get(index);
            placeLots(index, 0, job.minLot() == null ? 1 : job.quantity().intValueExact());
            return;
        }
        List<Task> order = queues.stream().flatMap(List::stream).toList();
        verdicts.add(new ParallelPlan(problem, order).retimed().check());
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
