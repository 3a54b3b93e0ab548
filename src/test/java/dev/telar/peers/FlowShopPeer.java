package dev.telar.peers;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.telar.Telar;
import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.model.SolveOptions;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An interval for each operation, and for each two jobs one choice of order on all machines. The hint is NEH's plan.
 */
final class FlowShopPeer {

    private static final long MAX_CONSTRAINTS = 2_000_000;

    private final FlowShopProblem shop;
    private final CpModel model = new CpModel();
    private final int jobs;
    private final int machines;
    private final IntVar[][] starts;

    FlowShopPeer(FlowShopProblem shop) {
        this.shop = shop;
        jobs = shop.jobs().size();
        machines = shop.machines().size();
        starts = new IntVar[jobs][machines];
    }

    Optional<BigDecimal> solve(Duration time) {
        if ((long) jobs * jobs * machines > MAX_CONSTRAINTS) {
            throw new UnsupportedOperationException("model too large");
        }
        List<String> hint = ((FlowShopPlan)
                        Telar.solve(shop, SolveOptions.defaults().withConfig("neh"))
                                .plan())
                .sequence();
        int[] order = hint.stream().mapToInt(shop::jobIndex).toArray();
        addOperations(order);
        for (int first = 0; first < jobs; first++) {
            for (int second = first + 1; second < jobs; second++) {
                BoolVar asHinted = CpSat.flag(model, true);
                for (int k = 0; k < machines; k++) {
                    model.addLessOrEqual(end(order[first], k), starts[order[second]][k])
                            .onlyEnforceIf(asHinted);
                    model.addLessOrEqual(end(order[second], k), starts[order[first]][k])
                            .onlyEnforceIf(asHinted.not());
                }
            }
        }
        return CpSat.solve(
                model,
                time,
                solver -> FlowShopPlan.earliest(
                        shop,
                        IntStream.range(0, jobs)
                                .boxed()
                                .sorted(Comparator.comparingLong(job -> Arrays.stream(starts[job])
                                                .mapToLong(solver::value)
                                                .sum()
                                        + solver.value(end(job, machines - 1))))
                                .map(job -> shop.jobs().get(job).id())
                                .toList()));
    }

    private void addOperations(int[] order) {
        long horizon = (long) Math.ceil(shop.longestMakespan());
        long[] free = new long[machines];
        for (int job : order) {
            for (int k = 0; k < machines; k++) {
                long start = Math.max(free[k], k == 0 ? 0 : free[k - 1]);
                starts[job][k] = CpSat.number(model, 0, horizon, start);
                free[k] = start + shop.ticks(job, k);
                if (k > 0) {
                    model.addLessOrEqual(end(job, k - 1), starts[job][k]);
                }
            }
        }
        IntStream.range(0, machines)
                .forEach(k -> model.addNoOverlap(IntStream.range(0, jobs)
                        .mapToObj(job -> model.newFixedSizeIntervalVar(starts[job][k], shop.ticks(job, k), ""))
                        .toList()));
        IntVar makespan = CpSat.number(model, 0, horizon, free[machines - 1]);
        LinearExprBuilder cost = LinearExpr.newBuilder().addTerm(makespan, shop.coefficient(Criterion.MAKESPAN));
        for (int job : order) {
            model.addLessOrEqual(end(job, machines - 1), makespan);
            cost.addTerm(end(job, machines - 1), shop.coefficient(Criterion.FLOW_TIME));
        }
        model.minimize(cost);
    }

    private LinearExpr end(int job, int machine) {
        return LinearExpr.affine(starts[job][machine], 1, shop.ticks(job, machine));
    }
}
