package dev.telar.hedging;

import dev.telar.hedging.model.FailingMachine;
import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Part;
import dev.telar.model.Unit;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Hedging problems for tests, and their optima by the checker's formulas. */
public final class Machines {

    private Machines() {}

    /** Parts A, B, ... with these demands and costs in turn, on a machine that is up 8 hours in 10. */
    public static HedgingProblem of(double capacity, double... demandsAndCosts) {
        HedgingProblem.Builder problem = HedgingProblem.builder(
                Unit.HOURS,
                new FailingMachine(BigDecimal.valueOf(capacity), BigDecimal.valueOf(8), BigDecimal.valueOf(2)));
        for (int i = 0; i < demandsAndCosts.length; i += 2) {
            problem.add(new Part(
                    String.valueOf((char) ('A' + i / 2)),
                    BigDecimal.valueOf(demandsAndCosts[i]),
                    BigDecimal.valueOf(demandsAndCosts[i + 1])));
        }
        return problem.build();
    }

    /**
     * Some have ties, some demands that differ a billionfold, a load within 1e-12 of full, or a machine mostly down.
     */
    public static HedgingProblem varied(long seed, int parts) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int spread = List.of(0, 1, 3, 9).get(random.nextInt(4));
        Supplier<BigDecimal> draw =
                () -> BigDecimal.valueOf(1 + random.nextInt(spread == 0 ? 3 : 99), random.nextInt(spread + 1));
        List<Part> rows = IntStream.range(0, parts)
                .mapToObj(part -> new Part("P" + part, draw.get(), draw.get()))
                .toList();
        int up = 1 + random.nextInt(60);
        int down = 1 + random.nextInt(20);
        BigDecimal spare = BigDecimal.valueOf(
                1 + random.nextInt(9), List.of(0, 1, 1, 2, 12).get(random.nextInt(5)));
        BigDecimal capacity = rows.stream()
                .map(Part::demand)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(spare.add(BigDecimal.ONE))
                .multiply(BigDecimal.valueOf(up + down))
                .divide(BigDecimal.valueOf(up), MathContext.DECIMAL128);
        HedgingProblem.Builder problem = HedgingProblem.builder(
                Unit.HOURS, new FailingMachine(capacity, BigDecimal.valueOf(up), BigDecimal.valueOf(down)));
        rows.forEach(problem::add);
        return problem.build();
    }

    public static double cost(HedgingProblem problem, List<String> order) {
        return HedgingPlan.of(problem, order).priorities().stream()
                .mapToDouble(priority -> priority.cost().doubleValue())
                .sum();
    }

    /** The least cost over all orders. */
    public static double optimum(HedgingProblem problem) {
        return least(problem, List.of());
    }

    private static double least(HedgingProblem problem, List<String> first) {
        return problem.parts().stream()
                .map(Part::id)
                .filter(id -> !first.contains(id))
                .mapToDouble(id -> least(
                        problem, Stream.concat(first.stream(), Stream.of(id)).toList()))
                .min()
                .orElseGet(() -> cost(problem, first));
    }
}
