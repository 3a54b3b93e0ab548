package dev.telar.molds.model;

import java.math.BigDecimal;

/**
 * One run of a piece in a mold on a machine.
 *
 * @param start when production starts, after the setups
 */
public record Batch(String machine, String mold, String piece, BigDecimal quantity, BigDecimal start, BigDecimal end) {

    /** A run that is still to be timed. */
    public static Batch untimed(String machine, String mold, String piece, BigDecimal quantity) {
        return new Batch(machine, mold, piece, quantity, BigDecimal.ZERO, BigDecimal.ZERO);
    }
}
