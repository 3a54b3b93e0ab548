package dev.telar.sheet.cells;

import dev.telar.model.Names;
import dev.telar.sheet.layout.RawRow;
import dev.telar.table.Faults;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One of two ways to spell a kind of value, such as the day or the month first. It is what a setting says; or else what
 * the cells that can be read only one way show, in the same column or, failing that, in the same sheet.
 */
final class AmbiguousFormat {

    /** Reads a cell the first way, or the second. */
    interface Reader {
        Optional<String> read(RawRow.Field field, boolean firstWay);
    }

    private final String setting;
    private final List<String> options;
    private final @Nullable Boolean told;
    private final Reader reader;
    /** By sheet and column, by sheet, and for the whole file: the first cell that showed each way. */
    private final Map<List<String>, Map<Boolean, RawRow.Field>> evidence = new HashMap<>();

    private final Set<List<String>> refused = new HashSet<>();

    /** {@code given} is the setting's value, if it has one. */
    AmbiguousFormat(String setting, List<String> options, @Nullable String given, Reader reader) {
        this.setting = setting;
        this.options = options;
        this.reader = reader;
        told = (given == null || options.stream().noneMatch(given::equalsIgnoreCase))
                ? null
                : options.get(0).equalsIgnoreCase(given);
    }

    void observe(RawRow.Field field) {
        boolean first = reader.read(field, true).isPresent();
        if (told == null && first != reader.read(field, false).isPresent()) {
            scopes(field)
                    .forEach(scope -> evidence.computeIfAbsent(scope, key -> new HashMap<>())
                            .putIfAbsent(first, field));
        }
    }

    /**
     * Nothing if the cell is no such value either way. A doubt is a fault, once for each column.
     *
     * @param widely whether other sheets' cells may settle a doubt
     * @param usual the way to take when nothing settles it, if there is one
     */
    Optional<String> read(RawRow.Field field, boolean widely, @Nullable Boolean usual, Faults faults) {
        Optional<String> first = reader.read(field, true);
        Optional<String> second = reader.read(field, false);
        if (first.equals(second)) {
            return first;
        }
        List<List<String>> scopes = scopes(field);
        Map<Boolean, RawRow.Field> shown = scopes.stream()
                .limit(widely ? 3 : 2)
                .map(scope -> evidence.getOrDefault(scope, Map.of()))
                .filter(cells -> !cells.isEmpty())
                .findFirst()
                .orElse(Map.of());
        Boolean way = told != null
                ? told
                : shown.size() == 1 ? Boolean.valueOf(shown.containsKey(true)) : shown.isEmpty() ? usual : null;
        Optional<String> chosen = way == null ? Optional.empty() : way ? first : second;
        if (chosen.isEmpty() && refused.add(scopes.get(0))) {
            RawRow.Field blamed = ((first.isPresent() && second.isPresent()) || way != null) ? field : later(shown);
            faults.add(
                    blamed.place(),
                    blamed.column() + ": " + Names.quote(blamed.value().text()) + " "
                            + doubt(first, second, shown, blamed));
        }
        return first.isEmpty() ? second : chosen.or(() -> first);
    }

    private String doubt(
            Optional<String> first, Optional<String> second, Map<Boolean, RawRow.Field> shown, RawRow.Field blamed) {
        if (told != null) {
            return "cannot be read with " + setting + " " + Names.quote(options.get(told ? 0 : 1))
                    + ". Correct the cell or the setting.";
        }
        if (first.isPresent() && second.isPresent()) {
            return "could be " + first.get() + " or " + second.get() + ". Say which with the setting " + setting
                    + ", as in --set " + setting + "=" + options.get(0) + " or --set " + setting + "=" + options.get(1)
                    + " in that order.";
        }
        RawRow.Field other = shown.values().stream()
                .filter(cell -> !cell.equals(blamed))
                .findFirst()
                .orElse(blamed);
        return "and " + Names.quote(other.value().text()) + " in row "
                + other.place().line() + " need different values of " + setting + ". Write the whole column one way.";
    }

    private static RawRow.Field later(Map<Boolean, RawRow.Field> shown) {
        return Collections.max(
                shown.values(),
                Comparator.comparingInt((RawRow.Field cell) -> cell.place().line())
                        .thenComparingInt(cell -> cell.place().column()));
    }

    private static List<List<String>> scopes(RawRow.Field field) {
        return List.of(
                List.of(field.place().source(), field.column()),
                List.of(field.place().source()),
                List.of());
    }
}
