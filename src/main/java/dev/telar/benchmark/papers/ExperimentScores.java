package dev.telar.benchmark.papers;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The scores of an experiment, or of a part of it. */
record ExperimentScores(List<ProblemScores> all) {

    /** The distinct groups, in the order of the problems. */
    List<String> groups() {
        return all.stream().map(ProblemScores::group).distinct().toList();
    }

    ExperimentScores in(String group) {
        return where(each -> each.group().equals(group));
    }

    ExperimentScores where(Predicate<ProblemScores> test) {
        return new ExperimentScores(all.stream().filter(test).toList());
    }

    /** The figure of each problem, leaving out those where it is NaN. */
    DoubleStream figures(ToDoubleFunction<ProblemScores> figure) {
        return all.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value));
    }

    /** The mean of a figure over the problems that have it, or NaN if none does. */
    double mean(ToDoubleFunction<ProblemScores> figure) {
        return figures(figure).average().orElse(Double.NaN);
    }

    double mean(String config) {
        return mean(each -> each.of(config));
    }
}
