package dev.telar.sheet.layout;

import dev.telar.table.Faults;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the reader of one sheet needs to know of the rest of the file.
 *
 * @param start the day on which the plan starts; null if its times are plain numbers
 * @param equalMachines how many {@code --machines} asks for, or 0
 * @param hasTimesSheet whether a sheet beside the orders may give their times
 * @param headerCells those that have been read so far, by their text
 */
public record Context(
        Mapping mapping,
        Faults faults,
        KnownNames known,
        @Nullable LocalDate start,
        int equalMachines,
        boolean hasTimesSheet,
        Map<String, HeaderCell> headerCells) {

    /** For a sheet that stands alone, such as a plan. */
    public static Context alone(Faults faults) {
        return new Context(new Mapping(Map.of()), faults, new KnownNames(List.of()), null, 0, false, new HashMap<>());
    }

    /** A copy for a trial reading, whose faults and warnings are discarded. */
    public Context muted() {
        return new Context(mapping, new Faults(warning -> {}), known, start, equalMachines, hasTimesSheet, headerCells);
    }

    boolean isDated() {
        return start != null;
    }

    HeaderCell headerCell(String text) {
        return headerCells.computeIfAbsent(text, HeaderCell::of);
    }
}
