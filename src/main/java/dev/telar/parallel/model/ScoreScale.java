package dev.telar.parallel.model;

import dev.telar.model.TermWeights;
import dev.telar.model.Timeline;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * The objective in whole numbers, so that plans compare exactly. A plan's cost is the sum over the terms of
 * {@link #coefficient} x the term's value in ticks and {@link #weight}s. Common factors are divided out: with whole
 * weights and one term, a cost counts ticks.
 */
public final class ScoreScale {

    private static final BigInteger ONE = BigInteger.TEN.pow(TermWeights.DECIMALS);

    private final Timeline timeline;
    private final BigInteger[] weights;
    private final Map<Term, BigInteger> coefficients = new EnumMap<>(Term.class);
    private final BigDecimal ticksPerCost;

    public ScoreScale(ParallelProblem problem) {
        timeline = problem.timeline();
        weights = problem.jobs().stream().map(job -> whole(job.weight())).toArray(BigInteger[]::new);
        BigInteger weightUnit = commonFactor(Arrays.asList(weights));
        Arrays.setAll(weights, job -> weights[job].divide(weightUnit));
        for (Term term : Term.values()) {
            coefficients.put(
                    term,
                    whole(problem.objective().weight(term))
                            .multiply(term.isWeighted() ? weightUnit : ONE)
                            .multiply(BigInteger.valueOf(term.ticksPerValue(timeline))));
        }
        BigInteger costUnit = commonFactor(coefficients.values());
        coefficients.replaceAll((term, coefficient) -> coefficient.divide(costUnit));
        ticksPerCost = new BigDecimal(costUnit, 2 * TermWeights.DECIMALS);
    }

    public long weight(int job) {
        return weights[job].longValueExact();
    }

    public long coefficient(Term term) {
        return exactCoefficient(term).longValueExact();
    }

    /** A cost as the objective, in the problem's unit. */
    public BigDecimal objective(long cost) {
        return timeline.units(ticksPerCost.multiply(BigDecimal.valueOf(cost)));
    }

    BigInteger exactWeight(int job) {
        return weights[job];
    }

    BigInteger exactCoefficient(Term term) {
        return Objects.requireNonNull(coefficients.get(term));
    }

    private static BigInteger whole(BigDecimal weight) {
        return weight.movePointRight(TermWeights.DECIMALS).toBigIntegerExact();
    }

    private static BigInteger commonFactor(Collection<BigInteger> values) {
        BigInteger factor = values.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return factor.signum() == 0 ? ONE : factor;
    }
}
