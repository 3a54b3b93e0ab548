package dev.telar.flowshop.solver;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.search.ChainOrder;
import dev.telar.solver.MirroringCalculator;

/**
 * The incremental score, which is minus the cost in exact ticks. The chain is inconsistent during a move, so a variable
 * event only records the job. The next score retimes the chain from the first changed position.
 */
public final class FlowShopScoreCalculator
        extends MirroringCalculator<FlowShopSolution, FlowShopScoreCalculator.Chain> {

    @Override
    protected Chain mirrorOf(FlowShopSolution solution) {
        return new Chain(solution);
    }

    /** The timed order of a solution's chain. */
    static final class Chain implements MirroringCalculator.Mirror {

        /** By job and machine. Reading them from the problem for every move costs a tenth of the speed. */
        private final long[][] ticks;

        private final long makespanWeight;
        private final long flowWeight;
        private final ChainOrder chain;
        /** For each position, the time at which each machine finishes the jobs before it, and those jobs' flow time. */
        private final long[][] fronts;

        private final long[] flows;

        Chain(FlowShopSolution solution) {
            FlowShopProblem problem = solution.shop().problem();
            ticks = new long[problem.jobs().size()][problem.machines().size()];
            for (int job = 0; job < ticks.length; job++) {
                for (int machine = 0; machine < ticks[job].length; machine++) {
                    ticks[job][machine] = problem.ticks(job, machine);
                }
            }
            makespanWeight = problem.coefficient(Criterion.MAKESPAN);
            flowWeight = problem.coefficient(Criterion.FLOW_TIME);
            chain = solution.chain().trackedOrder();
            fronts = new long[problem.jobs().size() + 1][problem.machines().size()];
            fronts[0] = solution.shop().readyTicks();
            flows = new long[fronts.length];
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
