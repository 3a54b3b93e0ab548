package dev.telar.parallel.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** How one job would fare with the plant to itself. */
final class Alone {

    /** A machine that may run a step. Its pace is in proportion to the time that the step takes there. */
    private record Option(int machine, double pace) {}

    /** Where and when a step ends first. */
    private record Finish(int machine, long end) {}

    private final ParallelProblem problem;
    private final RouteRule routes;
    private final Job job;
    private final int index;

    /** By step, the fastest first. */
    private final List<List<Option>> options;

    Alone(ParallelProblem problem, int index) {
        this.problem = problem;
        this.index = index;
        routes = problem.routeRule();
        job = problem.jobs().get(index);
        options = IntStream.range(0, routes.stepCount(index))
                .mapToObj(this::options)
                .toList();
    }

    int machineCount(int step) {
        return options.get(step).size();
    }

    /** The machine that would end a step first. */
    int bestMachine(int step, long arrival) {
        return finish(step, machine -> arrival, 1, Long.MIN_VALUE).machine();
    }

    /**
     * The earliest end with no other job, no setup and every resource at hand, or any end that is in time. A job that
     * may be split is shared among its fastest machines in proportion to their speed.
     */
    long end(long release, long due) {
        long lots = job.minLot() == null || job.quantity() == null || job.position() != null
                ? 1
                : Math.max(1, job.quantity().divideToIntegralValue(job.minLot()).longValue());
        double share = lots == 1
                ? 1
                : 1
                        / options.get(0).stream()
                                .limit(lots)
                                .mapToDouble(option -> (options.get(0).get(0).pace() + 1e-12) / (option.pace() + 1e-12))
                                .sum();
        long end = release;
        for (int step = 0; step < options.size(); step++) {
            int next = step;
            long before = end;
            long soonEnough = step == options.size() - 1 ? due : Long.MIN_VALUE;
            end = finish(step, machine -> before + routes.waiting(index, next, machine), share, soonEnough)
                    .end();
        }
        return end;
    }

    /** The first end of a share of a step on an idle machine, or any end that is soon enough. */
    private Finish finish(int step, IntToLongFunction arrival, double share, long soonEnough) {
        Set<List<Object>> tried = new HashSet<>();
        Finish first = new Finish(-1, Long.MAX_VALUE);
        for (Option option : options.get(step)) {
            int machine = option.machine();
            long from = Math.max(
                    arrival.applyAsLong(machine),
                    problem.machines().get(machine).availableFrom());
            // Of the machines with one calendar that are free at one time, only the fastest matters.
            if (first.end() > soonEnough && tried.add(List.of(problem.calendar(machine), from))) {
                long end = problem.calendar(machine)
                        .finish(from, (long) (share * (double) routes.ticks(index, step, machine, null)));
                first = end < first.end() ? new Finish(machine, end) : first;
            }
        }
        return first;
    }

    private List<Option> options(int step) {
        return Arrays.stream(routes.machines(index, step))
                .mapToObj(machine -> new Option(
                        machine,
                        routes.hasRoute(index)
                                ? (double) routes.ticks(index, step, machine, null)
                                : problem.durationRule().pace(index, machine)))
                .sorted(Comparator.comparingDouble(Option::pace))
                .toList();
    }
}
