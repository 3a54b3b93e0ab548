package dev.telar.benchmark.papers;

import dev.telar.hedging.io.HedgingGenerator;
import dev.telar.hedging.io.HedgingTables;
import dev.telar.report.Words;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Table 1 of Corominas, Pastor and Sanchez: seven heuristics against the optimum.
 *
 * @param problems how many for each number of parts, from 10 to the most
 */
record HedgingStudy(int maxParts, int problems, Duration budget) implements Study {

    static final HedgingStudy QUICK = new HedgingStudy(23, 4, Duration.ofMillis(250));
    static final HedgingStudy FULL = new HedgingStudy(23, 100, Duration.ofSeconds(1));

    private static final int MIN_PARTS = 10;
    private static final String EXACT = "exact";
    private static final List<String> HEURISTICS = List.of("h1", "h2", "h3", "h4", "h5", "h6", "h7");
    private static final List<String> ADVISED = List.of("h2", "h3", "h6");
    private static final List<Method> METHODS = Method.untilDone(
            Stream.concat(HEURISTICS.stream(), Stream.of("h236", EXACT)).toList());

    /** The least, mean and greatest deviation, by heuristic. */
    private static final double[][] TABLE_1 = {
        {0.0, 138.7, 732.9},
        {0.1, 18.6, 109.6},
        {0.0, 1.8, 43.9},
        {6.8, 886.1, 2531.7},
        {10.3, 342.6, 1364.6},
        {0.0, 6.6, 62.7},
        {3.2, 636.5, 2059.9}
    };

    @Override
    public String source() {
        return "Corominas, Pastor and Sánchez";
    }

    @Override
    public List<PaperExperiment> experiments(long seed) {
        List<DrawnProblem> drawn = new ArrayList<>();
        IntStream.rangeClosed(MIN_PARTS, maxParts).forEach(parts -> {
            for (int problem = 0; problem < problems; problem++) {
                drawn.add(new DrawnProblem(
                        parts + " parts",
                        seed + drawn.size(),
                        own -> HedgingGenerator.generate(parts, own),
                        HedgingTables::read,
                        METHODS));
            }
        });
        return List.of(new PaperExperiment(
                "Table 1: " + Words.count(problems, "problem") + " of each size from " + MIN_PARTS + " to " + maxParts
                        + " parts.",
                drawn,
                HedgingStudy::report));
    }

    private static String report(ExperimentScores scores) {
        FindingsTable table = new FindingsTable(
                        "Percent above exact, which is the optimum (above 20 parts, under the precedence rule).")
                .row("config", "min", FindingsTable.PAPER, "mean", FindingsTable.PAPER, "max", FindingsTable.PAPER);
        for (Method method : METHODS) {
            DoubleSummaryStatistics ours = deviations(scores, method.config());
            int row = HEURISTICS.indexOf(method.config());
            double[] paper = row < 0 ? new double[] {Double.NaN, Double.NaN, Double.NaN} : TABLE_1[row];
            table.row(method.config())
                    .add(1, ours.getMin(), paper[0], ours.getAverage(), paper[1], ours.getMax(), paper[2]);
        }
        String ourOrder = ranked(config -> deviations(scores, config).getAverage());
        String paperOrder = ranked(config -> TABLE_1[HEURISTICS.indexOf(config)][1]);
        return table.finding("the means rank " + paperOrder, ourOrder.equals(paperOrder), "ours: " + ourOrder)
                .findingForAll(
                        "the best of the seven is always h2, h3 or h6",
                        scores.all(),
                        "problem",
                        each -> each.least(ADVISED) <= each.least(HEURISTICS))
                .toString();
    }

    private static DoubleSummaryStatistics deviations(ExperimentScores scores, String config) {
        return scores.figures(each -> each.deviation(config, EXACT)).summaryStatistics();
    }

    private static String ranked(ToDoubleFunction<String> mean) {
        return HEURISTICS.stream().sorted(Comparator.comparingDouble(mean)).collect(Collectors.joining(" "));
    }
}
