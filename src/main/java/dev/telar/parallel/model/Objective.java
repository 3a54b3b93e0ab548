package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** The weight of each term in the sum that is minimised. Weights keep four decimals. */
public record Objective(Map<Term, BigDecimal> weights) {

    /** The decimals that the weights of terms and jobs keep. */
    public static final int DECIMALS = 4;

    public Objective {
        Map<Term, BigDecimal> rounded = new EnumMap<>(Term.class);
        weights.forEach((term, weight) -> rounded.put(term, rounded(weight)));
        weights = Collections.unmodifiableMap(rounded);
    }

    /** One term, with weight 1. */
    public static Objective of(Term term) {
        return new Objective(Map.of(term, BigDecimal.ONE));
    }

    public BigDecimal weight(Term term) {
        return weights.getOrDefault(term, BigDecimal.ZERO);
    }

    static BigDecimal rounded(BigDecimal weight) {
        return weight.scale() > DECIMALS ? weight.setScale(DECIMALS, RoundingMode.HALF_UP) : weight;
    }
}
