package dev.telar.molds.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import dev.telar.molds.Plants;
import dev.telar.search.FastRandom;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The incremental flow against a linear program solved afresh. */
class FlowTest {

    @Property(tries = 60, seed = "1")
    void afterAnyChangesTheFlowIsTheOptimumOfItsMounts(@ForAll long seed) {
        Plant plant = new Plant(Plants.varied(seed));
        Flow flow = new Flow(plant, CandidatePairs.all(plant));
        GeneralisedFlowSolver flowSolver = new GeneralisedFlowSolver(flow, () -> false);
        MountMoveSampler sampler = new MountMoveSampler(flow, new FastRandom(seed));
        for (int step = 0; step < 60 && plant.pairs > 0; step++) {
            if (sampler.change()) {
                double optimum = optimum(flow);
                assertThat(flow.bound()).isGreaterThan(optimum - 1e-4);
                assertThat(flowSolver.reaches(-1)).isEqualTo(optimum >= 0);
                if (optimum >= 0) {
                    assertThat(flow.value()).isCloseTo(optimum, within(1e-4));
                    flow.undoLog.commit();
                }
            }
            flow.undoLog.rollBack();
        }
    }

    /** Minus infinity if the setups do not fit. */
    private static double optimum(Flow flow) {
        Loader.loadNativeLibraries();
        Plant plant = flow.plant;
        MPSolver solver = MPSolver.createSolver("GLOP");
        List<MPConstraint> demands = Arrays.stream(plant.demand)
                .mapToObj(most -> solver.makeConstraint(0, most))
                .toList();
        for (int machine = 0; machine < plant.machines; machine++) {
            MPConstraint time = solver.makeConstraint(-1e9, 0);
            double left = plant.available[machine] + 1e-10;
            for (int mold = 0; mold < plant.molds; mold++) {
                left -= flow.mounts.machineOf[mold] == machine ? plant.moldSetup[mold] : 0;
            }
            for (int pair = 0; pair < plant.pairs; pair++) {
                if (flow.machineOfPair[pair] == machine) {
                    MPVariable quantity = solver.makeNumVar(0, 1e9, "");
                    left -= plant.pairSetup[pair];
                    time.setCoefficient(quantity, plant.unitTime[pair]);
                    demands.get(plant.pieceOf[pair]).setCoefficient(quantity, 1);
                    solver.objective().setCoefficient(quantity, plant.weight[plant.pieceOf[pair]]);
                }
            }
            time.setUb(left);
        }
        solver.objective().setMaximization();
        return solver.solve() == MPSolver.ResultStatus.OPTIMAL
                ? solver.objective().value()
                : Double.NEGATIVE_INFINITY;
    }
}
