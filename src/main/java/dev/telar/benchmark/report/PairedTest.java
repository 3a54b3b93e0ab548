package dev.telar.benchmark.report;

import java.util.List;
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

    static final int MIN_PAIRS = 5;
    static final double LEVEL = 0.05;

    /**
     * Tests differences that come in groups, such as the seeds of each problem. Only the spread within a group counts
     * as noise. With n differences in k groups, let m be their mean, and S the sum of their squared deviations from the
     * mean of their own group. Then
     *
     * <pre>
     * v      = n - k                      the degrees of freedom
     * e      = sqrt(S / v / n)            the standard error of m
     * margin = e * (0.975 quantile of T)
     * p      = 2 * P(T &gt; abs(m) / e)
     * </pre>
     *
     * where T has Student's distribution with v degrees of freedom. One group gives the ordinary paired t test. The
     * result is empty if v is below 4.
     */
    static Optional<PairedTest> of(List<double[]> groups) {
        int count = groups.stream().mapToInt(group -> group.length).sum();
        int freedom = count - groups.size();
        if (freedom < MIN_PAIRS - 1) {
            return Optional.empty();
        }
        double mean = groups.stream().mapToDouble(StatUtils::sum).sum() / count;
        double squares = groups.stream()
                .mapToDouble(group -> (group.length - 1) * StatUtils.variance(group))
                .sum();
        double error = Math.sqrt(squares / freedom / count);
        if (error == 0) {
            return Optional.of(new PairedTest(mean, 0, mean == 0 ? 1 : 0));
        }
        TDistribution t = new TDistribution(freedom);
        return Optional.of(new PairedTest(
                mean,
                error * t.inverseCumulativeProbability(1 - LEVEL / 2),
                2 * t.cumulativeProbability(-Math.abs(mean / error))));
    }

    boolean isSignificant() {
        return p < LEVEL;
    }
}
