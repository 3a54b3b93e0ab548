package dev.telar.molds.model;

import static dev.telar.model.Names.quote;

import dev.telar.model.Decimals;
import dev.telar.model.Timeline;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tests a plan's runs, as they are given, against every rule, and adds up the demand that they meet. */
final class MoldsChecker {

    /** The absolute tolerance on times, which files round to six decimals. */
    private static final double ABSOLUTE_TOLERANCE = 2e-6;
    /** The relative tolerance on times, for rounding errors in their sums. */
    private static final double RELATIVE_TOLERANCE = 1e-11;

    private final MoldsPlan plan;
    private final MoldsProblem problem;
    private final List<Violation> violations = new ArrayList<>();
    private final Map<String, String> machineOfMold = new HashMap<>();
    private final Map<String, BigDecimal> made = new HashMap<>();

    MoldsChecker(MoldsPlan plan) {
        this.plan = plan;
        problem = plan.problem();
    }

    Verdict verdict() {
        plan.runs().stream()
                .filter(this::isPossible)
                .collect(Collectors.groupingBy(Batch::machine, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::checkMachine);
        BigDecimal wanted = BigDecimal.ZERO;
        BigDecimal wantedWorth = BigDecimal.ZERO;
        BigDecimal met = BigDecimal.ZERO;
        BigDecimal worth = BigDecimal.ZERO;
        for (Piece piece : problem.pieces()) {
            BigDecimal quantity = made.getOrDefault(piece.id(), BigDecimal.ZERO);
            if (quantity.compareTo(piece.demand()) > 0) {
                violate(
                        "demand",
                        "Piece " + quote(piece.id()) + " is made " + shown(quantity) + " times, and its demand is "
                                + shown(piece.demand()) + ".");
            }
            wanted = wanted.add(piece.demand());
            wantedWorth = wantedWorth.add(piece.demand().multiply(piece.weight()));
            met = met.add(quantity.min(piece.demand()));
            worth = worth.add(quantity.min(piece.demand()).multiply(piece.weight()));
        }
        Map<String, BigDecimal> metrics = new LinkedHashMap<>();
        metrics.put("weightedQuantity", Decimals.trimmed(worth));
        metrics.put("demandMet", share(met, wanted));
        metrics.put("weightedDemandMet", share(worth, wantedWorth));
        return new Verdict(Decimals.trimmed(worth), metrics, violations);
    }

    /** Whether the run names a known machine, and a piece and mold that have a rate. If not, records the violation. */
    private boolean isPossible(Batch run) {
        int before = violations.size();
        known(problem.machineIndex(run.machine()), "machine", run.machine());
        known(problem.moldIndex(run.mold()), "mold", run.mold());
        known(problem.pieceIndex(run.piece()), "piece", run.piece());
        if (violations.size() == before && problem.rate(run.piece(), run.mold()).isEmpty()) {
            violate("rate", "Mold " + quote(run.mold()) + " does not make piece " + quote(run.piece()) + ".");
        }
        return violations.size() == before;
    }

    private void checkMachine(String machine, List<Batch> runs) {
        double needed = 0;
        double free = 0;
        String mounted = "";
        for (Batch run : runs) {
            Rate rate = problem.rate(run.piece(), run.mold()).orElseThrow();
            double setup = rate.setup().doubleValue();
            if (!run.mold().equals(mounted)) {
                mounted = run.mold();
                mount(mounted, machine);
                setup += problem.molds().get(problem.moldIndex(mounted)).setup().doubleValue();
            }
            double length = run.quantity().doubleValue() / rate.rate().doubleValue();
            double start = run.start().doubleValue();
            double end = run.end().doubleValue();
            if (run.quantity().signum() < 0
                    || run.quantity().stripTrailingZeros().scale() > 0) {
                String given = run.quantity().toPlainString();
                violate("quantity", run, "has a quantity of " + given + "; it must be whole, and 0 or more");
            }
            if (exceeds(free + setup, start)) {
                String ready = shown(free + setup);
                violate("overlap", run, "starts at " + shown(run.start()) + ", before its setups end at " + ready);
            }
            if (exceeds(start + length, end) || exceeds(end, start + length)) {
                violate("duration", run, "ends at " + shown(start + length) + ", not at " + shown(run.end()));
            }
            needed += setup + length;
            free = Math.max(free, end);
            made.merge(run.piece(), run.quantity().max(BigDecimal.ZERO), BigDecimal::add);
        }
        Machine limit = problem.machines().get(problem.machineIndex(machine));
        double available = limit.available().doubleValue();
        if (needed > available * (1 + RELATIVE_TOLERANCE) || exceeds(free, available)) {
            String until = shown(Math.max(needed, free));
            violate(
                    "available",
                    "Machine " + quote(machine) + " works until " + until + ", and has only " + shown(available) + ".");
        }
    }

    private void mount(String mold, String machine) {
        String first = machineOfMold.putIfAbsent(mold, machine);
        if (first != null && !first.equals(machine)) {
            violate(
                    "mold-twice",
                    "Mold " + quote(mold) + " is on both " + quote(first) + " and " + quote(machine) + ".");
        }
        if (!machine.equals(first) && !problem.fits(mold, machine)) {
            violate("fit", "Mold " + quote(mold) + " does not fit machine " + quote(machine) + ".");
        }
    }

    private void known(int index, String kind, String id) {
        if (index < 0) {
            violate("unknown-" + kind, "The " + kind + " " + quote(id) + " is not in the problem.");
        }
    }

    private static boolean exceeds(double time, double limit) {
        return time > limit + ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * Math.abs(limit);
    }

    /** The ratio of two amounts. A demand of zero counts as fully met. */
    private static BigDecimal share(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? BigDecimal.ONE : Timeline.ratio(part, whole);
    }

    private static String shown(Number value) {
        return Decimals.fixed(new BigDecimal(value.toString())).toPlainString();
    }

    private void violate(String rule, Batch run, String what) {
        String which = quote(run.piece()) + " in " + quote(run.mold()) + " on " + quote(run.machine());
        violate(rule, "The run of " + which + " " + what + ".");
    }

    private void violate(String rule, String message) {
        violations.add(new Violation(rule, message));
    }
}
