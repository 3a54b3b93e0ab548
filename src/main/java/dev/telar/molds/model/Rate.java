package dev.telar.molds.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** A mold makes so many of a piece in each unit of time, after a setup for that piece. */
public record Rate(String piece, String mold, BigDecimal rate, BigDecimal setup) {

    /** The time that a quantity takes, setup aside. */
    public BigDecimal time(BigDecimal quantity) {
        return quantity.divide(rate, MathContext.DECIMAL128);
    }
}
