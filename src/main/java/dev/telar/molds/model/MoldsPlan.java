package dev.telar.molds.model;

import dev.telar.model.Change;
import dev.telar.model.Decimals;
import dev.telar.model.Plan;
import dev.telar.model.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The runs of all machines. Each machine does its runs in the order of the list. */
public record MoldsPlan(MoldsProblem problem, List<Batch> runs) implements Plan {

    public MoldsPlan {
        runs = List.copyOf(runs);
    }

    /**
     * Computes the times of these runs: each machine starts at 0 and is never idle. A run whose mold cannot make its
     * piece takes no time.
     */
    public static MoldsPlan earliest(MoldsProblem problem, List<Batch> order) {
        Map<String, BigDecimal> clocks = new HashMap<>();
        Map<String, String> mounted = new HashMap<>();
        List<Batch> runs = new ArrayList<>();
        for (Batch run : order) {
            BigDecimal start = clocks.getOrDefault(run.machine(), BigDecimal.ZERO);
            BigDecimal end = start;
            Rate rate = problem.rate(run.piece(), run.mold()).orElse(null);
            if (rate != null) {
                if (!run.mold().equals(mounted.put(run.machine(), run.mold()))) {
                    start = start.add(
                            problem.molds().get(problem.moldIndex(run.mold())).setup());
                }
                start = start.add(rate.setup());
                end = start.add(rate.time(run.quantity()));
            }
            clocks.put(run.machine(), end);
            runs.add(new Batch(
                    run.machine(),
                    run.mold(),
                    run.piece(),
                    run.quantity(),
                    Decimals.fixed(start),
                    Decimals.fixed(end)));
        }
        return new MoldsPlan(problem, runs);
    }

    /** The demand that is not met, for each piece that has any, in the problem's order. */
    public Map<String, BigDecimal> shortfalls() {
        Map<String, BigDecimal> shortfalls = new LinkedHashMap<>();
        problem.pieces().forEach(piece -> shortfalls.put(piece.id(), piece.demand()));
        runs.forEach(run -> shortfalls.computeIfPresent(run.piece(), (id, left) -> left.subtract(run.quantity())));
        shortfalls.values().removeIf(left -> left.signum() <= 0);
        return shortfalls;
    }

    @Override
    public Verdict check() {
        return new MoldsChecker(this).verdict();
    }

    /** How many molds are newly mounted, no longer mounted, or on another machine. */
    public Map<Change, Integer> changesFrom(MoldsPlan earlier) {
        Map<String, String> before = earlier.mounts();
        Map<String, String> after = mounts();
        int both = (int) after.keySet().stream().filter(before::containsKey).count();
        int unmoved = (int)
                after.entrySet().stream().filter(before.entrySet()::contains).count();
        return Map.of(
                Change.NEW,
                after.size() - both,
                Change.FINISHED,
                before.size() - both,
                Change.CHANGED_MACHINE,
                both - unmoved);
    }

    private Map<String, String> mounts() {
        return runs.stream().collect(Collectors.toMap(Batch::mold, Batch::machine, (first, second) -> first));
    }
}
