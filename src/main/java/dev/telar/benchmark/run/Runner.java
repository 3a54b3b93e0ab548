package dev.telar.benchmark.run;

import dev.telar.Telar;
import dev.telar.Types;
import dev.telar.benchmark.run.Experiment.Task;
import dev.telar.benchmark.store.Outcome;
import dev.telar.benchmark.store.Store;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.report.Findings;
import dev.telar.report.Words;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs those trials of an experiment that its store lacks, one after another. */
public final class Runner {

    private static final Duration DEFAULT_WARM_UP = Duration.ofSeconds(1);

    private final Experiment experiment;
    private final Store store;
    private final Consumer<String> progress;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private final Set<BenchmarkConfig> warmedUp = new HashSet<>();
    private final Map<String, LongSummaryStatistics> millisOfConfig = new HashMap<>();

    public Runner(Experiment experiment, Consumer<String> progress, Consumer<String> warnings) {
        this.experiment = experiment;
        this.store = experiment.store();
        this.progress = progress;
        this.warnings = warnings;
    }

    /** Runs the shard's trials, and returns whether all succeeded. A failed run is reported, and the others go on. */
    public boolean run(Shard shard) {
        List<Task> share = shard.of(experiment.tasks);
        List<Task> pending =
                share.stream().filter(task -> !store.has(task.trial())).toList();
        progress.accept(Words.count(share.size(), "run") + ", of which " + store.folder() + " has "
                + (share.size() - pending.size()) + "." + timeLeft(pending));
        BenchmarkProblem loaded = null;
        Problem problem = null;
        for (int i = 0; i < pending.size(); i++) {
            Task task = pending.get(i);
            if (problem == null || !task.problem().equals(loaded)) {
                loaded = task.problem();
                problem = loaded.problem().get();
            }
            String figure = attempt(task, problem)
                    .map(result -> Words.number(result.objective()) + (result.optimal() ? ", optimal," : "") + " in "
                            + Words.seconds(result.origin().elapsed()))
                    .orElse("failed");
            progress.accept("[" + (share.size() - pending.size() + i + 1) + "/" + share.size() + "] " + task.trial()
                    + ": " + figure + "." + timeLeft(pending.subList(i + 1, pending.size())));
        }
        return share.stream().allMatch(task -> store.has(task.trial()));
    }

    private Optional<Result> attempt(Task task, Problem problem) {
        SolveOptions options = experiment
                .budget
                .withConfig(task.config().source())
                .withSeed(task.trial().seed());
        Result result;
        Outcome outcome;
        try {
            warmUp(task.config(), problem, options);
            System.gc();
            try (Recorder recorder = new Recorder(experiment.statistics)) {
                result = Types.of(problem).solve(problem, options.withWarnings(text -> warnOnce(task, text)), recorder);
                outcome = recorder.outcome(result);
            }
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            String advice = e instanceof LinkageError ? ". Name every jar that the config needs with --classpath." : "";
            warnOnce(task, e instanceof BadInputException ? String.valueOf(e.getMessage()) : e + advice);
            return Optional.empty();
        }
        if (!result.verdict().valid()) {
            // The objective of such a plan cannot be ranked against those of plans that keep the rules.
            warnings.accept(task.trial() + ": " + Findings.noValidPlan(result) + " "
                    + result.verdict().violations().get(0).message());
            return Optional.empty();
        }
        if (experiment.settings.keepsPlans()) {
            store.putPlan(task.trial(), result);
        }
        store.put(task.trial(), outcome);
        millisOfConfig
                .computeIfAbsent(task.trial().config(), config -> new LongSummaryStatistics())
                .accept(outcome.millis());
        return Optional.of(result);
    }

    /**
     * Solves once with each config before it is measured, so that JIT compilation does not slow its first run. A budget
     * in steps needs no warm-up, since its result does not depend on speed.
     */
    private void warmUp(BenchmarkConfig config, Problem problem, SolveOptions options) {
        if (options.steps().isEmpty() && warmedUp.add(config)) {
            long configs = experiment.configs().count();
            Duration usual = Collections.min(List.of(options.time().orElse(DEFAULT_WARM_UP), DEFAULT_WARM_UP));
            Duration time = experiment
                    .settings
                    .warmUp()
                    .map(total -> total.dividedBy(configs))
                    .orElse(usual);
            if (time.toMillis() > 0) {
                Telar.solve(problem, options.withTime(time).withWarnings(text -> {}));
            }
        }
    }

    private void warnOnce(Task task, String text) {
        if (warned.add(task.trial().config() + text)) {
            warnings.accept(task.trial() + ": " + text);
        }
    }

    /**
     * Estimates the time left from each config's mean time so far. A config that has not run yet counts as the time
     * budget, or else as the mean of the other configs. The text is empty if there is no estimate.
     */
    private String timeLeft(List<Task> pending) {
        Optional<Duration> budget = experiment.budget.time();
        if (pending.isEmpty() || (budget.isEmpty() && millisOfConfig.isEmpty())) {
            return "";
        }
        double usual = budget.isPresent()
                ? budget.get().toMillis()
                : millisOfConfig.values().stream()
                        .collect(Collectors.averagingDouble(LongSummaryStatistics::getAverage));
        double millis = pending.stream()
                .map(task -> millisOfConfig.get(task.trial().config()))
                .mapToDouble(own -> own == null ? usual : own.getAverage())
                .sum();
        long seconds = 1 + (long) millis / 1000;
        return " About "
                + (seconds < 100
                        ? seconds + " s"
                        : seconds < 7200 ? (seconds + 30) / 60 + " min" : (seconds + 1800) / 3600 + " h")
                + " left.";
    }
}
