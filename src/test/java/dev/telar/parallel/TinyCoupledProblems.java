package dev.telar.parallel;

import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.Features;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Precedence;
import dev.telar.parallel.model.Product;
import dev.telar.parallel.model.Resource;
import dev.telar.parallel.model.RouteStep;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Shift;
import dev.telar.parallel.model.Term;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;

/**
 * Seeded problems of 3 to 5 jobs and steps on 1 to 3 machines, which mix every rule of coupled plants with those of
 * independent machines. All times are whole hours. {@link CoupledEnumeration} solves them.
 */
public final class TinyCoupledProblems {

    private static final List<String> PRODUCTS = List.of("A", "B", "C");
    private static final String GROUP = "G";
    private static final LocalDateTime FRIDAY = LocalDateTime.of(2027, 3, 5, 6, 0);

    private final Random random;
    private final Timeline timeline;
    private final ParallelProblem.Builder problem;
    private final int machines;
    private final List<String> products = new ArrayList<>();
    /** What routes and needs may name: the machines, and the group if it has any. */
    private final List<String> places = new ArrayList<>();

    private final int[] pinned;
    private final Set<String> pinnedJobs = new HashSet<>();
    private final boolean releases;
    private final boolean molds;
    private boolean maySplit;
    private boolean isTiny;

    private TinyCoupledProblems(Random random) {
        this.random = random;
        timeline = chance(0.15) ? Timeline.dated(Unit.HOURS, FRIDAY) : Timeline.undated(Unit.HOURS);
        problem = ParallelProblem.builder(timeline).setupBeforeRelease(chance(0.6));
        machines = pick(List.of(1, 2, 2, 2, 3, 3));
        pinned = new int[machines];
        releases = chance(0.5);
        molds = chance(0.55);
    }

    /** A valid problem with at least one rule of coupled plants. It may have no plan without a forbidden changeover. */
    public static ParallelProblem draw(long seed) {
        return draw(seed, 0);
    }

    /** The same with so many more tasks, which may soon be too many to enumerate. */
    public static ParallelProblem draw(long seed, int moreTasks) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        while (true) {
            Optional<ParallelProblem> drawn = new TinyCoupledProblems(random).attempt(moreTasks);
            if (drawn.isPresent() && Features.of(drawn.get()).isCoupled()) {
                return drawn.get();
            }
        }
    }

    /** The problem of this seed as a JSON file's text. */
    public static String json(long seed) {
        return RawJson.of(draw(seed));
    }

    /** Empty if needs add up beyond a capacity, or if pins and precedences form a cycle. */
    private Optional<ParallelProblem> attempt(int moreTasks) {
        int tasks = moreTasks + 3 + random.nextInt(3);
        maySplit = machines > 1 && tasks != 5 && chance(0.4);
        isTiny = moreTasks == 0;
        for (int k = 0; k < machines; k++) {
            Machine machine = new Machine(
                    "M" + k,
                    new BigDecimal(chance(0.2) ? "0.5" : "1"),
                    chance(0.15) ? ticks(1, 4) : 0,
                    chance(0.5) ? pick(PRODUCTS) : null);
            places.add(machine.id());
            if (chance(0.6)) {
                machine = machine.inGroup(GROUP);
                places.add(GROUP);
            }
            problem.add(machine);
        }
        jobs(tasks);
        if (chance(0.4)) {
            precedences();
        }
        if (chance(0.8)) {
            setups();
        }
        resources();
        machineHours();
        return problem.objective(objective()).build(flaw -> {});
    }

    private void jobs(int tasks) {
        boolean routes = chance(0.5);
        int sharedSteps = routes && chance(0.5) ? 2 : 0;
        route(null, "A", sharedSteps);
        for (int left = tasks; left > 0; ) {
            String id = "J" + products.size();
            String product = pick(PRODUCTS);
            int steps = product.equals("A") ? sharedSteps : 0;
            if (steps > left || (routes && chance(steps > 0 ? 0.15 : 0.6))) {
                steps = 1 + random.nextInt(Math.min(3, left));
                route(id, null, steps);
            }
            Job.Builder job = Job.named(id)
                    .product(product)
                    .release(releases && chance(0.5) ? ticks(1, 8) : 0)
                    .due(chance(0.85) ? ticks(1, 14) : null)
                    .weight(new BigDecimal(pick(List.of("1", "1", "1", "2", "5", "0.5", "0"))))
                    .resource(molds && chance(0.5) ? pick(List.of("K1", "K1", "K2")) : null);
            problem.add((steps > 0 ? job.quantity(number(1, 2)) : withoutRoute(id, job)).build());
            products.add(product);
            left -= Math.max(1, steps);
        }
    }

    private void route(String job, String product, int steps) {
        for (int step = 1; step <= steps; step++) {
            long waiting = chance(0.3) ? ticks(1, 3) : 0;
            for (String place : new TreeSet<>(List.of(pick(places), pick(places)))) {
                problem.add(new RouteStep(
                        job, product, step, place, number(1, 3), number(0, 1), chance(0.15) ? ticks(0, 3) : waiting));
            }
        }
    }

    private Job.Builder withoutRoute(String id, Job.Builder job) {
        if (maySplit && chance(0.6)) {
            maySplit = !isTiny;
            BigDecimal quantity = number(2, 4);
            return job.quantity(quantity)
                    .duration(quantity.multiply(number(1, 2)))
                    .minLot(number(1, 2));
        }
        if (chance(0.3)) {
            int k = random.nextInt(machines);
            pinnedJobs.add(id);
            job.machine("M" + k).position(chance(0.35) ? ++pinned[k] : null);
        } else if (chance(0.2)) {
            for (int k : new TreeSet<>(List.of(random.nextInt(machines), random.nextInt(machines)))) {
                problem.add(new JobDuration(id, "M" + k, number(1, 5)));
            }
        }
        return job.duration(number(1, 5));
    }

    private void precedences() {
        for (int rows = 1 + random.nextInt(2) + products.size() / 8; rows > 0; rows--) {
            int before = random.nextInt(products.size());
            int after = random.nextInt(products.size());
            // Among many pins, one that had to wait would nearly always leave no plan.
            if (before != after && (isTiny || !pinnedJobs.contains("J" + after))) {
                problem.add(new Precedence("J" + before, "J" + after, chance(0.5) ? ticks(1, 3) : 0));
            }
        }
    }

    /** Each row is drawn alone, so a detour is often shorter than the direct change. */
    private void setups() {
        double forbidden = chance(0.35) ? 0.25 : 0;
        for (String machine : Arrays.asList(null, "M0")) {
            for (String from : Arrays.asList("A", "B", "C", Setup.ANY, null)) {
                for (String to : List.of("A", "B", "C", Setup.ANY)) {
                    boolean repeat = to.equals(from) && !to.equals(Setup.ANY);
                    if (chance((machine == null ? 0.65 : 0.1) * (repeat ? 0.2 : 1))) {
                        long duration = chance(0.1) ? ticks(4, 6) : ticks(0, 3);
                        problem.add(new Setup(machine, from, to, chance(forbidden) ? Setup.FORBIDDEN : duration));
                    }
                }
            }
        }
    }

    private void resources() {
        if (molds) {
            if (chance(0.5)) {
                problem.add(new Product(pick(products), BigDecimal.ONE).withResource("K1"));
            }
            resource("K1", Need.Use.MOUNTED, pick(List.of(1, 1, 1, 2, 3)));
        }
        if (chance(0.4)) {
            resource("setter", Need.Use.SETUP, pick(List.of(1, 1, 1, 2, 3)));
        }
        if (chance(0.4)) {
            resource("crew", Need.Use.RUN, 1 + random.nextInt(3));
        }
    }

    private void resource(String id, Need.Use use, int capacity) {
        if (capacity > 1 || chance(0.5)) {
            problem.add(new Resource(id, BigDecimal.valueOf(capacity)));
        }
        for (int rows = chance(0.3) ? 2 : 1; rows > 0; rows--) {
            Need need = Need.of(id, chance(0.15) ? pick(List.of(Need.Use.values())) : use)
                    .withAmount(number(1, capacity));
            problem.add(
                    switch (random.nextInt(7)) {
                        case 0 -> need.forJob("J" + random.nextInt(products.size()));
                        case 1, 2 -> need.forProduct(pick(products));
                        case 3 -> chance(0.5) ? need.onMachine(pick(places)) : need.atStep(1 + random.nextInt(2));
                        default -> need;
                    });
        }
        if (chance(0.3)) {
            problem.add(id, stop(null));
        }
        if (timeline.isDated() && chance(0.6)) {
            problem.add(id, shift(null));
        }
    }

    private void machineHours() {
        if (timeline.isDated() && chance(0.7)) {
            problem.add(shift(chance(0.6) ? null : "M0"));
        }
        for (int stops = chance(0.3) ? 1 + random.nextInt(2) : 0; stops > 0; stops--) {
            problem.add(stop(chance(0.3) ? null : "M" + random.nextInt(machines)));
        }
    }

    private Downtime stop(String machine) {
        long from = ticks(0, 10);
        return new Downtime(machine, from, from + ticks(1, 5));
    }

    /** Any two of these share at least four hours of each weekday. */
    private Shift shift(String machine) {
        DayOfWeek last = pick(List.of(DayOfWeek.FRIDAY, DayOfWeek.SUNDAY));
        return new Shift(
                machine,
                EnumSet.range(DayOfWeek.MONDAY, last),
                LocalTime.of(pick(List.of(6, 8)), 0),
                LocalTime.of(pick(List.of(12, 14, 22)), 0));
    }

    private Objective objective() {
        Map<Term, BigDecimal> weights = new EnumMap<>(Term.class);
        do {
            weights.put(pick(RandomProblems.TERMS), new BigDecimal(pick(List.of("1", "1", "3", "0.1"))));
        } while (chance(0.45));
        return new Objective(weights);
    }

    private BigDecimal number(int least, int most) {
        return BigDecimal.valueOf(least + random.nextInt(most - least + 1));
    }

    private long ticks(int least, int most) {
        return timeline.duration(number(least, most));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
