package dev.telar.parallel.search.core;

import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One machine's setups. Where there is room they are tabled by product before and by product after, as multiples of
 * their common factor, so that trying a job at every place in a queue reads two short rows.
 */
public final class SetupTimes {

    private static final long MAX_ENTRIES = 16_000_000;

    private final SetupRule rule;
    private final int machine;
    private final boolean none;
    private final int side;
    private final long unit;
    private final char[] byFrom;
    private final char[] byTo;

    private SetupTimes(SetupRule rule, int machine, boolean roomForTables) {
        this.rule = rule;
        this.machine = machine;
        none = longest() == 0;
        side = rule.empty() + 1;
        unit = Math.max(1, rule.commonFactor(machine));
        boolean tabled = !none && roomForTables && longest() / unit <= Character.MAX_VALUE;
        byFrom = new char[tabled ? side * side : 0];
        byTo = new char[byFrom.length];
        for (int from = 0; tabled && from < side; from++) {
            for (int to = 0; to < side; to++) {
                byFrom[from * side + to] = (char) (rule.ticks(machine, from, to) / unit);
                byTo[to * side + from] = byFrom[from * side + to];
            }
        }
    }

    /** The setups of each machine. Machines with the same ones share an object. */
    static SetupTimes[] of(ParallelProblem problem) {
        SetupRule rule = problem.setupRule();
        int machines = problem.machines().size();
        long tables = 1 + IntStream.range(0, machines).filter(rule::hasOwnRows).count();
        boolean room = tables * (rule.empty() + 1) * (rule.empty() + 1) <= MAX_ENTRIES;
        Map<Integer, SetupTimes> shared = new HashMap<>();
        return IntStream.range(0, machines)
                .mapToObj(
                        k -> shared.computeIfAbsent(rule.hasOwnRows(k) ? k : -1, key -> new SetupTimes(rule, k, room)))
                .toArray(SetupTimes[]::new);
    }

    public long between(int from, int to) {
        return byFrom.length > 0 ? unit * byFrom[from * side + to] : untabled(from, to);
    }

    /** The same as {@link #between}, and quicker when {@code to} stays while {@code from} varies. */
    public long into(int to, int from) {
        return byTo.length > 0 ? unit * byTo[to * side + from] : untabled(from, to);
    }

    public long shortestInto(int to) {
        return rule.shortestInto(machine, to);
    }

    public long longest() {
        return rule.longest(machine);
    }

    public boolean isNone() {
        return none;
    }

    /** Whether there are few enough pairs to read them all. */
    public boolean isReadable() {
        return !none && (byFrom.length > 0 || side <= 300);
    }

    private long untabled(int from, int to) {
        return none ? 0 : rule.ticks(machine, from, to);
    }
}
