package dev.telar.parallel.model;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A rule that some problems have and others lack. Unequal machines and eligibility are part of every problem. A new
 * feature is unknown to every method until that method's {@link Support} names it.
 */
public enum Feature {
    SEVERAL_MACHINES("several machines", problem -> problem.machines().size() > 1),
    SETUPS("setups", problem -> anyMachine(problem, k -> problem.setupRule().longest(k) > 0)),
    RELEASES("release dates", problem -> problem.jobs().stream().anyMatch(job -> job.release() > 0)),
    SHIFTS("shifts", problem -> !(problem.shifts().isEmpty() && problem.breaks().isEmpty()) && everCloses(problem)),
    DOWNTIME("downtime", problem -> !problem.downtime().isEmpty() && everCloses(problem)),
    PINS("pinned positions", problem -> problem.jobs().stream().anyMatch(job -> job.position() != null)),
    SPLITTING(
            "splitting (the column minLot)", problem -> problem.jobs().stream().anyMatch(job -> job.minLot() != null)),
    ROUTES("routes", problem -> IntStream.range(0, problem.jobs().size()).anyMatch(problem.routeRule()::hasRoute)),
    PRECEDENCES("precedences", problem -> !problem.precedences().isEmpty()),
    RESOURCES("shared resources", problem -> problem.resourceRule().isUsed()),
    FORBIDDEN_CHANGEOVERS("forbidden changeovers", problem -> anyMachine(problem, problem.setupRule()::forbidsAny));

    /** What messages call it. */
    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // The tests have no state.
    final Predicate<ParallelProblem> isIn;

    Feature(String label, Predicate<ParallelProblem> isIn) {
        this.label = label;
        this.isIn = isIn;
    }

    private static boolean everCloses(ParallelProblem problem) {
        return anyMachine(problem, k -> !problem.calendar(k).isAlwaysOpen());
    }

    private static boolean anyMachine(ParallelProblem problem, IntPredicate test) {
        return IntStream.range(0, problem.machines().size()).anyMatch(test);
    }
}
