package dev.telar.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** How to read a problem or a plan. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {

    private static final int MAX_MACHINES = 10_000;

    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Map<String, String> mapping = new LinkedHashMap<>();
    private OptionalInt instance = OptionalInt.empty();
    private OptionalInt machines = OptionalInt.empty();
    private Consumer<String> warnings = ignored -> {};

    private ReadOptions() {}

    /** The file as it is, with warnings dropped. */
    public static ReadOptions defaults() {
        return new ReadOptions();
    }

    /** Gives or overrides a setting, such as {@code objective} with {@code tardiness=0.1,flowTime=0.9}. */
    public ReadOptions withSetting(String key, String value) {
        return with(copy -> copy.settings.put(key, value));
    }

    /**
     * Says which header of a spreadsheet is a column, such as {@code due} or {@code jobs.due}; or which sheet is a
     * table. An empty name says that there is none, and a plus joins several. The names given for {@code unused} add
     * up; they draw no warning.
     */
    public ReadOptions withMapping(String ours, String theirs) {
        return with(copy -> copy.mapping.merge(
                ours, theirs, (earlier, later) -> ours.equals("unused") ? earlier + "+" + later : later));
    }

    /** Supplies this number of identical machines to a file that lists only jobs. */
    public ReadOptions withMachines(int count) {
        if (count < 1 || count > MAX_MACHINES) {
            throw new BadInputException("--machines is " + count + ". Use a number from 1 to " + MAX_MACHINES + ".");
        }
        return with(copy -> copy.machines = OptionalInt.of(count));
    }

    /** Chooses a problem, from 1, in a file that holds several. */
    public ReadOptions withInstance(int number) {
        return with(copy -> copy.instance = OptionalInt.of(number));
    }

    public ReadOptions withWarnings(Consumer<String> listener) {
        return with(copy -> copy.warnings = listener);
    }

    public Map<String, String> settings() {
        return Collections.unmodifiableMap(settings);
    }

    public Map<String, String> mapping() {
        return Collections.unmodifiableMap(mapping);
    }

    public OptionalInt machines() {
        return machines;
    }

    public OptionalInt instance() {
        return instance;
    }

    public Consumer<String> warnings() {
        return warnings;
    }

    private ReadOptions with(Consumer<ReadOptions> change) {
        ReadOptions copy = new ReadOptions();
        copy.settings.putAll(settings);
        copy.mapping.putAll(mapping);
        copy.instance = instance;
        copy.machines = machines;
        copy.warnings = warnings;
        change.accept(copy);
        return copy;
    }
}
