package dev.telar.hedging.model;

import static dev.telar.hedging.model.FailingMachine.DIGITS;
import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import dev.telar.model.Decimals;
import java.math.BigDecimal;

/**
 * Equations 1 and 2 of Corominas, Pastor and Sanchez, after Shu and Perkins (2001), as printed and in long decimals.
 * Parts are fed from the highest priority down.
 */
final class HedgingFormulas {

    private final BigDecimal capacity;
    private final BigDecimal repair;
    private final BigDecimal failure;
    private BigDecimal demand = ZERO;
    /** The previous part's (1 - gamma) / lambda and gamma; the first part's previous term is 0. */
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
