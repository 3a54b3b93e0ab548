package dev.telar.flowshop.search;

import dev.telar.flowshop.model.FlowShopProblem;

/** Compiles problems whose machines are all free at time 0. */
final class TestShops {

    private TestShops() {}

    static Shop compile(FlowShopProblem problem) {
        return compile(problem, VectorLoops.AVAILABLE);
    }

    static Shop compile(FlowShopProblem problem, boolean vectors) {
        return new Shop(problem, new long[problem.machines().size()], vectors);
    }
}
