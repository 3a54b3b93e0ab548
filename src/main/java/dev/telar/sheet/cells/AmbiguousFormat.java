package dev.telar.sheet.cells;

import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.NumberText;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.SheetSetting;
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
 * Chooses between two ways to write a kind of value, such as dates with the day or the month first. A setting decides
 * if there is one. Otherwise the cells that can be read only one way decide: those of the same column, or else of the
 * same sheet, or else of the whole file.
 */
final class AmbiguousFormat {

    /** Reads a cell the first way, or the second. */
    interface Reader {
        Optional<String> read(RawRow.Field field, boolean firstWay);
    }

    private final String setting;
    private final List<String> options;
    private final List<String> meanings;
    private final @Nullable Boolean told;
    private final Reader reader;
    /** By sheet and column, by sheet, and for the whole file: the first cell that showed each way. */
    private final Map<List<String>, Map<Boolean, RawRow.Field>> evidence = new HashMap<>();

    private final Set<List<String>> refused = new HashSet<>();
    private final Set<List<?>> logged = new HashSet<>();

    /** {@code meanings} say the two ways in a planner's words. */
    AmbiguousFormat(SheetSetting choice, List<String> meanings, Map<String, String> settings, Reader reader) {
        this.setting = choice.key();
        this.options = choice.options();
        this.meanings = meanings;
        this.reader = reader;
        String given = settings.get(setting);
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
     * Reads a cell; empty if neither way can read it. An unresolved ambiguity is reported as a fault, once per column.
     *
     * @param usual the way to take when nothing settles it, if there is one
     * @param sure whether the usual way needs no warning
     */
    Optional<String> read(RawRow.Field field, @Nullable Boolean usual, boolean sure, Faults faults) {
        Optional<String> first = reader.read(field, true);
        Optional<String> second = reader.read(field, false);
        if (first.equals(second)) {
            return first;
        }
        List<List<String>> scopes = scopes(field);
        Map<Boolean, RawRow.Field> shown = scopes.stream()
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
                    blamed.column() + ": " + Names.quote(blamed.text()) + " " + doubt(first, second, shown, blamed));
        }
        if (chosen.isPresent() && way != null && logged.add(List.of(scopes.get(0), way))) {
            Reading.Basis basis = told != null
                    ? Reading.Basis.STATED
                    : shown.isEmpty() && !sure ? Reading.Basis.ASSUMED : Reading.Basis.INFERRED;
            int option = way ? 0 : 1;
            faults.log().convention(meanings.get(option), basis, setting, options.get(option));
            if (basis == Reading.Basis.ASSUMED && logged.add(List.of(way))) {
                faults.warn(field.place() + ": " + Names.quote(field.text()) + " was read as " + shown(field, way)
                        + ". If so, add " + Flags.set(setting, options.get(option)) + "; if it is " + shown(field, !way)
                        + ", " + Flags.set(setting, options.get(1 - option)) + ".");
            }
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
            return "could be " + shown(blamed, true) + " or " + shown(blamed, false) + ". Say which with the setting "
                    + setting
                    + ", as in " + Flags.set(setting, options.get(0)) + " or " + Flags.set(setting, options.get(1))
                    + " in that order.";
        }
        RawRow.Field other = shown.values().stream()
                .filter(cell -> !cell.equals(blamed))
                .findFirst()
                .orElse(blamed);
        return "and " + Names.quote(other.text()) + " in row " + other.place().line() + " need different values of "
                + setting + ". Write the whole column one way.";
    }

    /** A number is shown in the unit of its cell, and not in the problem's. */
    private String shown(RawRow.Field field, boolean firstWay) {
        return NumberText.number(field.text(), firstWay)
                .map(UnitConversion::spell)
                .or(() -> reader.read(field, firstWay))
                .orElse("");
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
