package dev.telar.benchmark.store;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/**
 * The result of one run. The components are the keys of the run's file, so renaming one changes the format.
 *
 * @param cost minus the soft score
 * @param moves how many moves were evaluated
 * @param scores how many scores were calculated
 * @param memory the bytes of heap in use before the solve
 * @param machine the cores, system and Java that it ran on
 * @param statistics the CSV lines of each of Timefold's statistics
 */
public record Outcome(
        BigDecimal objective,
        BigDecimal bound,
        boolean maximises,
        boolean optimal,
        long cost,
        long millis,
        int threads,
        long moves,
        long scores,
        long memory,
        String machine,
        Size size,
        Map<String, List<String>> statistics) {

    /** Timefold's measures of a problem. The scale is log10 of the search space's size; as text, it may be infinite. */
    public record Size(
            long entities, @JsonFormat(shape = Shape.STRING) double scale, long values, long variables) {}

    /** The objective, negated if the problem maximises it, so that less is always better. */
    public double signedObjective() {
        return signed(objective);
    }

    /** Gives a bound or a best known value the same sign as {@link #signedObjective}. */
    public double signed(BigDecimal value) {
        return (maximises ? -1 : 1) * value.doubleValue();
    }
}
