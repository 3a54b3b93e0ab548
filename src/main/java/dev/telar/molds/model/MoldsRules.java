package dev.telar.molds.model;

import dev.telar.model.Flaw;
import dev.telar.model.Flaws;
import dev.telar.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Validates the numbers of a molds problem, and finds valid data that deserves a warning. */
final class MoldsRules {

    /** Values up to this are exact in a double. */
    private static final double MAX_VALUE = 0x1p53;

    private MoldsRules() {}

    static void check(MoldsProblem problem, Flaws flaws) {
        for (int row = 0; row < problem.pieces().size(); row++) {
            Piece piece = problem.pieces().get(row);
            flaws.requireNotNegative("pieces", row, "demand", piece.demand());
            flaws.requireNotNegative("pieces", row, "weight", piece.weight());
        }
        for (int row = 0; row < problem.molds().size(); row++) {
            flaws.requireNotNegative(
                    "molds", row, "setup", problem.molds().get(row).setup());
        }
        for (int row = 0; row < problem.machines().size(); row++) {
            flaws.requireNotNegative(
                    "machines", row, "available", problem.machines().get(row).available());
        }
        for (int row = 0; row < problem.rates().size(); row++) {
            Rate rate = problem.rates().get(row);
            flaws.requirePositive("rates", row, "rate", rate.rate());
            flaws.requireNotNegative("rates", row, "setup", rate.setup());
        }
        if (problem.machines().isEmpty()) {
            flaws.add("machines", Flaw.NO_ROW, "", "there is no machine. Add a row with an id and its available time.");
        }
        if (flaws.isEmpty()) {
            overflow(problem, flaws);
        }
    }

    static List<String> warnings(MoldsProblem problem) {
        Set<String> mountable = problem.fits().stream().map(Fit::mold).collect(Collectors.toSet());

        Set<String> molded = problem.rates().stream().map(Rate::piece).collect(Collectors.toSet());
        List<String> warnings = new ArrayList<>();
        List<String> unmade = problem.pieces().stream()
                .filter(piece -> piece.demand().signum() > 0 && !molded.contains(piece.id()))
                .map(Piece::id)
                .toList();
        if (!unmade.isEmpty()) {
            warnings.add("no mold makes " + Names.some(unmade)
                    + ", so that demand is a shortfall. Add rows to rates if one does.");
        }
        List<String> unmountable = problem.molds().stream()
                .map(Mold::id)
                .filter(mold -> !mountable.isEmpty() && !mountable.contains(mold))
                .toList();
        if (!unmountable.isEmpty()) {
            warnings.add("no machine takes " + Names.some(unmountable)
                    + ", so what no other mold makes is a shortfall. Add rows to fits if one does.");
        }
        return warnings;
    }

    private static void overflow(MoldsProblem problem, Flaws flaws) {
        double unit = problem.valueUnit().doubleValue();
        double total = 0;
        for (int row = 0; row < problem.pieces().size(); row++) {
            Piece piece = problem.pieces().get(row);
            total += Math.max(1, piece.demand().doubleValue()) * piece.weight().doubleValue() / unit;
            if (total >= MAX_VALUE) {
                String sums = String.format(Locale.ROOT, "%.1e, and the limit is %.1e", total * unit, MAX_VALUE * unit);
                String message = "the objective could overflow: with this piece, weight x demand adds up to " + sums
                        + ". Use smaller weights with fewer decimals, or count pieces in larger units.";
                flaws.add("pieces", row, "", message);
                return;
            }
        }
    }
}
