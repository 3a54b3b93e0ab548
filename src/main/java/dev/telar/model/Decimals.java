package dev.telar.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounds the figures that plans and reports show, with no trailing zeros. */
public final class Decimals {

    private static final int PLACES = 6;
    private static final MathContext DIGITS = new MathContext(14);

    private Decimals() {}

    /** To six decimals. */
    public static BigDecimal fixed(BigDecimal value) {
        return trimmed(value.setScale(PLACES, RoundingMode.HALF_UP));
    }

    /** To 14 significant digits, for figures of any magnitude. */
    public static BigDecimal significant(BigDecimal value) {
        return trimmed(value.round(DIGITS));
    }

    public static BigDecimal trimmed(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.setScale(Math.max(0, stripped.scale()), RoundingMode.UNNECESSARY);
    }
}
