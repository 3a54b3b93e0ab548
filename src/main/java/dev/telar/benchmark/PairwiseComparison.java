package dev.telar.benchmark;

import dev.telar.model.Names;
import dev.telar.report.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One config against the baseline, on the runs that both have. Wins, ties and losses count problems, by the mean of
 * their seeds.
 *
 * @param pairs what the test pairs: problems if there are enough, or else single runs
 * @param test of the config's gain on the baseline, as a share of the larger of the two objectives
 */
record PairwiseComparison(
        String config, String baseline, int wins, int ties, int losses, int pairs, Optional<PairedTest> test) {

    /** Objectives that differ by less than this share are equal. */
    private static final double TIE = 1e-9;

    /** A loss of the config and of the baseline, on one problem and repeat. */
    record Pair(double own, double base) {

        double gain() {
            double scale = Math.max(Math.abs(own), Math.abs(base));
            return Math.abs(base - own) <= TIE * scale ? 0 : (base - own) / scale;
        }
    }

    /** The pairs come problem by problem. */
    static PairwiseComparison of(String config, String baseline, Collection<List<Pair>> problems) {
        double[] byProblem = problems.stream()
                .map(pairs -> new Pair(
                        pairs.stream().collect(Collectors.averagingDouble(Pair::own)),
                        pairs.stream().collect(Collectors.averagingDouble(Pair::base))))
                .mapToDouble(Pair::gain)
                .toArray();
        List<double[]> tested = byProblem.length >= PairedTest.MIN_PAIRS
                ? List.of(byProblem)
                : problems.stream()
                        .map(pairs -> pairs.stream().mapToDouble(Pair::gain).toArray())
                        .toList();
        int wins = (int) Arrays.stream(byProblem).filter(gain -> gain > 0).count();
        int losses = (int) Arrays.stream(byProblem).filter(gain -> gain < 0).count();
        return new PairwiseComparison(
                config,
                baseline,
                wins,
                byProblem.length - wins - losses,
                losses,
                tested.stream().mapToInt(gains -> gains.length).sum(),
                PairedTest.of(tested));
    }

    String verdict() {
        String subject = Names.printable(config) + " against " + Names.printable(baseline) + ": ";
        if (test.isEmpty()) {
            return subject + "too little data for a test, with " + Words.count(pairs, "pair") + " of runs. Use "
                    + PairedTest.MIN_PAIRS + " problems, or more --seeds.";
        }
        PairedTest found = test.get();
        boolean byProblem = wins + ties + losses >= PairedTest.MIN_PAIRS;
        if (found.margin() < TIE) {
            return subject
                    + String.format(
                            Locale.ROOT,
                            "a mean gain of %+.2f%%, and no test, since it is the same %s.",
                            100 * found.mean(),
                            byProblem ? "on every problem" : "with every seed");
        }
        return subject
                + (found.isSignificant() ? found.mean() > 0 ? "better" : "worse" : "no clear difference")
                + String.format(
                        Locale.ROOT,
                        ". Mean gain %+.2f%%, 95%% interval %+.2f%% to %+.2f%%, p %s",
                        100 * found.mean(),
                        100 * (found.mean() - found.margin()),
                        100 * (found.mean() + found.margin()),
                        found.p() < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "= %.3f", found.p()))
                + ", over " + pairs
                + (byProblem ? " problems." : " runs. With so few problems, that speaks of these alone.");
    }
}
