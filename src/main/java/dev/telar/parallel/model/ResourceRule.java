package dev.telar.parallel.model;

import dev.telar.model.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shared resources, and what each task holds of them. A resource goes by its index: first those that the problem
 * lists, then those that only needs, jobs or products name. Amounts are whole millionths. Safe for several threads.
 */
public final class ResourceRule {

    /** No capacity or amount may be larger, so that sums of millionths fit in 64 bits. */
    static final BigDecimal MAX_AMOUNT = BigDecimal.TEN.pow(9);

    private static final int DECIMALS = 6;

    /** What needs can tell apart in jobs. The id is null unless a need names it. */
    private record Kind(
            @Nullable String job,
            @Nullable String product,
            @Nullable String resource) {}

    private record Key(Kind kind, @Nullable Integer step, int machine) {}

    private final ParallelProblem problem;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();
    private final List<String> ids;
    private final long[] capacities;
    private final List<Calendar> calendars;
    private final List<Need> general = new ArrayList<>();
    private final Map<String, List<Need>> byJob = new HashMap<>();
    private final Map<String, List<Need>> byProduct = new HashMap<>();
    private final List<Kind> kinds;
    private final boolean stepMatters;

    /** For each machine, the first one that neither needs nor calendars tell apart from it. */
    private final int[] firstAlike;

    private final Map<Key, TaskNeeds> known = new ConcurrentHashMap<>();
    private final Map<List<Calendar>, Calendar> jointCalendars = new ConcurrentHashMap<>();

    ResourceRule(ParallelProblem problem) {
        this.problem = problem;
        problem.resources().forEach(resource -> enter(resource.id()));
        problem.needs().forEach(this::enter);
        Map<String, String> ofProducts = new HashMap<>();
        problem.products().stream()
                .filter(product -> product.resource() != null)
                .forEach(product -> ofProducts.put(product.id(), product.resource()));
        boolean productMatters = problem.needs().stream().anyMatch(need -> need.product() != null);
        kinds = problem.jobs().stream()
                .map(job -> new Kind(
                        byJob.containsKey(job.id()) ? job.id() : null,
                        productMatters ? job.product() : null,
                        job.resource() == null ? ofProducts.get(job.product()) : job.resource()))
                .toList();
        kinds.forEach(kind -> enter(kind.resource()));
        problem.products().forEach(product -> enter(product.resource()));
        ids = List.copyOf(indexes.keySet());
        capacities = new long[ids.size()];
        Arrays.fill(capacities, millionths(BigDecimal.ONE));
        problem.resources().forEach(resource -> capacities[index(resource.id())] = millionths(resource.capacity()));
        calendars = Calendars.ofResources(problem, ids);
        stepMatters = problem.needs().stream().anyMatch(need -> need.step() != null);
        firstAlike = firstAlike(problem);
    }

    /** An amount as files give it. */
    public static BigDecimal amount(long millionths) {
        return Decimals.trimmed(BigDecimal.valueOf(millionths, DECIMALS));
    }

    public List<String> ids() {
        return ids;
    }

    /** The resource's place in {@link #ids()}, or -1. */
    public int index(String id) {
        return indexes.getOrDefault(id, -1);
    }

    /** In millionths. */
    public long capacity(int resource) {
        return capacities[resource];
    }

    /** Its own shifts, or else always, less its own downtime. */
    public Calendar calendar(int resource) {
        return calendars.get(resource);
    }

    /** Whether any job may hold a resource. */
    public boolean isUsed() {
        return !problem.needs().isEmpty() || kinds.stream().anyMatch(kind -> kind.resource() != null);
    }

    /** The resource that the job, or else its product, names in its own row; null if neither names one. */
    public @Nullable String ownResource(int job) {
        return kinds.get(job).resource();
    }

    /**
     * What a job's step, or each lot of a split job, holds on a machine. The step is an index, as in {@link RouteRule}.
     */
    public TaskNeeds needs(int job, int step, int machine) {
        Key key = new Key(
                kinds.get(job), stepMatters ? problem.routeRule().stepNumber(job, step) : null, firstAlike[machine]);
        TaskNeeds needs = known.get(key);
        return needs != null ? needs : known.computeIfAbsent(key, this::addUp);
    }

    private static int[] firstAlike(ParallelProblem problem) {
        Set<String> named = problem.needs().stream()
                .flatMap(need -> Stream.ofNullable(need.machine()))
                .collect(Collectors.toSet());
        Map<List<?>, Integer> first = new HashMap<>();
        return IntStream.range(0, problem.machines().size())
                .map(k -> {
                    Machine machine = problem.machines().get(k);
                    List<String> names = Stream.of(machine.id(), machine.group())
                            .filter(named::contains)
                            .toList();
                    return first.computeIfAbsent(List.of(problem.calendar(k), names), unseen -> k);
                })
                .toArray();
    }

    private TaskNeeds addUp(Key key) {
        List<Need> rows = new ArrayList<>(general);
        rows.addAll(byJob.getOrDefault(key.kind().job(), List.of()));
        rows.addAll(byProduct.getOrDefault(key.kind().product(), List.of()));
        rows.removeIf(need -> !matches(need, key));
        if (key.kind().resource() != null) {
            rows.add(Need.of(key.kind().resource(), Need.Use.MOUNTED));
        }
        List<TaskNeeds.Amount> mounted = amounts(rows, Need.Use.MOUNTED);
        List<TaskNeeds.Amount> setup = amounts(rows, Need.Use.SETUP);
        List<TaskNeeds.Amount> run = amounts(rows, Need.Use.RUN);
        return new TaskNeeds(
                mounted,
                setup,
                run,
                jointCalendar(key.machine(), mounted, setup),
                jointCalendar(key.machine(), mounted, run));
    }

    private boolean matches(Need need, Key key) {
        Machine machine = problem.machines().get(key.machine());
        return (need.product() == null || need.product().equals(key.kind().product()))
                && (need.step() == null || need.step().equals(key.step()))
                && (need.machine() == null
                        || need.machine().equals(machine.id())
                        || need.machine().equals(machine.group()));
    }

    private List<TaskNeeds.Amount> amounts(List<Need> rows, Need.Use use) {
        Map<Integer, BigDecimal> sums = new TreeMap<>();
        rows.stream()
                .filter(need -> need.use() == use)
                .forEach(need -> sums.merge(index(need.resource()), need.amount(), BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> new TaskNeeds.Amount(sum.getKey(), millionths(sum.getValue())))
                .toList();
    }

    private Calendar jointCalendar(int machine, List<TaskNeeds.Amount> mounted, List<TaskNeeds.Amount> used) {
        List<Calendar> all = Stream.concat(
                        Stream.of(problem.calendar(machine)),
                        Stream.concat(mounted.stream(), used.stream())
                                .map(amount -> calendar(amount.resource()))
                                .filter(calendar -> !calendar.isAlwaysOpen()))
                .distinct()
                .toList();
        return all.size() == 1 ? all.get(0) : jointCalendars.computeIfAbsent(all, Calendar::allOpen);
    }

    private void enter(Need need) {
        enter(need.resource());
        if (need.job() != null) {
            byJob.computeIfAbsent(need.job(), id -> new ArrayList<>()).add(need);
        } else if (need.product() != null) {
            byProduct.computeIfAbsent(need.product(), id -> new ArrayList<>()).add(need);
        } else {
            general.add(need);
        }
    }

    private void enter(@Nullable String id) {
        if (id != null) {
            indexes.putIfAbsent(id, indexes.size());
        }
    }

    /** A value out of range is refused elsewhere, and is only kept from overflowing here. */
    private static long millionths(BigDecimal amount) {
        return amount.max(BigDecimal.ZERO)
                .min(MAX_AMOUNT.add(BigDecimal.ONE))
                .movePointRight(DECIMALS)
                .setScale(0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
