package dev.telar.parallel;

import dev.telar.model.Timeline;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.Efficiency;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.OfResource;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Product;
import dev.telar.parallel.model.Resource;
import dev.telar.parallel.model.RouteStep;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Shift;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules of a coupled plant, read off a problem's rows in the plainest way and without the model's rule classes. */
final class RawRules {

    private static final int SHIFT_DAYS = 60;

    /** The ticks from {@code from} up to {@code to}. */
    record Stop(long from, long to) {}

    final List<String> resources;

    private final ParallelProblem problem;
    private final Timeline timeline;

    RawRules(ParallelProblem problem) {
        this.problem = problem;
        timeline = problem.timeline();
        if (hasOtherRules()) {
            throw new IllegalArgumentException("The problem has a table or column that the enumeration does not know.");
        }
        resources = Stream.of(
                        problem.needs().stream().map(Need::resource),
                        problem.jobs().stream().map(Job::resource),
                        problem.products().stream().map(Product::resource))
                .flatMap(ids -> ids)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private boolean hasOtherRules() {
        return Stream.of(problem.productTimes(), problem.breaks(), problem.extraShifts(), problem.resourceExtraShifts())
                        .anyMatch(rows -> !rows.isEmpty())
                || problem.setups().stream().anyMatch(row -> row.attribute() != null)
                || problem.products().stream().anyMatch(row -> !row.machines().isEmpty())
                || problem.jobs().stream()
                        .anyMatch(job -> job.setup() > 0 || job.quantityDone().signum() > 0)
                || problem.machines().stream()
                        .anyMatch(row -> row.efficiency().compareTo(BigDecimal.ONE) != 0
                                || row.unitTime() != null
                                || !row.products().isEmpty());
    }

    /** The numbers of the job's steps in order, or one null if it has no route. */
    List<Integer> steps(Job job) {
        List<Integer> steps =
                route(job).stream().map(RouteStep::step).distinct().sorted().toList();
        return steps.isEmpty() ? Collections.singletonList(null) : steps;
    }

    private List<RouteStep> route(Job job) {
        List<RouteStep> own = problem.routes().stream()
                .filter(row -> job.id().equals(row.job()))
                .toList();
        return own.isEmpty()
                ? problem.routes().stream()
                        .filter(row -> row.job() == null && job.product().equals(row.product()))
                        .toList()
                : own;
    }

    private Optional<RouteStep> row(Job job, int step, Machine machine) {
        return Stream.of(machine.id(), machine.group())
                .flatMap(name -> route(job).stream()
                        .filter(row -> row.step() == step && row.machine().equals(name)))
                .findFirst();
    }

    long waiting(Job job, Integer step, Machine machine) {
        return step == null ? 0 : row(job, step, machine).orElseThrow().waiting();
    }

    /** The ticks for a step, or for so many shares of a job without a route. Empty if the machine may not run it. */
    Optional<Long> duration(Job job, Integer step, Machine machine, int share, int shares) {
        if (step != null) {
            BigDecimal pieces = Objects.requireNonNullElse(job.quantity(), BigDecimal.ZERO);
            return row(job, step, machine)
                    .map(row ->
                            timeline.duration(row.duration().add(pieces.multiply(row.unitTime())), machine.speed()));
        }
        if (job.machine() != null && !job.machine().equals(machine.id())) {
            return Optional.empty();
        }
        BigDecimal part = BigDecimal.valueOf(share);
        BigDecimal whole = BigDecimal.valueOf(shares);
        List<JobDuration> listed = problem.durations().stream()
                .filter(row -> row.job().equals(job.id()))
                .toList();
        if (!listed.isEmpty()) {
            return listed.stream()
                    .filter(row -> row.machine().equals(machine.id()))
                    .findFirst()
                    .map(row -> timeline.duration(row.duration().multiply(part), whole));
        }
        BigDecimal work = job.duration() != null
                ? job.duration()
                : job.quantity().multiply(product(job).orElseThrow().unitTime());
        return efficiency(job, machine)
                .map(rate -> timeline.duration(
                        work.multiply(part), whole.multiply(rate).multiply(machine.speed())));
    }

    private Optional<BigDecimal> efficiency(Job job, Machine machine) {
        return problem.efficiencies().isEmpty()
                ? Optional.of(BigDecimal.ONE)
                : problem.efficiencies().stream()
                        .filter(row -> row.machine().equals(machine.id())
                                && row.product().equals(job.product()))
                        .map(Efficiency::efficiency)
                        .filter(rate -> rate.signum() > 0)
                        .findFirst();
    }

    private Optional<Product> product(Job job) {
        return problem.products().stream()
                .filter(row -> row.id().equals(job.product()))
                .findFirst();
    }

    /** Ticks, or {@link Setup#FORBIDDEN}. A null {@code from} is the empty machine. */
    long setup(Machine machine, String from, String to) {
        String[][] pairs = {{from, to}, {from, Setup.ANY}, {Setup.ANY, to}, {Setup.ANY, Setup.ANY}};
        for (String owner : Arrays.asList(machine.id(), null)) {
            for (String[] pair : Arrays.copyOf(pairs, to.equals(from) ? 1 : pairs.length)) {
                for (Setup row : problem.setups()) {
                    if (Objects.equals(row.machine(), owner)
                            && Objects.equals(row.from(), pair[0])
                            && row.to().equals(pair[1])) {
                        return row.duration();
                    }
                }
            }
        }
        return 0;
    }

    /** The longest allowed setup to the product, from empty or from any product of the jobs and machines. */
    long remount(Machine machine, String to) {
        return Stream.of(
                        Stream.of((String) null),
                        problem.jobs().stream().map(Job::product),
                        problem.machines().stream().map(Machine::initialProduct))
                .flatMap(products -> products)
                .mapToLong(from -> setup(machine, from, to))
                .filter(ticks -> ticks != Setup.FORBIDDEN)
                .max()
                .orElse(0);
    }

    /** Millionths, by the place in {@link #resources}. */
    long[] capacities() {
        return resources.stream()
                .mapToLong(id -> millionths(problem.resources().stream()
                        .filter(row -> row.id().equals(id))
                        .map(Resource::capacity)
                        .findFirst()
                        .orElse(BigDecimal.ONE)))
                .toArray();
    }

    /** Millionths, by the place in {@link #resources}. */
    long[] amounts(Job job, Integer step, Machine machine, Need.Use use) {
        long[] amounts = new long[resources.size()];
        for (Need need : problem.needs()) {
            if (need.use() == use
                    && (need.job() == null || need.job().equals(job.id()))
                    && (need.product() == null || need.product().equals(job.product()))
                    && (need.step() == null || need.step().equals(step))
                    && (need.machine() == null
                            || need.machine().equals(machine.id())
                            || need.machine().equals(machine.group()))) {
                amounts[resources.indexOf(need.resource())] += millionths(need.amount());
            }
        }
        String own = job.resource() != null
                ? job.resource()
                : product(job).map(Product::resource).orElse(null);
        if (own != null && use == Need.Use.MOUNTED) {
            amounts[resources.indexOf(own)] += millionths(BigDecimal.ONE);
        }
        return amounts;
    }

    private static long millionths(BigDecimal amount) {
        return amount.movePointRight(6).longValueExact();
    }

    /** When the machine, or a resource that has an amount in either array, is closed; by rising start. */
    List<Stop> stops(Machine machine, long[] mounted, long[] used) {
        List<Shift> own = problem.shifts().stream()
                .filter(row -> machine.id().equals(row.machine()))
                .toList();
        List<Stop> stops = between(
                own.isEmpty()
                        ? problem.shifts().stream()
                                .filter(row -> row.machine() == null)
                                .toList()
                        : own);
        List<Downtime> downtime = new ArrayList<>(problem.downtime());
        downtime.removeIf(row -> row.machine() != null && !row.machine().equals(machine.id()));
        IntStream.range(0, resources.size())
                .filter(r -> mounted[r] + used[r] > 0)
                .mapToObj(resources::get)
                .forEach(id -> {
                    stops.addAll(between(rowsOf(id, problem.resourceShifts())));
                    downtime.addAll(rowsOf(id, problem.resourceDowntime()));
                });
        downtime.forEach(row -> stops.add(new Stop(row.from(), row.to())));
        stops.sort(Comparator.comparingLong(Stop::from));
        return stops;
    }

    private static <T> List<T> rowsOf(String resource, List<OfResource<T>> rows) {
        return rows.stream()
                .filter(row -> row.resource().equals(resource))
                .map(OfResource::row)
                .toList();
    }

    /** The gaps between the shifts of the first {@link #SHIFT_DAYS} days, which no tiny plan outlasts. */
    private List<Stop> between(List<Shift> shifts) {
        List<Stop> gaps = new ArrayList<>();
        List<Shift> inOrder =
                shifts.stream().sorted(Comparator.comparing(Shift::from)).toList();
        long closes = 0;
        for (int offset = -1; offset < SHIFT_DAYS && !shifts.isEmpty(); offset++) {
            LocalDate day = timeline.dateTime(0).toLocalDate().plusDays(offset);
            for (Shift shift : inOrder) {
                if (shift.days().contains(day.getDayOfWeek())) {
                    long opens = timeline.instant(day.atTime(shift.from()));
                    if (opens > closes) {
                        gaps.add(new Stop(closes, opens));
                    }
                    LocalDate lastDay = shift.to().isAfter(shift.from()) ? day : day.plusDays(1);
                    closes = Math.max(closes, timeline.instant(lastDay.atTime(shift.to())));
                }
            }
        }
        return gaps;
    }

    /** When work that is begun at a tick is done, if it pauses for these stops. */
    static long finish(List<Stop> stops, long from, long work) {
        long tick = from;
        long left = work;
        for (int i = 0; i < stops.size() && left > 0 && stops.get(i).from() < tick + left; i++) {
            left -= Math.max(0, stops.get(i).from() - tick);
            tick = Math.max(tick, stops.get(i).to());
        }
        return tick + left;
    }
}
