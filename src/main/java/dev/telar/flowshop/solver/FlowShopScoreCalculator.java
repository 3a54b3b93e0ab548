package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.search.ChainOrder;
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

        private final long[][] ticks;
        private final long makespanWeight;
        private final long flowWeight;
        private final ChainOrder chain;
        /** By position: when each machine has done the jobs before it, and those jobs' flow time. */
        private final long[][] fronts;

        private final long[] flows;

        Chain(FlowShopSolution solution) {
            FlowShopProblem problem = solution.shop().problem();
            int jobs = problem.jobs().size();
            int machines = problem.machines().size();

            ticks = new long[jobs][];
            Arrays.setAll(
                    ticks,
                    job -> IntStream.range(0, machines)
                            .mapToLong(machine -> problem.ticks(job, machine))
                            .toArray());
            makespanWeight = problem.coefficient(Criterion.MAKESPAN);
            flowWeight = problem.coefficient(Criterion.FLOW_TIME);
            chain = new ChainOrder(jobs, solution::previousOf);
            fronts = new long[jobs + 1][machines];
            fronts[0] = solution.shop().readyTicks();
            flows = new long[jobs + 1];
        }

        @Override
        public void noteChange(Object entity) {
            chain.noteChange(((ChainedJob) entity).number());
        }

        @Override
        public HardSoftLongScore score() {
            for (int position = chain.catchUp(); position < chain.size(); position++) {
                retime(position);
            }
            long[] last = fronts[chain.size()];
            return HardSoftLongScore.ofSoft(-makespanWeight * last[last.length - 1] - flowWeight * flows[chain.size()]);
        }

        private void retime(int position) {
            long[] job = ticks[chain.at(position)];
            long[] before = fronts[position];
            long[] after = fronts[position + 1];
            long end = 0;
            for (int machine = 0; machine < after.length; machine++) {
                end = Math.max(end, before[machine]) + job[machine];
                after[machine] = end;
            }
            flows[position + 1] = flows[position] + end;
        }
    }
}
