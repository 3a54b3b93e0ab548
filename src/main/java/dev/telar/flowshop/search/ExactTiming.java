package dev.telar.flowshop.search;

import dev.telar.flowshop.model.FlowShopProblem;

/** The flow shop's timing rule in ticks, for where the steps of a {@link Shop} may be too coarse. */
public final class ExactTiming {

    private ExactTiming() {}

    /** Moves on the ticks at which the machines are free, as the jobs pass in this order. Returns their flow time. */
    public static long advance(FlowShopProblem problem, long[] front, int[] order) {
        long flow = 0;
        for (int job : order) {
            long end = 0;
            for (int machine = 0; machine < front.length; machine++) {
                end = Math.max(end, front[machine]) + problem.ticks(job, machine);
                front[machine] = end;
            }
            flow += end;
        }
        return flow;
    }
}
