package dev.telar.benchmark.report;

import dev.telar.model.Names;
import dev.telar.report.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Compares one config with the baseline, on the runs that both have. Each problem counts as a win, a tie or a loss by
 * the mean objective over its seeds.
 *
 * @param pairs how many pairs were tested: one for each problem if there are five or more, or else one for each run
 * @param test the t test of the pairs' gains; empty if there are too few
 */
record PairwiseComparison(
        String config, String baseline, int wins, int ties, int losses, int pairs, Optional<PairedTest> test) {

    /** Objectives that differ by less than this share are equal. */
    private static final double TIE = 1e-9;

    /**
     * The signed objectives (less is better) of the config and of the baseline on the same problem. The config's gain
     * is (base - own) / max(abs(own), abs(base)).
     */
    record Pair(double own, double base) {

        double gain() {
            double scale = Math.max(Math.abs(own), Math.abs(base));
            return Math.abs(base - own) <= TIE * scale ? 0 : (base - own) / scale;
        }
    }

    /** Each list holds the pairs of one problem, one for each seed. */
    static PairwiseComparison of(String config, String baseline, Collection<List<Pair>> problems) {
        double[] byProblem = problems.stream()
                .map(seeds -> new Pair(
                        seeds.stream().collect(Collectors.averagingDouble(Pair::own)),
                        seeds.stream().collect(Collectors.averagingDouble(Pair::base))))
                .mapToDouble(Pair::gain)
                .toArray();
        List<double[]> tested = byProblem.length >= PairedTest.MIN_PAIRS
                ? List.of(byProblem)
                : problems.stream()
                        .map(seeds -> seeds.stream().mapToDouble(Pair::gain).toArray())
                        .toList();
        int wins = (int) Arrays.stream(byProblem).filter(gain -> gain > 0).count();
        int losses = (int) Arrays.stream(byProblem).filter(gain -> gain < 0).count();
        int ties = byProblem.length - wins - losses;
        int pairs = tested.stream().mapToInt(gains -> gains.length).sum();
        return new PairwiseComparison(config, baseline, wins, ties, losses, pairs, PairedTest.of(tested));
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
            return subject + "a mean gain of " + percent(found.mean()) + ", and no test, since it is the same "
                    + (byProblem ? "on every problem." : "with every seed.");
        }
        String judgement = found.isSignificant() ? found.mean() > 0 ? "better" : "worse" : "no clear difference";
        String interval = percent(found.mean() - found.margin()) + " to " + percent(found.mean() + found.margin());
        String p = found.p() < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "= %.3f", found.p());
        return subject + judgement + ". Mean gain " + percent(found.mean()) + ", 95% interval " + interval + ", p " + p
                + ", over " + pairs
                + (byProblem ? " problems." : " runs. With so few problems, that speaks of these alone.");
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%+.2f%%", 100 * share);
    }
}
