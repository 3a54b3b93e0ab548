package dev.telar.solver.session;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractPhaseScope;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import dev.telar.model.Plan;
import dev.telar.model.Progress;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.model.Verdict;
import dev.telar.model.Violation;
import dev.telar.solver.Domain;
import dev.telar.solver.SearchThreads;
import dev.telar.solver.SolveContext;
import dev.telar.solver.SolverModel;
import dev.telar.solver.config.Config;
import dev.telar.solver.config.PhaseFailures;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * One solve from start to end: the config's search phases within the budget, its closing phases, and the checker. It
 * publishes no plan that is partial or unchecked, that the search and the checker value differently, or that beats its
 * own bound. A plan breaks no rule, unless the search found none better and the model {@link SolverModel#mayBreak} it.
 *
 * @param <S> the planning solution
 */
public final class SolveSession<S> {

    private final SolverModel<S> model;
    private final Config config;
    private final SolveOptions options;
    private final Supplier<Duration> elapsed;
    private final Budget budget;
    private final SolveContext run;
    private final SolveObserver observer;

    private final List<Result.Sample> history = new ArrayList<>();

    /** The cost of the best plan that was reported, and that of the plan which the last phase left. */
    private volatile OptionalLong lastCost = OptionalLong.empty();

    private OptionalLong finalCost = OptionalLong.empty();
    private boolean finalIsFeasible = true;

    private SolveSession(
            SolverModel<S> model,
            CompletableFuture<Config> loading,
            SolveOptions options,
            Supplier<Duration> elapsed,
            SolveObserver observer) {
        long bound = model.lowerBound();
        this.model = model;
        this.config = SearchThreads.await(loading);
        this.options = options;
        this.elapsed = elapsed;
        this.budget = new Budget(config, options, model.planSize(), elapsed);
        this.run = new SolveContext(
                options.seed().orElse(config.seed().orElse(0)),
                options.threads(),
                bound,
                options.stop(),
                options.warnings());
        run.setWarm(model.isWarm());
        this.observer = observer;
        observer.began(model, run);
    }

    public static Result run(Domain domain, Supplier<SolverModel<?>> model, SolveOptions options) {
        return run(domain, model, options, SolveObserver.NONE);
    }

    /** The model is made while the config loads, since each takes a good part of a second. */
    public static Result run(
            Domain domain, Supplier<SolverModel<?>> model, SolveOptions options, SolveObserver observer) {
        long began = System.nanoTime();
        Supplier<Duration> elapsed = () -> options.timeSpent().plusNanos(System.nanoTime() - began);
        CompletableFuture<Config> loading = CompletableFuture.supplyAsync(
                () -> Config.load(domain, options.config()), task -> new Thread(task).start());
        return new SolveSession<>(model.get(), loading, options, elapsed, observer).result();
    }

    /** Loads the classes that reading a config needs, which a caller may do while it reads the problem. */
    public static void warmUp() {
        SolverConfig.createFromXmlReader(new StringReader("<solver/>"));
    }

    /** Refuses a plan that breaks any rule but those which the model's search may be unable to keep. */
    static void requireExcusable(SolverModel<?> model, Verdict verdict) {
        for (Violation violation : verdict.violations()) {
            if (!model.mayBreak(violation)) {
                throw new IllegalStateException("The search made a plan that breaks a rule: " + violation.message());
            }
        }
    }

    private Result result() {
        Plan plan = model.plan(close(search(model.unplanned(run))));
        Verdict verdict = plan.check();
        requireExcusable(model, verdict);
        if (verdict.valid() && run.isProvenInfeasible()) {
            throw new IllegalStateException("The search proved that no plan keeps every rule, and made one that does.");
        }
        // The bound says nothing about a plan that breaks a rule.
        boolean bounded = verdict.valid() && finalIsFeasible;
        // There is no cost only if no phase ran, since there was nothing to plan.
        finalCost.ifPresent(cost -> requireAgreement(verdict.objective(), cost, bounded));
        Result.Origin origin = new Result.Origin(options.config(), run.seed(), run.threads(), elapsed.get());
        // Figures are rounded, so the costs must agree too.
        boolean optimal = bounded
                && model.meets(verdict.objective(), run.bound())
                && finalCost.orElse(run.bound()) <= run.bound();
        return new Result(
                plan,
                verdict,
                optimal ? verdict.objective() : model.objective(run.bound()),
                optimal,
                origin,
                history,
                Map.of(),
                run.isProvenInfeasible());
    }

    /** The checker's objective must be the search's cost, and no better than the bound if that holds for the plan. */
    private void requireAgreement(BigDecimal objective, long cost, boolean bounded) {
        if (!model.meets(objective, cost)) {
            throw new IllegalStateException("The search values its plan at " + model.objective(cost)
                    + ", and the checker at " + objective + ".");
        }
        if (bounded && cost < run.bound() && !model.meets(objective, run.bound())) {
            throw new IllegalStateException("The plan's objective of " + objective + " beats the bound of "
                    + model.objective(run.bound()) + ".");
        }
    }

    private void noteFinal(SolverScope<S> scope, S solution) {
        HardSoftLongScore score = scope.getSolutionDescriptor().getScore(solution);
        finalCost = score == null ? OptionalLong.empty() : OptionalLong.of(-score.softScore());
        finalIsFeasible = score == null || score.isFeasible();
    }

    private S search(S start) {
        // Timefold's local search fails on a partial plan, which a planner's phases may leave it.
        List<Config.Phase> phases = new ArrayList<>();
        for (Config.Phase phase : config.searchPhases()) {
            if (phase.config() instanceof LocalSearchPhaseConfig && !config.isBundled()) {
                phases.add(completion("reached a local search before its earlier phases had placed everything"));
            }
            phases.add(budget.limited(phase));
        }
        if (phases.isEmpty()) {
            return start;
        }
        DefaultSolver<S> solver = solver(phases, budget.termination(budget.forSearch()));
        SolverWatchdog<S> watchdog = new SolverWatchdog<>(solver, run, this::report);
        budget.forSearch().ifPresent(run::stopAfter);
        try {
            // The clock is left to Timefold until there is a plan, so that a first phase always gets its turn.
            BooleanSupplier stop = () -> options.stop().getAsBoolean() || (lastCost.isPresent() && run.mustStop());
            S best = watchdog.solve(
                    start, stop, index -> !budget.isTimed() && phases.get(index).drawsForEver());
            if (watchdog.hasStalled()) {
                options.warnings()
                        .accept(phases.get(watchdog.phaseIndex()).place() + ": a step of this phase tried a"
                                + " million moves without ending, so the search was stopped before its last step.");
            }
            Config.Phase last = phases.get(watchdog.phaseIndex());
            if (!config.isBundled()
                    && watchdog.phaseIndex() < phases.size() - 1
                    && Budget.isOpenEnded(last)
                    && run.mustStop()
                    && !options.stop().getAsBoolean()) {
                options.warnings()
                        .accept(last.place()
                                + ": this phase used all the time, so those after"
                                + " it did not run. Give it a <termination>.");
            }
            noteFinal(solver.getSolverScope(), best);
            return best;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw PhaseFailures.of(e, config, phases.get(watchdog.phaseIndex()));
        }
    }

    private S close(S searched) {
        List<Config.Phase> phases = new ArrayList<>(config.closingPhases());
        if (!model.isComplete(searched)) {
            phases.add(0, completion("ran out of time or phases before everything was placed"));
        }
        AtomicReference<S> closed = new AtomicReference<>(searched);

        // Timefold returns a plan only if its score is better, so each phase's own result is taken as it ends.
        for (Config.Phase phase : phases) {
            DefaultSolver<S> solver = solver(List.of(phase), new TerminationConfig());
            solver.addPhaseLifecycleListener(new PhaseLifecycleListenerAdapter<>() {
                @Override
                public void solvingStarted(SolverScope<S> scope) {
                    budget.forClosing().ifPresent(run::stopAfter);
                }

                @Override
                public void phaseEnded(AbstractPhaseScope<S> scope) {
                    scope.calculateScore();
                    closed.set(scope.getScoreDirector().cloneWorkingSolution());
                    noteFinal(scope.getSolverScope(), scope.getWorkingSolution());
                }
            });
            try {
                new SolverWatchdog<>(solver, run, this::report)
                        .solve(Objects.requireNonNull(closed.get()), () -> false, index -> false);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                throw PhaseFailures.of(e, config, phase);
            }
        }
        return Objects.requireNonNull(closed.get());
    }

    private Config.Phase completion(String cause) {
        PhaseCommand<S> command = (director, isOver) -> {
            if (!model.isComplete(director.getWorkingSolution())) {
                options.warnings()
                        .accept("the config " + options.config() + " " + cause + ", so the rest was placed greedily.");
                model.completion().changeWorkingSolution(director, isOver);
            }
        };
        return new Config.Phase(new CustomPhaseConfig().withCustomPhaseCommandList(List.of(command)), config.place());
    }

    private DefaultSolver<S> solver(List<Config.Phase> phases, TerminationConfig termination) {
        return (DefaultSolver<S>)
                observer.<S>solver(config.with(phases, termination).withRandomSeed(run.seed()));
    }

    private void report(long cost) {
        if (lastCost.isEmpty() || cost < lastCost.getAsLong()) {
            history.add(new Result.Sample(elapsed.get(), model.objective(cost)));
        }
        lastCost = OptionalLong.of(cost);
        observer.improved(cost);
        options.progress().accept(new Progress(model.objective(cost), model.objective(run.bound())));
    }
}
