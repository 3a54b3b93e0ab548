package dev.telar.model;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to solve a problem. Immutable: each {@code with} method returns a changed copy. */
public final class SolveOptions {

    /** The largest number of threads that is accepted. A larger one is taken for a typing error. */
    public static final int MAX_THREADS = 1_024;

    /** Another name for {@link #MAX_THREADS}. */
    public static final int MOST_THREADS = MAX_THREADS;

    private String config = "default";
    private @Nullable Duration time;
    private Duration spent = Duration.ZERO;
    private OptionalInt steps = OptionalInt.empty();
    private OptionalLong seed = OptionalLong.empty();
    private OptionalInt threads = OptionalInt.empty();
    private Consumer<Progress> progress = ignored -> {};
    private Consumer<String> warnings = ignored -> {};
    private BooleanSupplier stop = () -> false;

    private SolveOptions() {}

    /** The {@code default} config on all cores, for ten seconds. */
    public static SolveOptions defaults() {
        return new SolveOptions();
    }

    /** The name of a bundled config, or the path of a Timefold XML file. */
    public SolveOptions withConfig(String nameOrFile) {
        return with(copy -> copy.config = nameOrFile);
    }

    /** A wall-clock budget, which overrides the config's. */
    public SolveOptions withTime(Duration budget) {
        require(!budget.isNegative(), "The time must not be negative, but is " + budget + ".");
        return with(copy -> copy.time = budget);
    }

    /** The part of the time budget that has gone before the call, in starting up and reading. */
    public SolveOptions withTimeSpent(Duration alreadySpent) {
        return with(copy -> copy.spent = alreadySpent);
    }

    /** Limits each search phase to this number of steps in place of a time limit, which makes a run repeatable. */
    public SolveOptions withSteps(int count) {
        require(count >= 0, "The number of steps must be 0 or more, but is " + count + ".");
        return with(copy -> copy.steps = OptionalInt.of(count));
    }

    /** Overrides the config's {@code randomSeed}; with neither, the seed is 0. */
    public SolveOptions withSeed(long value) {
        return with(copy -> copy.seed = OptionalLong.of(value));
    }

    public SolveOptions withThreads(int count) {
        require(
                count >= 1 && count <= MAX_THREADS,
                "The number of threads must be from 1 to " + MAX_THREADS + ", but is " + count + ".");
        return with(copy -> copy.threads = OptionalInt.of(count));
    }

    /** Sets a listener that is called for each better plan, on the solving thread. */
    public SolveOptions withProgress(Consumer<Progress> listener) {
        return with(copy -> copy.progress = listener);
    }

    public SolveOptions withWarnings(Consumer<String> listener) {
        return with(copy -> copy.warnings = listener);
    }

    /** Sets a signal that is polled during the solve. Once it is true, the best plan so far is returned. */
    public SolveOptions withStop(BooleanSupplier signal) {
        return with(copy -> copy.stop = signal);
    }

    public String config() {
        return config;
    }

    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    public Duration timeSpent() {
        return spent;
    }

    public OptionalInt steps() {
        return steps;
    }

    public OptionalLong seed() {
        return seed;
    }

    public int threads() {
        return threads.orElse(Runtime.getRuntime().availableProcessors());
    }

    /** Whether the number of threads was set explicitly, and is not the default of one per core. */
    public boolean hasOwnThreads() {
        return threads.isPresent();
    }

    public Consumer<Progress> progress() {
        return progress;
    }

    public Consumer<String> warnings() {
        return warnings;
    }

    public BooleanSupplier stop() {
        return stop;
    }

    private SolveOptions with(Consumer<SolveOptions> change) {
        SolveOptions copy = new SolveOptions();
        copy.config = config;
        copy.time = time;
        copy.spent = spent;
        copy.steps = steps;
        copy.seed = seed;
        copy.threads = threads;
        copy.progress = progress;
        copy.warnings = warnings;
        copy.stop = stop;
        change.accept(copy);
        return copy;
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new BadInputException(fault);
        }
    }
}
