package dev.telar.parallel.model;

import dev.telar.model.Flaw;
import dev.telar.model.Timeline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a problem if even its worst plan could overflow the search's 64-bit arithmetic, or outlast a calendar. */
final class Limits {

    private static final double MAX_COST = 0x1p62;
    private static final double YEAR = 365.25 * 86_400;
    private static final int MAX_MACHINES = 65_535;
    private static final long MAX_PAIRS = 200_000_000;
    private static final int MAX_YEARS = 2_000;
    private static final int MAX_YEARS_TO_RELEASE = 100;

    private final ParallelProblem problem;
    private final List<Job> jobs;
    private final List<Flaw> flaws = new ArrayList<>();
    /** Each job's longest duration. */
    private final double[] longest;

    private Limits(ParallelProblem problem) {
        this.problem = problem;
        this.jobs = problem.jobs();
        this.longest = new double[jobs.size()];
    }

    static List<Flaw> flaws(ParallelProblem problem) {
        Limits limits = new Limits(problem);
        if (problem.machines().size() > MAX_MACHINES) {
            return List.of(
                    new Flaw("machines", MAX_MACHINES, "", "the limit is 65,535 machines. Plan the plant in parts."));
        }
        if ((long) problem.machines().size() * problem.jobs().size() > MAX_PAIRS) {
            return List.of(new Flaw(
                    "jobs",
                    (int) (MAX_PAIRS / problem.machines().size()),
                    "",
                    "with this row, jobs x machines passes the limit of 200,000,000. Plan the plant in parts."));
        }
        limits.instants();
        if (limits.flaws.isEmpty() && !problem.jobs().isEmpty()) {
            double horizon = Features.of(problem).isCoupled() ? limits.coupledHorizon() : limits.horizon();
            if (limits.flaws.isEmpty()) {
                limits.cost(horizon);
            }
        }
        return limits.flaws;
    }

    private void instants() {
        boolean dated = problem.timeline().isDated();
        double latestStart = dated ? MAX_YEARS_TO_RELEASE * YEAR : Timeline.MAX_TICKS;
        for (int j = 0; j < jobs.size(); j++) {
            instant("jobs", j, "release", jobs.get(j).release(), latestStart);
            instant("jobs", j, "due", Objects.requireNonNullElse(jobs.get(j).due(), 0L), Timeline.MAX_TICKS);
        }
        for (int k = 0; k < problem.machines().size(); k++) {
            instant("machines", k, "availableFrom", problem.machines().get(k).availableFrom(), latestStart);
        }
        for (int i = 0; i < problem.downtime().size(); i++) {
            instant("downtime", i, "to", problem.downtime().get(i).to(), Timeline.MAX_TICKS);
        }
        for (int i = 0; i < problem.resourceDowntime().size(); i++) {
            instant(
                    "resourceDowntime",
                    i,
                    "to",
                    problem.resourceDowntime().get(i).row().to(),
                    Timeline.MAX_TICKS);
        }
    }

    private void instant(String table, int row, String column, long tick, double limit) {
        if (Math.abs((double) tick) >= limit) {
            flaws.add(new Flaw(table, row, column, "it is over " + span(limit) + " from the start. Check the value."));
        }
    }

    /** No plan without needless waits ends later: the worst puts every job it can on one machine. */
    private double horizon() {
        long lastRelease = jobs.stream().mapToLong(Job::release).max().orElse(0);

        double mostTime = 0;
        double lastOpening = lastRelease;
        long longestSetup = 0;
        for (int k = 0; k < problem.machines().size(); k++) {
            long setup = problem.setupRule().longest(k);
            double work = 0;
            for (int j = 0; j < jobs.size(); j++) {
                if (problem.durationRule().canRun(j, k)) {
                    double ticks = problem.durationRule().size(j)
                                    * problem.durationRule().pace(j, k)
                            + 1;
                    longest[j] = Math.max(longest[j], ticks);
                    work += ticks + setup;
                }
            }
            longestSetup = Math.max(longestSetup, setup);
            mostTime = Math.max(mostTime, problem.calendar(k).mostTimeFor(work));
            lastOpening =
                    Math.max(lastOpening, (double) problem.machines().get(k).availableFrom());
            lastOpening = Math.max(lastOpening, (double) problem.calendar(k).lastStopEnd());
        }
        limitLength(mostTime, longestSetup);
        return lastOpening + mostTime;
    }

    /** The same where machines wait for each other: the worst plan runs one task at a time. */
    private double coupledHorizon() {
        RouteRule routes = problem.routeRule();
        long longestSetup = IntStream.range(0, problem.machines().size())
                .mapToLong(problem.setupRule()::longest)
                .max()
                .orElse(0);
        boolean sharing = problem.resourceRule().isUsed();
        Set<Calendar> calendars = new HashSet<>();
        double work = 0;
        for (int j = 0; j < jobs.size(); j++) {
            longest[j] = routes.predecessors(j).stream()
                    .mapToLong(RouteRule.Link::waiting)
                    .max()
                    .orElse(0);
            for (int step = 0; step < routes.stepCount(j); step++) {
                int[] machines = routes.machines(j, step);
                double most = 0;
                for (int k : machines) {
                    most = Math.max(
                            most,
                            routes.hasRoute(j)
                                    ? (double) routes.ticks(j, step, k, null) + routes.waiting(j, step, k)
                                    : problem.durationRule().size(j)
                                            * problem.durationRule().pace(j, k));
                    calendars.add(
                            sharing ? problem.resourceRule().needs(j, step, k).runCalendar() : problem.calendar(k));
                    if (sharing && problem.setupRule().longest(k) > 0) {
                        calendars.add(problem.resourceRule().needs(j, step, k).setupCalendar());
                    }
                }
                longest[j] += most + 1;
                work += (double) longestSetup * (jobs.get(j).minLot() == null ? 1 : machines.length);
            }
            work += longest[j];
        }
        double all = work;
        double mostTime = calendars.stream()
                .mapToDouble(calendar -> calendar.mostTimeFor(all))
                .max()
                .orElse(0);
        limitLength(mostTime, longestSetup);
        long lastOpening = Stream.of(
                        jobs.stream().map(Job::release),
                        problem.machines().stream().map(Machine::availableFrom),
                        calendars.stream().map(Calendar::lastStopEnd))
                .flatMap(Function.identity())
                .reduce(0L, Math::max);
        return lastOpening + mostTime;
    }

    private void limitLength(double mostTime, long longestSetup) {
        double limit = problem.timeline().isDated() ? MAX_YEARS * YEAR : Timeline.MAX_TICKS;
        if (mostTime >= limit) {
            String fault = "the work could last " + span(mostTime) + ", and the limit is " + span(limit)
                    + ". Check this row, which takes longest, and the timeUnit.";
            int job = largest(jobs.size(), j -> longest[j]);
            List<Setup> setups = problem.setups();
            flaws.add(
                    longest[job] >= longestSetup || setups.isEmpty()
                            ? new Flaw("jobs", job, "", fault)
                            : new Flaw(
                                    "setups",
                                    largest(
                                            setups.size(),
                                            i -> setups.get(i).isForbidden()
                                                    ? 0
                                                    : (double) setups.get(i).duration()),
                                    "",
                                    fault));
        }
    }

    private void cost(double horizon) {
        ScoreScale scale = new ScoreScale(problem);
        double cost = 0;
        for (Term term : Term.values()) {
            double most = largestValue(term, scale, (long) horizon);
            // Every term is summed, in or out of the objective, and a coefficient must fit by itself.
            cost += Math.max(1, scale.exactCoefficient(term).doubleValue()) * Math.max(1, most);
        }
        // Large weights with a common factor make a small cost, but the objective must fit in users' programs too.
        cost *= Math.max(1, scale.objective(1).doubleValue());
        if (cost >= MAX_COST) {
            int job = largest(jobs.size(), j -> jobs.get(j).weight().doubleValue() * longest[j]);
            flaws.add(new Flaw(
                    "jobs",
                    job,
                    "",
                    String.format(
                            Locale.ROOT,
                            "the objective could overflow: in its finest steps it may reach %.1e, and the limit is"
                                    + " %.1e. This job weighs most. Use smaller weights or fewer decimals in them,"
                                    + " here and in the objective, or a larger timeUnit.",
                            cost,
                            MAX_COST)));
        }
    }

    /** A job's value is largest at its release or at the horizon, and a lot's when it fills all the time. */
    private double largestValue(Term term, ScoreScale scale, long horizon) {
        DoubleStream values = IntStream.range(0, jobs.size()).mapToDouble(j -> {
            Job job = jobs.get(j);
            long due = Objects.requireNonNullElse(job.due(), 0L);
            long value = Math.max(
                    Math.abs(term.ofJob(job.release(), job.release(), due)),
                    Math.abs(term.ofJob(horizon, job.release(), due)));
            return (term.isWeighted() ? scale.exactWeight(j).doubleValue() : 1) * value;
        });
        return switch (term.aggregate()) {
            case MAX_OVER_JOBS -> values.max().orElse(0);
            case SUM_OVER_JOBS -> values.sum();
            case SUM_OVER_LOTS ->
                (double) Math.max(horizon, term.ofLot(horizon, horizon))
                        * problem.machines().size();
        };
    }

    private String span(double ticks) {
        Timeline timeline = problem.timeline();
        return timeline.isDated()
                ? String.format(Locale.ROOT, "%,.0f years", ticks / YEAR)
                : String.format(
                        Locale.ROOT,
                        "%.1e %s",
                        ticks / timeline.ticksPerUnit(),
                        timeline.unit().key());
    }

    private static int largest(int count, IntToDoubleFunction size) {
        return IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(size::applyAsDouble))
                .orElseThrow();
    }
}
