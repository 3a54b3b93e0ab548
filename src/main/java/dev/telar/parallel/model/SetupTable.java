package dev.telar.parallel.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The setups between the values of one thing: products, or an attribute such as colour. A machine's own rows come
 * before the general ones; within each, an exact pair comes first, then from-*, *-to and *-*. No row means no setup.
 *
 * <p>Values go by a number, and the number after the last stands for an empty machine.
 */
final class SetupTable {

    private static final long NO_ROW = -1;

    private final Map<String, Integer> numbers;
    private final UnaryOperator<String> spelling;
    private final Rows general;
    private final Rows[] own;

    /** {@code spelling} turns a row's value into its key in {@code numbers}. */
    SetupTable(
            List<Setup> setups, List<Machine> machines, Map<String, Integer> numbers, UnaryOperator<String> spelling) {
        this.numbers = numbers;
        this.spelling = spelling;
        Map<String, List<Setup>> byMachine = new HashMap<>();
        for (Setup row : setups) {
            byMachine
                    .computeIfAbsent(row.machine(), machine -> new ArrayList<>())
                    .add(row);
        }
        general = new Rows(byMachine.getOrDefault(null, List.of()));
        own = machines.stream()
                .map(machine -> new Rows(byMachine.getOrDefault(machine.id(), List.of())))
                .toArray(Rows[]::new);
    }

    int empty() {
        return numbers.size();
    }

    /** A job that lacks the attribute has the number of an empty machine, and nothing is set up for it. */
    long ticks(int machine, int from, int to) {
        long ticks = to == empty() ? 0 : find(machine, from, to);
        return ticks == NO_ROW || ticks == Setup.FORBIDDEN ? 0 : ticks;
    }

    boolean isForbidden(int machine, int from, int to) {
        return to != empty() && find(machine, from, to) == Setup.FORBIDDEN;
    }

    boolean forbidsAny(int machine) {
        return own[machine].forbids || general.forbids;
    }

    boolean hasOwnRows(int machine) {
        return own[machine].count > 0;
    }

    long longest(int machine) {
        return Math.max(own[machine].longest, general.longest);
    }

    long shortestInto(int machine, int to) {
        return to != empty() && coversAllTo(machine, to) ? Math.min(own[machine].shortest, general.shortest) : 0;
    }

    long commonFactor(int machine) {
        return ArithmeticUtils.gcd(own[machine].commonFactor, general.commonFactor);
    }

    /** The first change among these values for which the machine has no row, as the two values. */
    Optional<List<String>> missingPair(int machine, BitSet before, BitSet after) {
        int[] targets = after.stream()
                .filter(to -> to != empty() && !coversAllTo(machine, to))
                .toArray();
        for (int from : before.stream()
                .filter(value -> value != empty() && !coversAllFrom(machine, value))
                .toArray()) {
            for (int to : targets) {
                if (from != to && find(machine, from, to) == NO_ROW) {
                    List<String> names = List.copyOf(numbers.keySet());
                    return Optional.of(List.of(names.get(from), names.get(to)));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether one general row covers every pair of different values. */
    boolean coversEveryPair() {
        return general.anyPair != NO_ROW;
    }

    private boolean coversAllFrom(int machine, int from) {
        return own[machine].coversAllFrom(from) || general.coversAllFrom(from);
    }

    private boolean coversAllTo(int machine, int to) {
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
        /** The wildcard rows again, by value, so that a large sparse table seldom needs its map. */
        private final long[] fromValue;

        private final long[] toValue;
        private long anyPair = NO_ROW;
        private long shortest = Long.MAX_VALUE;
        private long longest;
        private long commonFactor;
        private boolean forbids;

        Rows(List<Setup> rows) {
            count = rows.size();
            matrix = new long[side * side <= 8L * count ? (int) (side * side) : 0];
            fromValue = new long[count == 0 ? 0 : (int) side];
            toValue = new long[fromValue.length];
            Stream.of(matrix, fromValue, toValue).forEach(table -> Arrays.fill(table, NO_ROW));
            for (Setup row : rows) {
                int from = row.from() == null ? empty() : numberInRow(row.from());
                int to = numberInRow(row.to());
                if (from >= 0 && to >= 0) {
                    long ticks = row.isForbidden() ? 0 : row.duration();
                    forbids |= row.isForbidden();
                    longest = Math.max(longest, ticks);
                    if (commonFactor == 0 || ticks % commonFactor != 0) {
                        commonFactor = ArithmeticUtils.gcd(commonFactor, ticks);
                    }
                    shortest = Math.min(shortest, from == to && from != any() ? shortest : ticks);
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
            return fromValue[from] != NO_ROW ? fromValue[from] : toValue[to] != NO_ROW ? toValue[to] : anyPair;
        }

        boolean coversAllFrom(int from) {
            return count > 0 && (fromValue[from] != NO_ROW || anyPair != NO_ROW);
        }

        boolean coversAllTo(int to) {
            return count > 0 && (toValue[to] != NO_ROW || anyPair != NO_ROW);
        }

        private void put(int from, int to, long ticks) {
            if (from == any() && to == any()) {
                anyPair = ticks;
            } else if (to == any()) {
                fromValue[from] = ticks;
            } else if (from == any()) {
                toValue[to] = ticks;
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

        /** Negative for a value that plays no part in this problem. */
        private int numberInRow(String value) {
            return Setup.ANY.equals(value) ? any() : numbers.getOrDefault(spelling.apply(value), -1);
        }
    }
}
