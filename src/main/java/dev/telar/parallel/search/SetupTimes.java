package dev.telar.parallel.search;

import java.util.HashMap;
import java.util.stream.IntStream;
import java.util.Map;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.SetupRule;
/** One machine's setups, from a compact matrix where one fits in memory, and otherwise from the problem's rule. */
final class SetupTimes {

    private static final long MOST_ENTRIES = 16_000_000;

    private final SetupRule rule;
    private final int machine;
    private final boolean none;
    private final int width;
    private final int[] matrix;

    private SetupTimes(SetupRule rule, int machine, boolean roomForMatrix) {
        this.rule = rule;
        this.machine = machine;
        this.none = rule.longest(machine) == 0;
        this.width = rule.jobProducts();
        boolean tabled = !none && roomForMatrix && rule.longest(machine) <= Integer.MAX_VALUE;
        this.matrix = new int[tabled ? (rule.empty() + 1) * width : 0];
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = (int) rule.ticks(machine, i / width, i % width);
        }
    }

    /** The setups of each machine. Machines with the same ones share an object. */
    static SetupTimes[] of(ParallelProblem problem) {
        SetupRule rule = problem.setupRule();
        int machines = problem.machines().size();
        long matrices = 1 + IntStream.range(0, machines).filter(rule::hasOwnRows).count();
        boolean room = matrices * (rule.empty() + 1) * rule.jobProducts() <= MOST_ENTRIES;
        Map<Integer, SetupTimes> shared = new HashMap<>();
        return IntStream.range(0, machines)
                .mapToObj(k -> shared.computeIfAbsent(rule.hasOwnRows(k) ? k : -1, key -> new SetupTimes(rule, k, room)))
                .toArray(SetupTimes[]::new);
    }

    long between(int from, int to) {
        if (matrix.length > 0) {
            return matrix[from * width + to];
        }
        return none ? 0 : rule.ticks(machine, from, to);
    }

    long longest() {
        return rule.longest(machine);
    }

    boolean isNone() {
        return none;
    }

    /** Whether reading every pair is quick. */
    boolean isTabled() {
        return matrix.length > 0;
    }
}
