package dev.telar.hedging.model;

import static dev.telar.hedging.model.FailingMachine.DIGITS;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.telar.model.Decimals;
import java.math.BigDecimal;

/**
 * Equations 1 and 2 of Corominas, Pastor and Sánchez, after Shu and Perkins (2001), evaluated as printed in 150-digit
 * decimals. The part of priority j has the hedging point z[j] and the expected cost J[j]:
 *
 * <pre>
 * lambda[j] = R / D[j] - F / (mu - D[j])
 * gamma[j]  = (mu R - (F + R) D[j]) / ((mu - D[j]) (F + R))
 * s[j]      = (1 - gamma[j]) / lambda[j]
 * z[j]      = s[j] - s[j-1]
 * B[j]      = 1 / lambda[j] - s[j-1] gamma[j] / ((1 - gamma[j]) gamma[j-1])
 * J[j]      = c[j] z[j] (2 B[j] - z[j])
 * </pre>
 *
 * <p>Here mu is the capacity, F and R are the failure and repair rates, D[j] is the total demand of the first j parts,
 * c[j] is the cost coefficient, s[0] = 0 and gamma[0] = 1. Call {@link #next} for each part, from the highest priority
 * down.
 */
final class HedgingFormulas {

    private final BigDecimal capacity;
    private final BigDecimal repair;
    private final BigDecimal failure;
    private BigDecimal demand = ZERO;
    /** s[j-1] in the formulas. */
    private BigDecimal lastStock = ZERO;

    private BigDecimal lastGamma = ONE;

    HedgingFormulas(FailingMachine machine) {
        capacity = machine.capacity();
        repair = ONE.divide(machine.meanTimeToRepair(), DIGITS);
        failure = ONE.divide(machine.meanTimeToFailure(), DIGITS);
    }

    Priority next(Part part) {
        if (part.demand().signum() == 0) {
            return new Priority(part.id(), ZERO, ZERO);
        }
        demand = demand.add(part.demand());
        BigDecimal spare = capacity.subtract(demand);
        BigDecimal rates = failure.add(repair);
        BigDecimal lambda = repair.divide(demand, DIGITS).subtract(failure.divide(spare, DIGITS));
        BigDecimal gamma =
                capacity.multiply(repair).subtract(rates.multiply(demand)).divide(spare.multiply(rates), DIGITS);
        BigDecimal stock = ONE.subtract(gamma).divide(lambda, DIGITS);
        BigDecimal point = stock.subtract(lastStock);
        BigDecimal bracket = ONE.divide(lambda, DIGITS)
                .subtract(lastStock.multiply(gamma).divide(ONE.subtract(gamma).multiply(lastGamma), DIGITS));
        BigDecimal cost =
                part.cost().multiply(point).multiply(bracket.add(bracket).subtract(point));
        lastStock = stock;
        lastGamma = gamma;
        return new Priority(part.id(), Decimals.significant(point), Decimals.significant(cost));
    }
}
