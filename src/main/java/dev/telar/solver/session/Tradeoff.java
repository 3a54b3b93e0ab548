package dev.telar.solver.session;

import dev.telar.model.BadInputException;
import dev.telar.model.Front;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.search.Archive;
import dev.telar.search.FastRandom;
import dev.telar.search.ParetoWalk;
import dev.telar.solver.Domain;
import dev.telar.solver.FrontModel;
import dev.telar.solver.SolverModel;
import dev.telar.solver.config.Config;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a Pareto front. A small problem is solved exactly. Any other is solved with the config for each term alone,
 * then for the weights that cut the widest gap of the front so far; and {@link ParetoWalk}s fill in the rest.
 */
public final class Tradeoff<T> {

    private static final int CAPACITY = 200;
    private static final int MAX_SOLVES = 9;
    private static final int WALKS_PER_STEP = 10;
    /** The shares of the time for the exact search, and of what is then left for the weighted solves. */
    private static final double EXACT_SHARE = 0.5;

    private static final double SOLVES_SHARE = 0.7;
    /** A solve is worth starting if it gets this many seconds, and so many more for each entity. */
    private static final double MIN_SECONDS = 0.4;

    private static final double SECONDS_PER_ENTITY = 0.0005;
    private static final double CHECK_SECONDS_PER_JOB = 0.000_006;

    private final Domain domain;
    private final FrontModel<T> model;
    private final SolveOptions options;
    private final long began = System.nanoTime();
    /** The time budget, which is infinite if there is none. */
    private final double seconds;

    /** The best of the solves that ended on a plan which breaks a rule. */
    private @Nullable Result leastBroken;

    private Tradeoff(Domain domain, FrontModel<T> model, SolveOptions options) {
        this.domain = domain;
        this.model = model;
        Set<String> told = new HashSet<>();
        Config config = Config.load(domain, options.config());
        this.options = options.withSeed(options.seed().orElse(config.seed().orElse(0)))
                .withWarnings(text -> Stream.of(text).filter(told::add).forEach(options.warnings()));
        seconds = options.time().isEmpty() && options.steps().isPresent()
                ? Double.POSITIVE_INFINITY
                : (double) Budget.total(config, options)
                                .orElse(Budget.DEFAULT_TIME)
                                .toMillis()
                        / 1e3;
    }

    /** The options' time or steps are for the whole front. */
    public static Front of(Domain domain, FrontModel<?> model, int mostPoints, SolveOptions options) {
        return new Tradeoff<>(domain, model, options).front(mostPoints);
    }

    private Front front(int mostPoints) {
        Archive<T> archive = new Archive<>(Integer.MAX_VALUE);
        boolean exact = model.solveExactly(archive, stopAt(EXACT_SHARE * seconds));
        // An exact search that finds no valid plan leaves it to the solves to find the least bad one.
        if (!exact || archive.points().isEmpty()) {
            exact = false;
            archive = new Archive<>(Math.max(CAPACITY, mostPoints));
            search(archive, seconds - CHECK_SECONDS_PER_JOB * model.own().planSize() * Math.min(mostPoints, CAPACITY));
        }
        int found = archive.points().size();
        archive.thinTo(mostPoints);
        long bound = model.own().lowerBound();
        Result.Origin origin = new Result.Origin(
                options.config(), options.seed().orElse(0), options.threads(), Duration.ofMillis((long)
                        (1e3 * elapsed())));
        List<Result> points = archive.points().stream()
                .map(point -> model.own().judge(model.plan(point.plan()), bound, origin))
                .toList();
        points.forEach(point -> SolveSession.requireExcusable(model.own(), point.verdict()));
        List<Result> valid =
                points.stream().filter(point -> point.verdict().valid()).toList();
        if (valid.isEmpty()) {
            Result last = leastBroken == null ? points.get(0) : leastBroken;
            Result own = model.own().judge(model.plan(model.decode(last.plan())), bound, origin);
            Result shown = new Result(
                    own.plan(), own.verdict(), own.bound(), false, origin, List.of(), Map.of(), last.infeasible());
            return new Front(model.firstTerm(), model.secondTerm(), List.of(shown), 1, false);
        }
        int dropped = points.size() - valid.size();
        return new Front(model.firstTerm(), model.secondTerm(), valid, found - dropped, exact && dropped == 0);
    }

    private void search(Archive<T> archive, double end) {
        ParetoWalk.Walker<T> walker = model.walker();
        double solvesEnd = elapsed() + SOLVES_SHARE * (end - elapsed());
        double each = MIN_SECONDS + SECONDS_PER_ENTITY * model.own().entityCount();
        int solves = (int) Math.max(2, Math.min(MAX_SOLVES, (solvesEnd - elapsed()) / each));
        WeightChooser chooser = new WeightChooser();
        for (int left = solves; left > 0 && (left == solves || !options.stop().getAsBoolean()); left--) {
            WeightChooser.Weights weights = chooser.next().orElse(null);
            if (weights == null) {
                break;
            }
            if (left == solves - 1 && elapsed() >= end) {
                options.warnings()
                        .accept("the time sufficed for too few solves to find"
                                + " the front's ends. Give it a longer --time.");
                break;
            }
            Duration slice = Duration.ofMillis((long) (1e3 * Math.max(0, solvesEnd - elapsed()) / left));
            SolveOptions own = Double.isFinite(seconds)
                    ? options.withTimeSpent(Duration.ZERO).withTime(slice)
                    : options;
            long modelBegan = System.nanoTime();
            SolverModel<?> weighted;
            try {
                weighted = model.weighted(weights.first(), weights.second());
            } catch (BadInputException overflow) {
                // These weights would overflow the score. Each term alone fits, so the walks cover this gap instead.
                continue;
            }
            Result result = SolveSession.run(
                    domain, () -> weighted, own.withTimeSpent(Duration.ofNanos(System.nanoTime() - modelBegan)));
            if (result.verdict().valid()) {
                chooser.add(
                        result.verdict().metric(model.firstTerm()).doubleValue(),
                        result.verdict().metric(model.secondTerm()).doubleValue());
                walker.load(model.decode(result.plan()));
                archive.offer(walker.first(), walker.second(), walker::snapshot);
            } else {
                noteBroken(result);
            }
        }
        if (!archive.points().isEmpty()) {
            walk(archive, walker, end);
        }
    }

    private void noteBroken(Result result) {
        if (leastBroken == null
                || result.infeasible()
                || (!leastBroken.infeasible()
                        && result.verdict().violations().size()
                                < leastBroken.verdict().violations().size())) {
            leastBroken = result;
        }
    }

    private void walk(Archive<T> archive, ParetoWalk.Walker<T> walker, double end) {
        FastRandom random = new FastRandom(options.seed().orElse(0));
        BooleanSupplier stop = stopAt(end);
        for (long left = (long) WALKS_PER_STEP * options.steps().orElse(Integer.MAX_VALUE);
                left > 0 && !stop.getAsBoolean();
                left--) {
            ParetoWalk.walk(archive, walker, random, stop);
        }
    }

    private BooleanSupplier stopAt(double end) {
        return () -> elapsed() >= end || options.stop().getAsBoolean();
    }

    private double elapsed() {
        return (double) (options.timeSpent().toNanos() + System.nanoTime() - began) / 1e9;
    }
}
