package dev.telar.hedging.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A machine whose times up and down are exponential.
 *
 * @param capacity the parts that it makes in each unit of time while it is up
 */
public record FailingMachine(BigDecimal capacity, BigDecimal meanTimeToFailure, BigDecimal meanTimeToRepair) {

    /** Enough digits that the differences in the formulas lose nothing that shows, whatever the input's range. */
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
