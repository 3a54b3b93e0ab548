package dev.telar.hedging.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.telar.hedging.Machines;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The formulas against the machine itself, run through two million failures under the priority policy. */
class SimulationTest {

    private static final double CAPACITY = 12;
    private static final double[] DEMAND = {3, 1, 2.5};
    private static final double[] COST = {2, 7, 1};

    private final double[] stock = new double[DEMAND.length];
    private final double[] stockSum = new double[DEMAND.length];
    private final double[] squareSum = new double[DEMAND.length];
    private double clock;

    @Test
    void eachPartCostsWhatTheFormulasSayAndItsHedgingPointCentresItsStockOnZero() {
        HedgingProblem problem = Machines.of(CAPACITY, DEMAND[0], COST[0], DEMAND[1], COST[1], DEMAND[2], COST[2]);
        List<Priority> plan = HedgingPlan.of(problem, List.of("A", "B", "C")).priorities();
        double[] points = plan.stream()
                .mapToDouble(priority -> priority.hedgingPoint().doubleValue())
                .toArray();
        SplittableRandom random = new SplittableRandom(1);

        for (int failure = 0; failure < 2_000_000; failure++) {
            run(CAPACITY, 8 * random.nextExponential(), points);
            run(0, 2 * random.nextExponential(), points);
        }

        for (int part = 0; part < points.length; part++) {
            assertThat(COST[part] * squareSum[part] / clock)
                    .isCloseTo(plan.get(part).cost().doubleValue(), withinPercentage(2));
            // A mean square is least when the mean is 0, so no other hedging point is better.
            assertThat(stockSum[part] / clock).isCloseTo(0, within(0.01 * points[part]));
        }
    }

    /** A part at its point gets its demand, and the first one below it gets all that is left. */
    private void run(double capacity, double length, double[] points) {
        double[] slope = new double[points.length];
        for (double left = length; left > 0; ) {
            double spare = capacity;
            double step = left;
            for (int part = 0; part < points.length; part++) {
                double rate = stock[part] < points[part] - 1e-9 ? spare : Math.min(spare, DEMAND[part]);
                spare -= rate;
                slope[part] = rate - DEMAND[part];
                step = slope[part] > 0 ? Math.min(step, (points[part] - stock[part]) / slope[part]) : step;
            }
            for (int part = 0; part < points.length; part++) {
                double from = stock[part];
                double to = from + slope[part] * step;
                stockSum[part] += step * (from + to) / 2;
                squareSum[part] += step * (from * from + from * to + to * to) / 3;
                stock[part] = to;
            }
            left -= step;
            clock += step;
        }
    }
}
