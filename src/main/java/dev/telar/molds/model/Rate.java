package dev.telar.molds.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * The number of units of a piece that a mold makes per unit of time, and the setup time for that piece in that mold.
 */
public record Rate(String piece, String mold, BigDecimal rate, BigDecimal setup) {

    /** The time that a quantity takes, setup aside. */
    public BigDecimal time(BigDecimal quantity) {
        return quantity.divide(rate, MathContext.DECIMAL128);
    }
}
