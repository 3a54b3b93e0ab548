package dev.telar.parallel.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The steps of each job, the machines that may run them and for how long, and the jobs that must come first. Jobs and
 * machines go by their index in the problem, and steps by their index in the job's route, from 0. A job without a route
 * has one step, which the {@link DurationRule} times.
 */
public final class RouteRule {

    /** The job at the other end of a precedence, and the ticks between the two. */
    public record Link(int job, long waiting) {}

    /** A step's number, and its row for each machine that it names, by itself or by its group. */
    private record Step(int number, NavigableMap<Integer, RouteStep> rows) {}

    private final ParallelProblem problem;

    /** By job; empty if it has no route. The jobs of one product share a list. */
    private final List<List<Step>> routes;

    private final Map<Integer, List<Link>> before = new HashMap<>();
    private final Map<Integer, List<Link>> after = new HashMap<>();

    RouteRule(ParallelProblem problem) {
        this.problem = problem;
        Map<String, List<Step>> ofJobs = routesBy(RouteStep::job);
        Map<String, List<Step>> ofProducts = routesBy(row -> row.job() == null ? row.product() : null);
        routes = problem.jobs().stream()
                .map(job -> ofJobs.getOrDefault(job.id(), ofProducts.getOrDefault(job.product(), List.of())))
                .toList();
        for (Precedence row : problem.precedences()) {
            int first = problem.jobIndex(row.before());
            int second = problem.jobIndex(row.after());
            if (first >= 0 && second >= 0) {
                before.computeIfAbsent(second, job -> new ArrayList<>()).add(new Link(first, row.waiting()));
                after.computeIfAbsent(first, job -> new ArrayList<>()).add(new Link(second, row.waiting()));
            }
        }
    }

    public boolean hasRoute(int job) {
        return !routes.get(job).isEmpty();
    }

    public int stepCount(int job) {
        return Math.max(1, routes.get(job).size());
    }

    /** The number that files give the step; null if the job has no route. */
    public @Nullable Integer stepNumber(int job, int step) {
        return hasRoute(job) ? routes.get(job).get(step).number() : null;
    }

    /** The index of the step with this number, or -1. For a job without a route it is 0, whatever the number. */
    public int stepIndex(int job, @Nullable Integer number) {
        for (int step = 0; step < routes.get(job).size(); step++) {
            if (number != null && routes.get(job).get(step).number() == number) {
                return step;
            }
        }
        return hasRoute(job) ? -1 : 0;
    }

    /** The machines that may run the step, in rising order. */
    public int[] machines(int job, int step) {
        IntStream named = hasRoute(job)
                ? routes.get(job).get(step).rows().keySet().stream().mapToInt(Integer::intValue)
                : IntStream.range(0, problem.machines().size());
        return named.filter(machine -> canRun(job, step, machine)).toArray();
    }

    public boolean canRun(int job, int step, int machine) {
        return hasRoute(job)
                ? isAble(job, step, machine)
                : problem.durationRule().canRun(job, machine);
    }

    /** Whether the machine has a duration for the step, whatever machine the job is tied to. */
    public boolean isAble(int job, int step, int machine) {
        if (!hasRoute(job)) {
            return problem.durationRule().isAble(job, machine);
        }
        Set<String> products = problem.machines().get(machine).products();
        return routes.get(job).get(step).rows().containsKey(machine)
                && (products.isEmpty()
                        || products.contains(problem.jobs().get(job).product()));
    }

    /**
     * The ticks that the step takes on a machine that is able to run it. The quantity is that of a lot of a split job,
     * and null for the whole.
     */
    public long ticks(int job, int step, int machine, @Nullable BigDecimal quantity) {
        if (!hasRoute(job)) {
            return problem.durationRule().ticks(job, machine, quantity);
        }
        RouteStep row = row(job, step, machine);
        Machine runner = problem.machines().get(machine);
        BigDecimal pieces = Objects.requireNonNullElse(problem.jobs().get(job).quantity(), BigDecimal.ZERO);
        return problem.timeline()
                .duration(
                        row.duration().add(pieces.multiply(row.unitTime())),
                        runner.speed().multiply(runner.efficiency()));
    }

    /**
     * The ticks that the step waits after the one before, on a machine that is able to run it. The first never waits.
     */
    public long waiting(int job, int step, int machine) {
        return step == 0 ? 0 : row(job, step, machine).waiting();
    }

    /** The jobs that must be complete before this one starts. */
    public List<Link> predecessors(int job) {
        return before.getOrDefault(job, List.of());
    }

    public List<Link> successors(int job) {
        return after.getOrDefault(job, List.of());
    }

    /**
     * The jobs, each after all its predecessors. Those in or behind a cycle, which no valid problem has, are left out.
     */
    public int[] inPrecedenceOrder() {
        int[] waitingFor = IntStream.range(0, routes.size())
                .map(job -> predecessors(job).size())
                .toArray();
        List<Integer> order = new ArrayList<>();
        IntStream.range(0, waitingFor.length)
                .filter(job -> waitingFor[job] == 0)
                .forEach(order::add);
        for (int i = 0; i < order.size(); i++) {
            for (Link next : successors(order.get(i))) {
                if (--waitingFor[next.job()] == 0) {
                    order.add(next.job());
                }
            }
        }
        return order.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Whether a row of the job's route has a time for each piece. */
    boolean needsQuantity(int job) {
        return routes.get(job).stream()
                .flatMap(step -> step.rows().values().stream())
                .anyMatch(row -> row.unitTime().signum() > 0);
    }

    /** The row that times a step of a route on a machine that is able to run it. */
    public RouteStep row(int job, int step, int machine) {
        return Objects.requireNonNull(routes.get(job).get(step).rows().get(machine));
    }

    private Map<String, List<Step>> routesBy(Function<RouteStep, @Nullable String> owner) {
        Map<String, NavigableMap<Integer, Step>> found = new HashMap<>();
        for (RouteStep row : problem.routes()) {
            String id = owner.apply(row);
            if (id != null) {
                Step step = found.computeIfAbsent(id, unseen -> new TreeMap<>())
                        .computeIfAbsent(row.step(), number -> new Step(number, new TreeMap<>()));
                for (int machine : problem.machinesNamed(row.machine())) {
                    if (problem.machineIndex(row.machine()) == machine
                            || !step.rows().containsKey(machine)) {
                        step.rows().put(machine, row);
                    }
                }
            }
        }
        Map<String, List<Step>> routesByOwner = new HashMap<>();
        found.forEach((id, steps) -> routesByOwner.put(id, List.copyOf(steps.values())));
        return routesByOwner;
    }
}
