package dev.telar.table;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gathers what is wrong with an input, so that the user hears of several faults at once, and logs how it was read. */
public final class Faults {

    private static final int MAX_LISTED = 20;
    private static final int MAX_IGNORED = 50;

    private record Fault(Place place, String text) {}

    private final Consumer<String> warnings;
    private final List<Fault> faults = new ArrayList<>();

    private final ReadingLog log = new ReadingLog();

    public Faults(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    public void add(Place place, String text) {
        faults.add(new Fault(place, text));
    }

    public void warn(String text) {
        log.warning(text);
        warnings.accept(text);
    }

    public ReadingLog log() {
        return log;
    }

    /** Gives one warning that lists the JSON keys or the settings that were ignored. */
    public void warnIgnored(Place place, String what, Collection<String> names) {
        names.forEach(name -> log.unused(place, name, false));
        if (!names.isEmpty()) {
            String list = names.stream().limit(MAX_IGNORED).map(Names::quote).collect(Collectors.joining(", "))
                    + (names.size() > MAX_IGNORED ? " and " + (names.size() - MAX_IGNORED) + " more" : "");
            warn(place + ": " + what + " mean nothing to Telar and were ignored: " + list + ".");
        }
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw refusal();
        }
    }

    /** An exception that lists the first faults, in the order of their lines. */
    public BadInputException refusal() {
        List<String> listed = new ArrayList<>();
        List<Fault> distinct = faults.stream().distinct().toList();
        distinct.stream()
                .sorted(Comparator.comparing((Fault fault) -> fault.place().source())
                        .thenComparingInt(fault -> fault.place().line()))
                .limit(MAX_LISTED)
                .forEach(fault -> listed.add(fault.place() + ": " + fault.text()));
        if (distinct.size() > MAX_LISTED) {
            listed.add("and " + (distinct.size() - MAX_LISTED) + " more faults.");
        }
        return new BadInputException(listed);
    }
}
