package dev.telar.parallel.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/**
 * The setup before any job on any machine. It combines the job's own setup, the one between the two products, and one
 * for each attribute that has rows.
 *
 * <p>Jobs that are alike in all of these form a setup family, which goes by a number: first the families of the jobs,
 * then those that only machines start in, then {@link #empty()}. If setups go by product alone, a family is a product.
 */
public final class SetupRule {

    /** What setups can tell apart: a value for each table, which is empty if there is none, and an own setup. */
    private record Family(List<Optional<String>> values, long ownSetup) {}

    /** The attribute of each table. It is empty for the table of products. */
    private final List<Optional<String>> subjects;

    private final Attributes attributes;
    private final Map<Family, Integer> families = new LinkedHashMap<>();
    private final Map<String, Integer> byJob = new HashMap<>();
    private final Map<String, Integer> byProduct = new HashMap<>();
    private final int jobFamilies;
    private final SetupTable[] tables;

    /** By table and family: the number of the family's value in that table. */
    private final int[][] values;

    private final long[] ownSetups;
    private final long longestOwn;
    private final long ownFactor;
    private final boolean summed;
    private final Map<List<Integer>, Long> remounts = new ConcurrentHashMap<>();

    SetupRule(ParallelProblem problem) {
        Map<Optional<String>, List<Setup>> rows = problem.setups().stream()
                .collect(Collectors.groupingBy(
                        row -> Optional.ofNullable(row.attribute()), LinkedHashMap::new, Collectors.toList()));
        if (rows.isEmpty()) {
            rows.put(Optional.empty(), List.of());
        }
        subjects = List.copyOf(rows.keySet());
        attributes = new Attributes(problem);
        summed = problem.combineSetups() == Setup.Combination.SUM;
        Map<String, Job> firstJobs = new HashMap<>();
        for (Job job : problem.jobs()) {
            int family = enter(family(job.product(), attribute -> attributes.of(job, attribute), job.setup()));
            byJob.put(job.id(), family);
            byProduct.putIfAbsent(job.product(), family);
            firstJobs.putIfAbsent(job.product(), job);
        }
        jobFamilies = families.size();
        for (Machine machine : problem.machines()) {
            String product = machine.initialProduct();
            if (product != null) {
                byProduct.put(product, enter(initialFamily(product, Optional.ofNullable(firstJobs.get(product)))));
            }
        }
        ownSetups = LongStream.concat(families.keySet().stream().mapToLong(Family::ownSetup), LongStream.of(0))
                .toArray();
        longestOwn = Arrays.stream(ownSetups).max().orElseThrow();
        ownFactor = Arrays.stream(ownSetups).reduce(0, ArithmeticUtils::gcd);
        tables = new SetupTable[subjects.size()];
        values = new int[subjects.size()][];
        for (int t = 0; t < tables.length; t++) {
            Map<String, Integer> numbers = new LinkedHashMap<>();
            values[t] = numberValues(t, numbers);
            tables[t] = new SetupTable(
                    rows.getOrDefault(subjects.get(t), List.of()),
                    problem.machines(),
                    numbers,
                    subjects.get(t).isPresent() ? Attributes::spelling : UnaryOperator.identity());
        }
    }

    /** The family of one of the problem's jobs. */
    public int family(Job job) {
        return Objects.requireNonNull(byJob.get(job.id()));
    }

    /** The family of a machine that starts in this product, or else of its first job; null is the empty machine. */
    public int number(@Nullable String product) {
        return product == null ? empty() : Objects.requireNonNull(byProduct.get(product));
    }

    /** The number that stands for an empty machine. It is the largest. */
    public int empty() {
        return families.size();
    }

    /** How many families the jobs have. */
    public int jobProducts() {
        return jobFamilies;
    }

    /** A row that forbids the change counts as no time; see {@link #isForbidden}. */
    public long ticks(int machine, int from, int to) {
        long ticks = ownSetups[to];
        for (int t = 0; t < tables.length; t++) {
            ticks = combine(ticks, tables[t].ticks(machine, values[t][from], values[t][to]));
        }
        return ticks;
    }

    public boolean isForbidden(int machine, int from, int to) {
        for (int t = 0; t < tables.length; t++) {
            if (tables[t].isForbidden(machine, values[t][from], values[t][to])) {
                return true;
            }
        }
        return false;
    }

    /** Whether a row forbids some change on the machine between families that the problem has. */
    public boolean forbidsAny(int machine) {
        return Arrays.stream(tables).anyMatch(table -> table.forbidsAny(machine));
    }

    /**
     * The setup of a task that is remounted: the longest allowed one into its family, from any family or from empty.
     */
    public long remountTicks(int machine, int to) {
        return remounts.computeIfAbsent(
                List.of(hasOwnRows(machine) ? machine : -1, to),
                key -> IntStream.rangeClosed(0, empty())
                        .filter(from -> !isForbidden(machine, from, to))
                        .mapToLong(from -> ticks(machine, from, to))
                        .max()
                        .orElse(0));
    }

    /** Machines without rows of their own all have the same setups. */
    public boolean hasOwnRows(int machine) {
        return Arrays.stream(tables).anyMatch(table -> table.hasOwnRows(machine));
    }

    /** No setup on the machine is longer. */
    public long longest(int machine) {
        long ticks = longestOwn;
        for (SetupTable table : tables) {
            ticks = combine(ticks, table.longest(machine));
        }
        return ticks;
    }

    /** No change to this family from another takes less on the machine. It is quick, and may be too low. */
    public long shortestInto(int machine, int to) {
        // With one table and no own setups, another family has another value. Otherwise it may have the same.
        return tables.length == 1 && longestOwn == 0 ? tables[0].shortestInto(machine, values[0][to]) : ownSetups[to];
    }

    /** The largest number of ticks that every setup on the machine is a multiple of; 0 if it has none. */
    public long commonFactor(int machine) {
        return Arrays.stream(tables)
                .mapToLong(table -> table.commonFactor(machine))
                .reduce(ownFactor, ArithmeticUtils::gcd);
    }

    /** Whether a general row of every table covers every pair of different values. */
    boolean coversEveryPair() {
        return Arrays.stream(tables).allMatch(SetupTable::coversEveryPair);
    }

    /** A change from one of these families to one of those that a table has no row for, as a row of no duration. */
    Optional<Setup> missingRow(int machine, BitSet before, BitSet after) {
        return IntStream.range(0, tables.length)
                .boxed()
                .flatMap(t -> tables[t]
                        .missingPair(machine, valuesOf(t, before), valuesOf(t, after))
                        .map(pair -> new Setup(
                                null,
                                pair.get(0),
                                pair.get(1),
                                0,
                                subjects.get(t).orElse(null)))
                        .stream())
                .findFirst();
    }

    private BitSet valuesOf(int table, BitSet someFamilies) {
        BitSet found = new BitSet();
        someFamilies.stream().forEach(family -> found.set(values[table][family]));
        return found;
    }

    private long combine(long one, long other) {
        return summed ? one + other : Math.max(one, other);
    }

    /** A machine starts with its product's attributes, and for those that only jobs have, with the first job's. */
    private Family initialFamily(String product, Optional<Job> firstJob) {
        return family(
                product,
                attribute -> attributes
                        .of(product, attribute)
                        .or(() -> firstJob.flatMap(job -> attributes.of(job, attribute))),
                firstJob.map(Job::setup).orElse(0L));
    }

    private Family family(String product, Function<String, Optional<String>> valueOf, long ownSetup) {
        return new Family(
                subjects.stream()
                        .map(subject -> subject.map(valueOf).orElseGet(() -> Optional.of(product)))
                        .toList(),
                ownSetup);
    }

    private int enter(Family family) {
        return families.computeIfAbsent(family, unseen -> families.size());
    }

    /** Numbers the values of one table, and gives each family's. An empty machine comes last, and has none. */
    private int[] numberValues(int table, Map<String, Integer> numbers) {
        List<Optional<String>> all = Stream.concat(
                        families.keySet().stream().map(family -> family.values().get(table)),
                        Stream.of(Optional.<String>empty()))
                .toList();
        all.stream().flatMap(Optional::stream).forEach(value -> numbers.putIfAbsent(value, numbers.size()));
        return all.stream()
                .mapToInt(value -> value.map(numbers::get).orElse(numbers.size()))
                .toArray();
    }
}
