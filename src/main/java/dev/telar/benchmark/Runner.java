package dev.telar.benchmark;

import dev.telar.Telar;
import dev.telar.Types;
import dev.telar.model.BadInputException;
import dev.telar.model.Problem;
import dev.telar.model.Result;
import dev.telar.model.SolveOptions;
import dev.telar.report.Words;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;

/** Runs those trials of an experiment that its store lacks, one after another. */
public final class Runner {

    private static final Duration USUAL_WARM_UP = Duration.ofSeconds(1);

    private final Experiment experiment;
    private final Consumer<String> progress;
    private final Consumer<String> warnings;
    private final Set<String> warned = new HashSet<>();
    private final Set<BenchmarkConfig> warm = new HashSet<>();
    private final Map<String, LongSummaryStatistics> millisOfConfig = new HashMap<>();

    public Runner(Experiment experiment, Consumer<String> progress, Consumer<String> warnings) {
        this.experiment = experiment;
        this.progress = progress;
        this.warnings = warnings;
    }

    /** Whether every run of the share ended well. A run that fails is told of, and the others go on. */
    public boolean run(Shard shard) {
        List<Experiment.Task> share = shard.of(experiment.tasks);
        List<Experiment.Task> open = share.stream()
                .filter(task -> !experiment.store().has(task.trial()))
                .toList();
        progress.accept(Words.count(share.size(), "run") + ", of which "
                + experiment.store().folder() + " has " + (share.size() - open.size()) + "." + timeLeft(open));
        Case loaded = null;
        Problem problem = null;
        for (int i = 0; i < open.size(); i++) {
            Experiment.Task task = open.get(i);
            if (problem == null || !task.problem().equals(loaded)) {
                loaded = task.problem();
                problem = loaded.problem().get();
            }
            String figure = attempt(task, problem)
                    .map(result -> Words.number(result.objective()) + (result.optimal() ? ", optimal," : "") + " in "
                            + Words.seconds(result.origin().elapsed()))
                    .orElse("failed");
            progress.accept("[" + (share.size() - open.size() + i + 1) + "/" + share.size() + "] " + task.trial() + ": "
                    + figure + "." + timeLeft(open.subList(i + 1, open.size())));
        }
        return share.stream().allMatch(task -> experiment.store().has(task.trial()));
    }

    private Optional<Result> attempt(Experiment.Task task, Problem problem) {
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
            warnOnce(
                    task,
                    e instanceof BadInputException
                            ? String.valueOf(e.getMessage())
                            : e
                                    + (e instanceof LinkageError
                                            ? ". Name every jar that the config needs with --classpath."
                                            : ""));
            return Optional.empty();
        }
        if (experiment.extras.keepsPlans()) {
            experiment.store().putPlan(task.trial(), result);
        }
        experiment.store().put(task.trial(), outcome);
        millisOfConfig
                .computeIfAbsent(task.trial().config(), config -> new LongSummaryStatistics())
                .accept(outcome.effort().millis());
        return Optional.of(result);
    }

    /** Java compiles a config's code as it first runs, and that run would be the slower. Steps do not depend on it. */
    private void warmUp(BenchmarkConfig config, Problem problem, SolveOptions options) {
        if (options.steps().isEmpty() && warm.add(config)) {
            long configs = experiment.tasks.stream()
                    .map(Experiment.Task::config)
                    .distinct()
                    .count();
            Duration time = experiment
                    .extras
                    .warmUp()
                    .map(total -> total.dividedBy(configs))
                    .orElse(options.time()
                            .filter(own -> own.compareTo(USUAL_WARM_UP) < 0)
                            .orElse(USUAL_WARM_UP));
            if (time.toMillis() > 0) {
                Telar.solve(problem, options.withTime(time).withWarnings(text -> {}));
            }
        }
    }

    private void warnOnce(Experiment.Task task, String text) {
        if (warned.add(task.trial().config() + text)) {
            warnings.accept(task.trial() + ": " + text);
        }
    }

    /** By what each config has taken so far, or else by the budget; nothing if neither is known. */
    private String timeLeft(List<Experiment.Task> open) {
        OptionalDouble usual = experiment
                .budget
                .time()
                .map(time -> OptionalDouble.of((double) time.toMillis()))
                .orElseGet(() -> millisOfConfig.values().stream()
                        .mapToDouble(LongSummaryStatistics::getAverage)
                        .average());
        if (open.isEmpty() || usual.isEmpty()) {
            return "";
        }
        long seconds = 1
                + (long) open.stream()
                                .map(task -> Optional.ofNullable(
                                        millisOfConfig.get(task.trial().config())))
                                .mapToDouble(own -> own.map(LongSummaryStatistics::getAverage)
                                        .orElse(usual.getAsDouble()))
                                .sum()
                        / 1000;
        return " About "
                + (seconds < 100
                        ? seconds + " s"
                        : seconds < 7200 ? (seconds + 30) / 60 + " min" : (seconds + 1800) / 3600 + " h")
                + " left.";
    }
}
