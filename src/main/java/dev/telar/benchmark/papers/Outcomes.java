package dev.telar.benchmark.papers;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** The outcomes of an experiment, or of a part of it. */
record Outcomes(List<Outcome> all) {

    /** In the order of the trials. */
    List<String> groups() {
        return all.stream().map(Outcome::group).distinct().toList();
    }

    Outcomes in(String group) {
        return where(outcome -> outcome.group().equals(group));
    }

    Outcomes where(Predicate<Outcome> test) {
        return new Outcomes(all.stream().filter(test).toList());
    }

    /** The figure of each problem that has one. */
    DoubleStream figures(ToDoubleFunction<Outcome> figure) {
        return all.stream().mapToDouble(figure).filter(value -> !Double.isNaN(value));
    }

    /** Not a number if no problem has the figure. */
    double mean(ToDoubleFunction<Outcome> figure) {
        return figures(figure).average().orElse(Double.NaN);
    }

    double mean(String config) {
        return mean(outcome -> outcome.of(config));
    }
}
