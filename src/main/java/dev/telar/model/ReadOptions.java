package dev.telar.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** How to read a problem. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {

    private final Map<String, String> settings;
    private final OptionalInt instance;
    private final Consumer<String> warnings;

    private ReadOptions(Map<String, String> settings, OptionalInt instance, Consumer<String> warnings) {
        this.instance = instance;
        this.settings = Collections.unmodifiableMap(settings);
        this.warnings = warnings;
    }

    /** The file as it is, with warnings dropped. */
    public static ReadOptions defaults() {
        return new ReadOptions(Map.of(), OptionalInt.empty(), warning -> {});
    }

    /** Gives or overrides a setting, such as {@code objective} with {@code tardiness=0.1,flowTime=0.9}. */
    public ReadOptions withSetting(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.put(key, value);
        return new ReadOptions(changed, instance, warnings);
    }

    /** Chooses a problem, from 1, in a file that holds several. */
    public ReadOptions withInstance(int number) {
        return new ReadOptions(settings, OptionalInt.of(number), warnings);
    }

    public ReadOptions withWarnings(Consumer<String> listener) {
        return new ReadOptions(settings, instance, listener);
    }

    public Map<String, String> settings() {
        return settings;
    }

    public OptionalInt instance() {
        return instance;
    }

    public Consumer<String> warnings() {
        return warnings;
    }
}
