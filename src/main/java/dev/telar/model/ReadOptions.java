package dev.telar.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;

/** How to read a problem. Immutable: each {@code with} method returns a changed copy. */
public final class ReadOptions {

    private final Map<String, String> settings;
    private final Consumer<String> warnings;

    private ReadOptions(Map<String, String> settings, Consumer<String> warnings) {
        this.settings = Collections.unmodifiableMap(settings);
        this.warnings = warnings;
    }

    /** The file as it is, with warnings dropped. */
    public static ReadOptions defaults() {
        return new ReadOptions(Map.of(), warning -> {});
    }

    /** Gives or overrides a setting, such as {@code objective} with {@code tardiness=0.1,flowTime=0.9}. */
    public ReadOptions withSetting(String key, String value) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.put(key, value);
        return new ReadOptions(changed, warnings);
    }

    public ReadOptions withWarnings(Consumer<String> listener) {
        return new ReadOptions(settings, listener);
    }

    public Map<String, String> settings() {
        return settings;
    }

    public Consumer<String> warnings() {
        return warnings;
    }
}
