package dev.telar.benchmark.papers;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;

/**
 * What the methods reached on one problem.
 *
 * @param objectives by config
 * @param bound the tightest bound that any of them proved
 */
record ProblemScores(String group, Map<String, Double> objectives, double bound) {

    /** The config's objective, or NaN if the config was not run. */
    double of(String config) {
        return objectives.getOrDefault(config, Double.NaN);
    }

    /**
     * I = (value - min) / (max - min), equation 12 of Ribas, Companys and Mateo (2009), with min and max over the
     * rivals. Another config may fall outside 0 to 1. Not a number if the rivals all tie.
     */
    double index(String config, List<String> rivals) {
        DoubleSummaryStatistics all = rivals.stream().mapToDouble(this::of).summaryStatistics();
        double range = all.getMax() - all.getMin();
        return range == 0 ? Double.NaN : (of(config) - all.getMin()) / range;
    }

    /** The config's objective as a percentage of the other's. */
    double percentOf(String config, String other) {
        return 100 * (of(config) / of(other));
    }

    /** 100 (z - r) / r, where z is the config's objective and r the other's. */
    double deviation(String config, String other) {
        return percentOf(config, other) - 100;
    }

    /** 100 abs(b - z) / b, where z is the config's objective and b the bound. */
    double gap(String config) {
        return 100 * Math.abs(bound - of(config)) / bound;
    }

    double least(List<String> configs) {
        return configs.stream().mapToDouble(this::of).min().orElseThrow();
    }
}
