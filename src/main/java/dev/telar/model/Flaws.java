package dev.telar.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Gathers the flaws in a problem's rows, with the checks that every problem type needs. */
public final class Flaws {

    private static final int MAX_SUGGESTIONS = 100;

    private final List<Flaw> found = new ArrayList<>();

    public void add(String table, int row, String column, String message) {
        add(new Flaw(table, row, column, message));
    }

    public void add(Flaw flaw) {
        found.add(flaw);
    }

    /** The row of each id. An id that is given again is a flaw, and keeps its first row. */
    public Map<String, Integer> index(String table, List<String> ids) {
        Map<String, Integer> rows = new LinkedHashMap<>();
        for (int row = 0; row < ids.size(); row++) {
            if (rows.putIfAbsent(ids.get(row), row) != null) {
                add(table, row, "id", Names.quote(ids.get(row)) + " is given twice. Change or remove one of the rows.");
            }
        }
        return rows;
    }

    public void requireNotNegative(String table, int row, String column, BigDecimal value) {
        if (value.signum() < 0) {
            add(table, row, column, value.toPlainString() + " is negative. Use 0 or more.");
        }
    }

    public void requirePositive(String table, int row, String column, BigDecimal value) {
        if (value.signum() <= 0) {
            add(table, row, column, value.toPlainString() + " is not above 0. Use a positive number.");
        }
    }

    /** The column is named after the kind of thing that it refers to, such as {@code mold}. */
    public void requireKnown(String table, int row, String column, String id, Set<String> known) {
        if (!known.contains(id)) {
            String hint = isFlood() ? "" : " " + Names.suggest(id, known);
            add(table, row, column, Names.quote(id) + " is not among the " + column + "s." + hint);
        }
    }

    /** Whether there are so many flaws that suggestions are left out. Each suggestion scans all the valid names. */
    public boolean isFlood() {
        return found.size() >= MAX_SUGGESTIONS;
    }

    public boolean isEmpty() {
        return found.isEmpty();
    }

    /**
     * Returns the maker's result if there is no flaw. Otherwise passes each flaw to the listener, and returns empty.
     */
    public <P> Optional<P> orElseReport(Supplier<P> maker, Consumer<Flaw> listener) {
        found.forEach(listener);
        return found.isEmpty() ? Optional.of(maker.get()) : Optional.empty();
    }
}
