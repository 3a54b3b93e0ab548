package dev.telar.solver.session;

import ai.timefold.solver.core.config.exhaustivesearch.ExhaustiveSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationCompositionStyle;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import dev.telar.model.SolveOptions;
import dev.telar.solver.config.Config;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The time and the steps that a solve may take, from the options and the config, as Timefold terminations. */
final class Budget {

    static final Duration DEFAULT_TIME = Duration.ofSeconds(10);
    private static final Duration LONGEST_TIME = Duration.ofDays(36_500);
    /** Even when start-up has used the whole budget, the search gets this long, and the closing phases half of it. */
    private static final Duration MIN_SLICE = Duration.ofMillis(250);

    /** The closing phases are promised this much of the budget, and may use more if the search ends early. */
    private static final Duration USUAL_CLOSING = Duration.ofMillis(150);

    private static final Duration LONGEST_CLOSING = Duration.ofSeconds(1);
    /** About what it takes for each job to start one more solver, or to time and check the plan. */
    private static final Duration WRAP_UP_PER_JOB = Duration.ofNanos(20_000);

    private static final int CLOSING_SHARE_DIVISOR = 30;

    private final Config config;
    private final SolveOptions options;
    private final Supplier<Duration> elapsed;
    private final Optional<Duration> time;
    private final Duration wrapUp;

    Budget(Config config, SolveOptions options, int planSize, Supplier<Duration> elapsed) {
        this.wrapUp = WRAP_UP_PER_JOB.multipliedBy(planSize);
        this.config = config;
        this.options = options;
        this.elapsed = elapsed;
        this.time = total(config, options);
    }

    /** The time for the whole solve, unless steps alone end it. */
    static Optional<Duration> total(Config config, SolveOptions options) {
        return options.time()
                .or(() -> options.steps().isPresent() ? Optional.empty() : Optional.of(configuredTime(config)))
                .map(limit -> min(limit, LONGEST_TIME));
    }

    boolean isTimed() {
        return time.isPresent();
    }

    /** The time from now that the search phases may take. */
    Optional<Duration> forSearch() {
        Duration closing = config.closingPhases().isEmpty() ? Duration.ZERO : wrapUp;
        return time.map(
                total -> until(total.minus(wrapUp).minus(closing).minus(closingSlice(total)), MIN_SLICE.plus(wrapUp)));
    }

    /** The time from now that the closing phases may take. */
    Optional<Duration> forClosing() {
        return time.map(total -> min(until(total.minus(wrapUp), MIN_SLICE.dividedBy(2)), LONGEST_CLOSING));
    }

    /** The config's termination, with this limit in place of its own. */
    TerminationConfig termination(Optional<Duration> limit) {
        TerminationConfig rest = withoutTime(config.termination());
        return limit.map(left -> either(rest, new TerminationConfig().withMillisecondsSpentLimit(left.toMillis())))
                .orElse(rest);
    }

    /** Whether a phase from {@link #limited} has no termination of its own. */
    static boolean isOpenEnded(Config.Phase phase) {
        TerminationConfig termination = phase.config().getTerminationConfig();
        return termination != null && Objects.equals(termination.getStepCountLimit(), Integer.MAX_VALUE);
    }

    /** Under a budget of steps, a phase gets that many in place of its own steps and time. */
    Config.Phase limited(Config.Phase phase) {
        PhaseConfig<?> copy = phase.config().copyConfig();
        TerminationConfig own = Objects.requireNonNullElseGet(copy.getTerminationConfig(), TerminationConfig::new);
        if (options.steps().isEmpty()) {
            // Timefold refuses any phase that follows a search with no termination, though our searches may end by
            // themselves.
            if (copy instanceof LocalSearchPhaseConfig && !own.isConfigured()) {
                copy.setTerminationConfig(
                        nested(own).findAny().isPresent()
                                ? own.withTerminationCompositionStyle(TerminationCompositionStyle.OR)
                                : own.withStepCountLimit(Integer.MAX_VALUE));
            }
            return new Config.Phase(copy, phase.place());
        }
        own = withoutTime(own);
        if (isSearch(copy)) {
            own.setStepCountLimit(null);
            own = either(
                    own,
                    new TerminationConfig().withStepCountLimit(options.steps().getAsInt()));
        }
        copy.setTerminationConfig(own);
        return new Config.Phase(copy, phase.place());
    }

    private Duration closingSlice(Duration total) {
        return config.closingPhases().isEmpty()
                ? Duration.ZERO
                : min(total.dividedBy(CLOSING_SHARE_DIVISOR), USUAL_CLOSING);
    }

    private Duration until(Duration end, Duration least) {
        Duration left = end.minus(elapsed.get());
        return left.compareTo(least) < 0 ? least : left;
    }

    /** If the config's searches each have a time limit of their own, its other phases get the default on top. */
    private static Duration configuredTime(Config config) {
        List<Optional<Duration>> limits = config.searchPhases().stream()
                .filter(phase -> isSearch(phase.config()))
                .map(phase -> spentLimit(phase.config().getTerminationConfig()))
                .toList();
        Duration searching = limits.contains(Optional.<Duration>empty())
                ? Duration.ZERO
                : limits.stream().flatMap(Optional::stream).reduce(Duration.ZERO, Duration::plus);
        return spentLimit(config.termination()).orElse(searching.plus(DEFAULT_TIME));
    }

    private static Optional<Duration> spentLimit(@Nullable TerminationConfig termination) {
        if (termination == null) {
            return Optional.empty();
        }
        return Stream.concat(
                        Stream.ofNullable(termination.calculateTimeMillisSpentLimit())
                                .map(Duration::ofMillis),
                        nested(termination).flatMap(inner -> spentLimit(inner).stream()))
                .min(Comparator.naturalOrder());
    }

    /** Without the limits on time spent, and under a budget of steps without anything else that reads the clock. */
    private TerminationConfig withoutTime(TerminationConfig original) {
        TerminationConfig copy = original.copyConfig();
        copy.overwriteSpentLimit(null);
        if (options.steps().isPresent()) {
            copy.overwriteUnimprovedSpentLimit(null);
            copy.setUnimprovedScoreDifferenceThreshold(null);
            copy.setDiminishedReturnsConfig(null);
        }
        copy.setTerminationConfigList(nested(original).map(this::withoutTime).toList());
        return copy;
    }

    private static boolean isSearch(PhaseConfig<?> phase) {
        return phase instanceof LocalSearchPhaseConfig || phase instanceof ExhaustiveSearchPhaseConfig;
    }

    private static Stream<TerminationConfig> nested(TerminationConfig termination) {
        return Stream.ofNullable(termination.getTerminationConfigList()).flatMap(List::stream);
    }

    private static TerminationConfig either(TerminationConfig first, TerminationConfig second) {
        return new TerminationConfig()
                .withTerminationCompositionStyle(TerminationCompositionStyle.OR)
                .withTerminationConfigList(List.of(first, second));
    }

    private static Duration min(Duration a, Duration b) {
        return a.compareTo(b) <= 0 ? a : b;
    }
}
