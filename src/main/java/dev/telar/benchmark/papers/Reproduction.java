package dev.telar.benchmark.papers;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.report.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs a paper's study, one solve at a time so that timed methods do not compete for cores. */
public final class Reproduction {

    /** Is told how many runs are done, once at the start and again after each run. */
    @FunctionalInterface
    public interface Listener {
        void ran(int done, int total);
    }

    /** The studies. */
    public static final List<String> NAMES = List.of("bicriteria", "large-scale", "hedging", "molds", "flowshop");

    private final Study study;
    private final List<PaperExperiment> experiments;
    private final long seed;
    private final SolveOptions budget;
    private int done;

    Reproduction(Study study, long seed, SolveOptions budget) {
        this.study = study;
        this.experiments = study.experiments(seed);
        this.seed = seed;
        this.budget = budget;
    }

    /**
     * One of {@link #NAMES}.
     *
     * @param full the paper's size, and not the quick one
     * @param time for each timed run, or null for the study's own
     */
    public static Reproduction of(String name, boolean full, long seed, @Nullable Duration time) {
        Study study = switch (name) {
            case "bicriteria" -> full ? BicriteriaStudy.FULL : BicriteriaStudy.QUICK;
            case "large-scale" -> full ? LargeScaleStudy.FULL : LargeScaleStudy.QUICK;
            case "hedging" -> full ? HedgingStudy.FULL : HedgingStudy.QUICK;
            case "molds" -> full ? MoldsStudy.FULL : MoldsStudy.QUICK;
            case "flowshop" -> full ? FlowShopStudy.FULL : FlowShopStudy.QUICK;
            default ->
                throw new BadInputException(Names.quote(name) + " is not a study. " + Names.suggest(name, NAMES));
        };
        return new Reproduction(
                study, seed, SolveOptions.defaults().withTime(Objects.requireNonNullElse(time, study.budget())));
    }

    /** An upper limit on the total time of the timed runs. */
    public Duration timedTotal() {
        return budget.time()
                .orElse(Duration.ZERO)
                .multipliedBy(methods().filter(Method::timed).count());
    }

    /** Runs the study, and passes each table to {@code out} as soon as it is complete. */
    public void run(Consumer<String> out, Listener listener) {
        int total = (int) methods().count();
        done = 0;
        listener.ran(done, total);
        out.accept(heading(total));
        for (PaperExperiment experiment : experiments) {
            Map<String, Integer> warnings = new LinkedHashMap<>();
            ExperimentScores scores = run(
                    experiment, warning -> warnings.merge(warning, 1, Integer::sum), () -> listener.ran(++done, total));
            out.accept("\n" + experiment.setup() + "\n" + experiment.report().apply(scores));
            warnings.forEach((warning, count) -> out.accept("In " + Words.count(count, "run") + ", " + warning + "\n"));
        }
    }

    ExperimentScores run(PaperExperiment experiment, Consumer<String> warnings, Runnable afterEach) {
        List<ProblemScores> scores = new ArrayList<>();
        for (DrawnProblem drawn : experiment.problems()) {
            Problem problem = drawn.draw();
            Map<String, Double> objectives = new LinkedHashMap<>();
            List<BigDecimal> bounds = new ArrayList<>();
            for (Method method : drawn.methods()) {
                Result result = method.solve(problem, budget, drawn.seed(), warnings);
                objectives.put(method.config(), result.objective().doubleValue());
                bounds.add(result.bound());
                afterEach.run();
            }
            // All bounds lie on the same side of every plan's objective, so the tightest is the one nearest to any of
            // them, whether the problem minimises or maximises.
            double anyPlan = objectives.values().iterator().next();
            BigDecimal tightest = Collections.min(
                    bounds, Comparator.comparingDouble(bound -> Math.abs(bound.doubleValue() - anyPlan)));
            scores.add(new ProblemScores(drawn.group(), objectives, tightest.doubleValue()));
        }
        return new ExperimentScores(scores);
    }

    private String heading(int total) {
        String each = budget.time()
                .map(time -> Words.number(time.toMillis() / 1_000.0) + " s")
                .orElseGet(() -> Words.count(budget.steps().orElseThrow(), "step"));
        String timed = methods()
                .filter(Method::timed)
                .map(Method::config)
                .distinct()
                .sorted(Comparator.comparing(config -> config.equals("default") || config.equals("timefold")))
                .collect(Collectors.joining(", "));
        return study.source() + ": " + Words.count(total, "run") + ", seed " + seed + "\n" + each + " a run for "
                + timed
                + (methods().allMatch(Method::timed) ? "" : "; the others end by themselves") + ". default has "
                + Words.count(budget.threads(), "thread") + ".\n";
    }

    private Stream<Method> methods() {
        return experiments.stream()
                .flatMap(experiment -> experiment.problems().stream())
                .flatMap(drawn -> drawn.methods().stream());
    }
}
