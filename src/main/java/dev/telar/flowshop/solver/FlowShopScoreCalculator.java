package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.search.IndexSet;
import dev.telar.solver.MirroringCalculator;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The incremental score: minus the cost, in exact ticks. A variable event only notes the job, since the chain is
 * inconsistent in mid-move; the next score times the chain from its first changed position.
 */
public final class FlowShopScoreCalculator
        extends MirroringCalculator<FlowShopSolution, FlowShopScoreCalculator.Chain> {

    @Override
    protected Chain mirrorOf(FlowShopSolution solution) {
        return new Chain(solution);
    }

    /** The timed order of a solution's chain. */
    static final class Chain implements MirroringCalculator.Mirror {

        private static final int NONE = -1;

        private final FlowShopSolution solution;
        private final long[][] ticks;
        private final long makespanWeight;
        private final long flowWeight;
        private final IndexSet changed;
        private final int[] next;
        private final int[] order;
        private final int[] positionOf;
        /** By position: when each machine has done the jobs before it, and those jobs' flow time. */
        private final long[][] fronts;

        private final long[] flows;
        private int size;

        Chain(FlowShopSolution solution) {
            FlowShopProblem problem = solution.shop().problem();
            int jobs = problem.jobs().size();
            int machines = problem.machines().size();
            this.solution = solution;
            ticks = new long[jobs][];
            Arrays.setAll(
                    ticks,
                    job -> IntStream.range(0, machines)
                            .mapToLong(machine -> problem.ticks(job, machine))
                            .toArray());
            makespanWeight = problem.coefficient(Criterion.MAKESPAN);
            flowWeight = problem.coefficient(Criterion.FLOW_TIME);
            changed = new IndexSet(jobs);
            next = solution.successors();
            order = new int[jobs];
            positionOf = new int[jobs];
            Arrays.fill(positionOf, NONE);
            fronts = new long[jobs + 1][machines];
            flows = new long[jobs + 1];
            retime(0);
        }

        @Override
        public void noteChange(Object entity) {
            changed.add(((ChainedJob) entity).number());
        }

        @Override
        public HardSoftLongScore score() {
            int first = size;
            for (int i = 0; i < changed.size(); i++) {
                int position = positionOf[changed.get(i)];
                if (position != NONE) {
                    next[linkBefore(position) + 1] = NONE;
                    first = Math.min(first, position);
                }
            }
            for (int i = 0; i < changed.size(); i++) {
                // A job that comes in anywhere but at the end takes the place of one that has changed too.
                Link previous = solution.job(changed.get(i)).previous();
                if (previous != null) {
                    next[previous.number() + 1] = changed.get(i);
                }
            }
            changed.clear();
            retime(first);
            return HardSoftLongScore.ofSoft(
                    -makespanWeight * fronts[size][fronts[size].length - 1] - flowWeight * flows[size]);
        }

        private void retime(int first) {
            while (size > first) {
                positionOf[order[--size]] = NONE;
            }
            for (int job = next[linkBefore(first) + 1]; job != NONE; job = next[job + 1]) {
                long[] before = fronts[size];
                long[] after = fronts[size + 1];
                long end = 0;
                for (int machine = 0; machine < after.length; machine++) {
                    end = Math.max(end, before[machine]) + ticks[job][machine];
                    after[machine] = end;
                }
                flows[size + 1] = flows[size] + end;
                positionOf[job] = size;
                order[size++] = job;
            }
        }

        private int linkBefore(int position) {
            return position == 0 ? NONE : order[position - 1];
        }
    }
}
