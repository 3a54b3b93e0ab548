package dev.telar.benchmark;

import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Student's t test of whether paired differences have a mean of zero.
 *
 * @param margin half the width of the mean's 95% confidence interval
 * @param p the two-sided chance of a mean this far from zero, if the true one is zero
 */
record PairedTest(double mean, double margin, double p) {

    static final int FEWEST_PAIRS = 5;
    static final double LEVEL = 0.05;

    /** Nothing if the pairs are too few to say anything. */
    static Optional<PairedTest> of(double... differences) {
        int count = differences.length;
        if (count < FEWEST_PAIRS) {
            return Optional.empty();
        }
        double mean = StatUtils.mean(differences);
        double error = Math.sqrt(StatUtils.variance(differences) / count);
        if (error == 0) {
            return Optional.of(new PairedTest(mean, 0, mean == 0 ? 1 : 0));
        }
        TDistribution t = new TDistribution(count - 1);
        return Optional.of(new PairedTest(
                mean,
                error * t.inverseCumulativeProbability(1 - LEVEL / 2),
                2 * t.cumulativeProbability(-Math.abs(mean / error))));
    }

    boolean isSignificant() {
        return p < LEVEL;
    }
}
