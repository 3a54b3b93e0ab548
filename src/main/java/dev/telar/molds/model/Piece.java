package dev.telar.molds.model;

import dev.telar.model.TermWeights;
import java.math.BigDecimal;

/** A kind of piece: how many are wanted, and what each one made is worth. The weight keeps four decimals. */
public record Piece(String id, BigDecimal demand, BigDecimal weight) {

    public Piece {
        weight = TermWeights.rounded(weight);
    }

    /** The most that may be made, since quantities are whole. */
    public long wholeDemand() {
        return demand.longValue();
    }
}
