package dev.telar.hedging.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A machine whose times to failure and to repair are exponentially distributed.
 *
 * @param capacity the parts that it makes in each unit of time while it is up
 */
public record FailingMachine(BigDecimal capacity, BigDecimal meanTimeToFailure, BigDecimal meanTimeToRepair) {

    /** The formulas subtract nearly equal numbers. This precision keeps the error invisible for any valid input. */
    static final MathContext DIGITS = new MathContext(150);

    /** The share of the time that it is up. */
    public BigDecimal availability() {
        return meanTimeToFailure.divide(meanTimeToFailure.add(meanTimeToRepair), DIGITS);
    }

    /** Capacity x availability. */
    public BigDecimal effectiveCapacity() {
        return capacity.multiply(meanTimeToFailure).divide(meanTimeToFailure.add(meanTimeToRepair), DIGITS);
    }
}
