package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the tables of products and machines say of how fast a job runs on each machine. */
final class ProductPaces {

    /**
     * On machine k a job takes work x time[k] / rate[k]. A rate is speed x efficiencies, and 0 where the machine cannot
     * run the job. Jobs that share the object differ only in their work.
     */
    static final class Paces {
        final BigDecimal[] time;
        final BigDecimal[] rate;
        final double[] approximate;

        private Paces(BigDecimal[] time, BigDecimal[] rate) {
            this.time = time;
            this.rate = rate;
            approximate = IntStream.range(0, rate.length)
                    .mapToDouble(k -> time[k].doubleValue() / rate[k].doubleValue())
                    .toArray();
        }
    }

    /** Where a job's time comes from. The first that a job has counts. */
    enum Source {
        JOB,
        PRODUCT_BY_MACHINE,
        PRODUCT,
        MACHINE,
        NONE
    }

    private final List<Machine> machines;
    private final Map<String, Product> products = new HashMap<>();
    private final Map<String, Map<String, ProductTime>> times = new HashMap<>();
    private final Map<String, Map<String, BigDecimal>> efficiencies = new HashMap<>();
    private final Set<String> listedByMachines = new HashSet<>();
    private final boolean machinesHaveTimes;
    private final Map<List<Object>, Paces> shared = new HashMap<>();

    ProductPaces(ParallelProblem problem) {
        machines = problem.machines();
        problem.products().forEach(product -> products.put(product.id(), product));
        problem.productTimes()
                .forEach(row -> times.computeIfAbsent(row.product(), product -> new HashMap<>())
                        .put(row.machine(), row));
        problem.efficiencies()
                .forEach(row -> efficiencies
                        .computeIfAbsent(row.product(), product -> new HashMap<>())
                        .put(row.machine(), row.efficiency()));
        machines.forEach(machine -> listedByMachines.addAll(machine.products()));
        machinesHaveTimes = machines.stream().anyMatch(machine -> machine.unitTime() != null);
    }

    Source source(Job job) {
        if (job.duration() != null) {
            return Source.JOB;
        }
        if (times.containsKey(job.product())) {
            return Source.PRODUCT_BY_MACHINE;
        }
        if (unitTime(job) != null) {
            return Source.PRODUCT;
        }
        return machinesHaveTimes ? Source.MACHINE : Source.NONE;
    }

    /** Whether the job's time is for each piece, so that it needs a quantity. */
    boolean isPerPiece(Job job) {
        return job.duration() == null
                && timesOf(job.product()).values().stream().limit(1).allMatch(ProductTime::perPiece);
    }

    /** A time, a number of pieces, or 1 for a whole order: what the job's {@link Paces} multiply. */
    BigDecimal work(Job job) {
        if (!isPerPiece(job)) {
            return Objects.requireNonNullElse(job.duration(), BigDecimal.ONE);
        }
        BigDecimal pieces =
                job.quantity() == null ? BigDecimal.ZERO : job.quantity().add(job.quantityDone());
        return source(job) == Source.PRODUCT ? pieces.multiply(Objects.requireNonNull(unitTime(job))) : pieces;
    }

    Paces paces(Job job) {
        String product = job.product();
        Source source = source(job);
        boolean byMachine = source == Source.PRODUCT_BY_MACHINE || source == Source.MACHINE;
        boolean particular = efficiencies.containsKey(product)
                || times.containsKey(product)
                || listedByMachines.contains(product)
                || !machinesOf(product).isEmpty();
        return shared.computeIfAbsent(
                particular ? List.of(byMachine, product) : List.of(byMachine), key -> paces(product, byMachine));
    }

    private Paces paces(String product, boolean byMachine) {
        BigDecimal[] time = new BigDecimal[machines.size()];
        BigDecimal[] rate = new BigDecimal[machines.size()];
        for (int k = 0; k < machines.size(); k++) {
            Machine machine = machines.get(k);
            ProductTime row = timesOf(product).get(machine.id());
            BigDecimal own = !byMachine ? BigDecimal.ONE : row == null ? machine.unitTime() : row.time();
            time[k] = Objects.requireNonNullElse(own, BigDecimal.ONE);
            rate[k] = own != null && mayMake(machine, product)
                    ? machine.speed().multiply(machine.efficiency()).multiply(efficiency(machine, product))
                    : BigDecimal.ZERO;
        }
        return new Paces(time, rate);
    }

    private boolean mayMake(Machine machine, String product) {
        return (machine.products().isEmpty() || machine.products().contains(product))
                && (machinesOf(product).isEmpty() || machinesOf(product).contains(machine.id()))
                && (timesOf(product).isEmpty() || timesOf(product).containsKey(machine.id()));
    }

    /** Where there are efficiencies, a pair without a row is not allowed. */
    private BigDecimal efficiency(Machine machine, String product) {
        return efficiencies.isEmpty()
                ? BigDecimal.ONE
                : efficiencies.getOrDefault(product, Map.of()).getOrDefault(machine.id(), BigDecimal.ZERO);
    }

    private @Nullable BigDecimal unitTime(Job job) {
        Product product = products.get(job.product());
        return product == null ? null : product.unitTime();
    }

    private Map<String, ProductTime> timesOf(String product) {
        return times.getOrDefault(product, Map.of());
    }

    private Set<String> machinesOf(String id) {
        Product product = products.get(id);
        return product == null ? Set.of() : product.machines();
    }
}
