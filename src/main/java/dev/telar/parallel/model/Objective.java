package dev.telar.parallel.model;

import dev.telar.model.TermWeights;
import java.math.BigDecimal;
import java.util.Map;

/** The weight of each term in the sum that is minimised. Weights keep four decimals. */
public record Objective(Map<Term, BigDecimal> weights) {

    public Objective {
        weights = TermWeights.rounded(weights);
    }

    /** One term, with weight 1. */
    public static Objective of(Term term) {
        return new Objective(Map.of(term, BigDecimal.ONE));
    }

    public BigDecimal weight(Term term) {
        return weights.getOrDefault(term, BigDecimal.ZERO);
    }
}
