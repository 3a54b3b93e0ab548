package dev.telar.flowshop.model;

import dev.telar.model.Plan;
import dev.telar.model.Verdict;
import java.util.ArrayList;
import java.util.List;

/** An order of the jobs, and its operations. Each machine runs its operations in the order of the list. */
public record FlowShopPlan(FlowShopProblem problem, List<String> sequence, List<Operation> operations) implements Plan {

    public FlowShopPlan {
        sequence = List.copyOf(sequence);
        operations = List.copyOf(operations);
    }

    /** Returns the plan that runs the jobs in this order, each as early as possible. Unknown jobs get no operations. */
    public static FlowShopPlan earliest(FlowShopProblem problem, List<String> sequence) {
        List<Operation> operations = new ArrayList<>();
        long[] arrival = new long[sequence.size()];
        for (int machine = 0; machine < problem.machines().size(); machine++) {
            long free = 0;
            for (int position = 0; position < arrival.length; position++) {
                int job = problem.jobIndex(sequence.get(position));
                if (job >= 0) {
                    long start = Math.max(free, arrival[position]);
                    free = start + problem.ticks(job, machine);
                    arrival[position] = free;
                    operations.add(new Operation(
                            sequence.get(position), problem.machines().get(machine), start, free));
                }
            }
        }
        return new FlowShopPlan(problem, sequence, operations);
    }

    @Override
    public Verdict check() {
        return new FlowShopChecker(this).verdict();
    }
}
