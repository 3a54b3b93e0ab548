package dev.telar.parallel;

import dev.telar.model.Timeline;
import dev.telar.model.Unit;
import dev.telar.parallel.model.Downtime;
import dev.telar.parallel.model.Efficiency;
import dev.telar.parallel.model.Job;
import dev.telar.parallel.model.JobDuration;
import dev.telar.parallel.model.Machine;
import dev.telar.parallel.model.Objective;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Setup;
import dev.telar.parallel.model.Shift;
import dev.telar.parallel.model.Term;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Seeded problems that mix every feature of the model. */
public final class RandomProblems {

    private static final List<String> PRODUCTS = List.of("A", "B", "C");
    /** The terms that every method knows. Naming them keeps each seed's problem as it is when a term is added. */
    static final List<Term> TERMS =
            List.of(Term.MAKESPAN, Term.MAX_LATENESS, Term.TARDINESS, Term.FLOW_TIME, Term.LATE_JOBS, Term.SETUP_TIME);

    /** The day before Madrid's clocks go forward. */
    private static final LocalDateTime START = LocalDateTime.of(2027, 3, 27, 9, 0);

    private final Random random;
    private final int jobs;
    private final int machines;
    private final Timeline timeline;
    private final ParallelProblem.Builder problem;
    private final boolean whole;
    private final List<String> products = new ArrayList<>();
    private final int[] pinned;

    private RandomProblems(Random random, int jobs, int machines) {
        this.random = random;
        this.jobs = jobs;
        this.machines = machines;
        timeline = switch (random.nextInt(4)) {
            case 0 -> Timeline.dated(Unit.HOURS, START);
            case 1 -> Timeline.zoned(Unit.HOURS, START.atZone(ZoneId.of("Europe/Madrid")));
            default -> Timeline.undated(Unit.HOURS);
        };
        problem = ParallelProblem.builder(timeline).setupBeforeRelease(random.nextBoolean());
        whole = random.nextBoolean();
        pinned = new int[machines];
    }

    /** Small enough to enumerate. */
    public static ParallelProblem tiny(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int machines = 1 + random.nextInt(3);
        return new RandomProblems(random, 2 + random.nextInt(6 - machines), machines).draw(machines == 2 ? 2 : 1);
    }

    /** The first tiny problem from this seed on that has no calendar and no job to split. */
    public static ParallelProblem plain(long seed) {
        return LongStream.iterate(seed, next -> next + 1)
                .mapToObj(RandomProblems::tiny)
                .filter(drawn -> drawn.shifts().isEmpty()
                        && drawn.downtime().isEmpty()
                        && drawn.jobs().stream().allMatch(job -> job.minLot() == null))
                .findFirst()
                .orElseThrow();
    }

    public static ParallelProblem of(long seed, int jobs, int machines) {
        return new RandomProblems(new Random(new SplittableRandom(seed).nextLong()), jobs, machines).draw(jobs);
    }

    /** The first problem from this seed on that has calendars, pins, setups and jobs to split. */
    public static ParallelProblem withEverything(long seed, int jobs, int machines) {
        return LongStream.iterate(seed, next -> next + 1)
                .mapToObj(next -> of(next, jobs, machines))
                .filter(drawn -> !drawn.shifts().isEmpty()
                        && !drawn.setups().isEmpty()
                        && drawn.jobs().stream().anyMatch(job -> job.position() != null)
                        && drawn.jobs().stream()
                                        .filter(job -> job.minLot() != null && job.machine() == null)
                                        .count()
                                > 2)
                .findFirst()
                .orElseThrow();
    }

    private ParallelProblem draw(int mostSplittable) {
        boolean ownProducts = chance(0.3);
        boolean releases = chance(0.5);
        int splittable = chance(0.5) ? mostSplittable : 0;
        for (int j = 0; j < jobs; j++) {
            products.add(ownProducts ? "J" + j : pick(PRODUCTS));
            problem.add(job(j, releases, j < splittable && chance(0.7)));
        }
        for (int k = 0; k < machines; k++) {
            BigDecimal speed = whole ? BigDecimal.ONE : new BigDecimal(pick(List.of("0.7", "1", "1.5")));
            problem.add(new Machine("M" + k, speed, chance(0.3) ? instant(6) : 0, chance(0.5) ? pick(products) : null));
        }
        if (chance(0.5)) {
            efficiencies();
        }
        if (chance(0.75)) {
            setups();
        }
        calendars();
        return problem.objective(objective()).build();
    }

    private Job job(int j, boolean releases, boolean splittable) {
        int horizon = 4 + 4 * jobs / machines;
        Job.Builder job = Job.named("J" + j)
                .product(products.get(j))
                .duration(chance(0.07) ? BigDecimal.ZERO : hours(8))
                .release(releases && chance(0.6) ? instant(horizon) : 0)
                .due(chance(0.85) ? instant(2 * horizon) - instant(2) : null)
                .weight(new BigDecimal(pick(List.of("1", "1", "2", "5", "0", whole ? "3" : "0.25"))));
        if (splittable) {
            job.quantity(BigDecimal.valueOf(3 + random.nextInt(4))).minLot(BigDecimal.valueOf(1 + random.nextInt(2)));
        }
        if (chance(0.15)) {
            // Machine 0 can make everything, unless the job has durations of its own.
            job.machine("M0").position(chance(0.6) ? ++pinned[0] : null);
        } else if (chance(0.2)) {
            int sure = random.nextInt(machines);
            IntStream.range(0, machines)
                    .filter(k -> k == sure || chance(0.6))
                    .forEach(k -> problem.add(new JobDuration("J" + j, "M" + k, hours(8))));
        }
        return job.build();
    }

    private void efficiencies() {
        for (String product : new TreeSet<>(products)) {
            for (int k = 0; k < machines; k++) {
                if (k == 0 || chance(0.7)) {
                    problem.add(new Efficiency(
                            "M" + k, product, new BigDecimal(pick(List.of("0.5", "1", whole ? "1" : "0.9")))));
                }
            }
        }
    }

    private void setups() {
        List<String> named =
                new ArrayList<>(new TreeSet<>(products).stream().limit(20).toList());
        named.add(Setup.ANY);
        List<String> before = new ArrayList<>(named);
        before.add(null);
        for (String machine : Arrays.asList(null, "M0")) {
            for (String from : before) {
                for (String to : named) {
                    if (chance((machine == null ? 0.8 : 0.2) * (to.equals(from) ? 0.3 : 1))) {
                        problem.add(new Setup(machine, from, to, timeline.duration(hours(4))));
                    }
                }
            }
        }
    }

    private void calendars() {
        if (timeline.isDated() && chance(0.8)) {
            problem.add(shift(null));
            if (chance(0.5)) {
                problem.add(shift(chance(0.5) ? null : "M0"));
            }
        }
        for (int stops = chance(0.4) ? 2 : 0; stops > 0; stops--) {
            long from = instant(20);
            problem.add(new Downtime(chance(0.5) ? null : "M" + random.nextInt(machines), from, from + instant(6)));
        }
    }

    private Shift shift(String machine) {
        Set<DayOfWeek> days = EnumSet.range(DayOfWeek.MONDAY, pick(List.of(DayOfWeek.FRIDAY, DayOfWeek.SUNDAY)));
        LocalTime from = LocalTime.of(pick(List.of(6, 8, 14, 22)), 0);
        return new Shift(machine, days, from, from.plusHours(pick(List.of(4, 8, 12))));
    }

    private Objective objective() {
        Map<Term, BigDecimal> weights = new EnumMap<>(Term.class);
        do {
            weights.put(pick(TERMS), new BigDecimal(pick(List.of("1", "1", "3", "0.1"))));
        } while (chance(0.45));
        return new Objective(weights);
    }

    private BigDecimal hours(int most) {
        return whole
                ? BigDecimal.valueOf(1 + random.nextInt(most))
                : BigDecimal.valueOf(1 + random.nextInt(10 * most), 1);
    }

    private long instant(int most) {
        return timeline.instant(hours(most));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
