package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * The setup between any two products on any machine. A machine's own rows come before the general ones; within each, an
 * exact pair comes first, then from-*, *-to and *-*. No row means no setup.
 *
 * <p>Products go by a number: those of the jobs first, then those that only machines start in, then {@link #empty()}.
 */
public final class SetupRule {

    private static final long NO_ROW = -1;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();
    private final int jobProducts;
    private final Rows general;
    private final Rows[] own;

    SetupRule(ParallelProblem problem) {
        problem.jobs().forEach(job -> numbers.putIfAbsent(job.product(), numbers.size()));
        jobProducts = numbers.size();
        for (Machine machine : problem.machines()) {
            if (machine.initialProduct() != null) {
                numbers.putIfAbsent(machine.initialProduct(), numbers.size());
            }
        }
        Map<String, List<Setup>> byMachine = new HashMap<>();
        for (Setup row : problem.setups()) {
            byMachine
                    .computeIfAbsent(row.machine(), machine -> new ArrayList<>())
                    .add(row);
        }
        general = new Rows(byMachine.getOrDefault(null, List.of()));
        own = problem.machines().stream()
                .map(machine -> new Rows(byMachine.getOrDefault(machine.id(), List.of())))
                .toArray(Rows[]::new);
    }

    /** The number of a product that a job has or a machine starts in; null is the empty machine. */
    public int number(@Nullable String product) {
        return product == null ? empty() : Objects.requireNonNull(numbers.get(product));
    }

    /** The number that stands for an empty machine. It is the largest. */
    public int empty() {
        return numbers.size();
    }

    /** How many products the jobs have. */
    public int jobProducts() {
        return jobProducts;
    }

    public long ticks(int machine, int from, int to) {
        return Math.max(0, find(machine, from, to));
    }

    /** Machines without rows of their own all have the same setups. */
    public boolean hasOwnRows(int machine) {
        return own[machine].count > 0;
    }

    /** No setup on the machine is longer. */
    public long longest(int machine) {
        return Math.max(own[machine].longest, general.longest);
    }

    /** No change to this product from another takes less on the machine. It is quick, and may be too low. */
    public long shortestInto(int machine, int to) {
        return coversAllTo(machine, to) ? Math.min(own[machine].shortest, general.shortest) : 0;
    }

    /** Whether one general row covers every pair of different products. */
    boolean coversEveryPair() {
        return general.anyPair != NO_ROW;
    }

    /** The largest number of ticks that every setup on the machine is a multiple of; 0 if it has none. */
    public long commonFactor(int machine) {
        return ArithmeticUtils.gcd(own[machine].commonFactor, general.commonFactor);
    }

    /** The name of a product by its number. */
    String name(int number) {
        return List.copyOf(numbers.keySet()).get(number);
    }

    boolean hasRow(int machine, int from, int to) {
        return find(machine, from, to) != NO_ROW;
    }

    /** Whether a wildcard covers every change from this product. */
    boolean coversAllFrom(int machine, int from) {
        return own[machine].coversAllFrom(from) || general.coversAllFrom(from);
    }

    /** Whether a wildcard covers every change to this product. */
    boolean coversAllTo(int machine, int to) {
        return own[machine].coversAllTo(to) || general.coversAllTo(to);
    }

    private long find(int machine, int from, int to) {
        long ticks = own[machine].find(from, to);
        return ticks == NO_ROW ? general.find(from, to) : ticks;
    }

    private int any() {
        return numbers.size() + 1;
    }

    /** The rows of one machine, or the general ones: a matrix where they fill much of one, and otherwise a map. */
    private final class Rows {

        private final int count;
        private final long side = any() + 1L;
        private final long[] matrix;
        private final Map<Long, Long> sparse = new HashMap<>();
        /** The wildcard rows again, by product, so that a large sparse table seldom needs its map. */
        private final long[] fromProduct;

        private final long[] toProduct;
        private long anyPair = NO_ROW;
        private long shortest = Long.MAX_VALUE;
        private long longest;
        private long commonFactor;

        Rows(List<Setup> rows) {
            count = rows.size();
            matrix = new long[side * side <= 8L * count ? (int) (side * side) : 0];
            fromProduct = new long[count == 0 ? 0 : (int) side];
            toProduct = new long[fromProduct.length];
            Stream.of(matrix, fromProduct, toProduct).forEach(table -> Arrays.fill(table, NO_ROW));
            for (Setup row : rows) {
                int from = row.from() == null ? empty() : numberInRow(row.from());
                int to = numberInRow(row.to());
                if (from >= 0 && to >= 0) {
                    longest = Math.max(longest, row.duration());
                    if (commonFactor == 0 || row.duration() % commonFactor != 0) {
                        commonFactor = ArithmeticUtils.gcd(commonFactor, row.duration());
                    }
                    shortest = Math.min(shortest, from == to && from != any() ? shortest : row.duration());
                    put(from, to, row.duration());
                }
            }
        }

        long find(int from, int to) {
            if (count == 0) {
                return NO_ROW;
            }
            long ticks = pair(from, to);
            if (ticks != NO_ROW || from == to) {
                return ticks;
            }
            return fromProduct[from] != NO_ROW ? fromProduct[from] : toProduct[to] != NO_ROW ? toProduct[to] : anyPair;
        }

        boolean coversAllFrom(int from) {
            return count > 0 && (fromProduct[from] != NO_ROW || anyPair != NO_ROW);
        }

        boolean coversAllTo(int to) {
            return count > 0 && (toProduct[to] != NO_ROW || anyPair != NO_ROW);
        }

        private void put(int from, int to, long ticks) {
            if (from == any() && to == any()) {
                anyPair = ticks;
            } else if (to == any()) {
                fromProduct[from] = ticks;
            } else if (from == any()) {
                toProduct[to] = ticks;
            } else if (matrix.length > 0) {
                matrix[(int) (from * side + to)] = ticks;
            } else {
                sparse.put(from * side + to, ticks);
            }
        }

        private long pair(int from, int to) {
            if (matrix.length > 0) {
                return matrix[(int) (from * side + to)];
            }
            return sparse.isEmpty() ? NO_ROW : sparse.getOrDefault(from * side + to, NO_ROW);
        }

        /** Negative for a product that plays no part in this problem. */
        private int numberInRow(String product) {
            return Setup.ANY.equals(product) ? any() : numbers.getOrDefault(product, -1);
        }
    }
}
