package dev.telar.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The rules for the weights of an objective's terms, and of jobs. */
public final class TermWeights {

    /** The decimals that a weight keeps. */
    public static final int DECIMALS = 4;

    private TermWeights() {}

    /** The largest number that divides all these rounded weights; 0 if they are all 0. */
    public static BigDecimal commonFactor(Collection<BigDecimal> weights) {
        BigInteger factor = weights.stream()
                .map(weight -> weight.movePointRight(DECIMALS).toBigIntegerExact())
                .reduce(BigInteger.ZERO, BigInteger::gcd);
        return new BigDecimal(factor, DECIMALS);
    }

    public static BigDecimal rounded(BigDecimal weight) {
        return weight.scale() > DECIMALS ? weight.setScale(DECIMALS, RoundingMode.HALF_UP) : weight;
    }

    /** An unmodifiable copy, in the order of the terms. */
    public static <T extends Enum<T>> Map<T, BigDecimal> rounded(Map<T, BigDecimal> weights) {
        Map<T, BigDecimal> rounded = new TreeMap<>();
        weights.forEach((term, weight) -> rounded.put(term, rounded(weight)));
        return Collections.unmodifiableMap(rounded);
    }

    /** No weight may be negative, and one must be above 0. */
    public static <T> List<Flaw> flaws(Map<T, BigDecimal> weights, Function<T, String> name) {
        List<String> faults = new ArrayList<>();
        weights.forEach((term, weight) -> {
            if (weight.signum() < 0) {
                faults.add("the weight of " + name.apply(term) + " is " + weight + ". Use 0 or more.");
            }
        });
        if (weights.values().stream().allMatch(weight -> weight.signum() == 0)) {
            faults.add("no term has a weight. Give one at least 0.0001, as in makespan=1.");
        }
        return faults.stream()
                .map(fault -> new Flaw(Flaw.SETTINGS, Flaw.NO_ROW, "objective", fault))
                .toList();
    }

    /** The two different terms that these names stand for. */
    public static <T> List<T> pair(List<String> names, List<T> terms, Function<T, String> name) {
        List<String> valid = terms.stream().map(name).toList();
        for (String given : names) {
            if (!valid.contains(given)) {
                throw new BadInputException(Names.quote(given) + " is not a term. " + Names.suggest(given, valid));
            }
        }
        if (names.size() != 2 || names.get(0).equals(names.get(1))) {
            throw new BadInputException("a trade-off needs two different terms, and got " + Names.some(names)
                    + ". Write them as makespan,flowTime.");
        }
        return names.stream().map(given -> terms.get(valid.indexOf(given))).toList();
    }
}
