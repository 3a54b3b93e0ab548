package dev.telar.table;

import dev.telar.model.Flaw;
import dev.telar.model.Names;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table, or a file's settings, read as typed values. A blank cell gives null. So does a cell that cannot
 * be read, which also records a fault at its address.
 */
public final class Row {

    private static final int MAX_DIGITS = 15;
    private static final int MAX_DECIMALS = 30;
    private static final int FIGURE_DIGITS = 300;
    private static final int MAX_NUMBER_LENGTH = 400;

    private final Cell.Entries cells;
    private final String table;
    private final int index;
    private final Faults faults;
    private Set<String> ownKeys = Set.of();
    private boolean readable = true;

    Row(Cell.Entries cells, String table, int index, Faults faults) {
        this.cells = cells;
        this.table = table;
        this.index = index;
        this.faults = faults;
    }

    public boolean has(String column) {
        return cells.entries().containsKey(column);
    }

    public @Nullable Cell cell(String column) {
        return cells.entries().get(column);
    }

    public @Nullable String text(String column) {
        Cell cell = cell(column);
        if (cell == null || cell instanceof Cell.Scalar) {
            return cell instanceof Cell.Scalar scalar ? scalar.text() : null;
        }
        fault(column, "a list or an object cannot go here. Give one value.");
        return null;
    }

    /** The text of a required column; empty if it is missing, which is a fault already. */
    public String name(String column) {
        return Objects.requireNonNullElse(text(column), "");
    }

    public @Nullable BigDecimal number(String column) {
        return parsed(column, Row::parseNumber);
    }

    public BigDecimal number(String column, BigDecimal otherwise) {
        return Objects.requireNonNullElse(number(column), otherwise);
    }

    /** A required number that was computed, and so may lie far outside the range of inputs; 0 if it is missing. */
    public BigDecimal figure(String column) {
        return Objects.requireNonNullElse(
                parsed(column, text -> parseNumber(text, FIGURE_DIGITS, FIGURE_DIGITS)), BigDecimal.ZERO);
    }

    /** The numbers of a cell that holds a list; those that cannot be read are left out. */
    public List<BigDecimal> numbers(String column) {
        return texts(column).stream()
                .flatMap(text -> Stream.ofNullable(parsed(column, text, Row::parseNumber)))
                .toList();
    }

    /** The names in a list, or in a text with commas, semicolons or bars between them. */
    public List<String> names(String column) {
        return cell(column) instanceof Cell.Scalar text
                ? Arrays.stream(text.text().split("[,;|]"))
                        .map(String::strip)
                        .filter(name -> !name.isEmpty())
                        .toList()
                : texts(column);
    }

    /** The planner's extra columns, which play no part in scheduling but are shown with the plan. */
    public Map<String, String> details() {
        if (!(cell(Columns.DETAILS) instanceof Cell.Entries nested)) {
            return Map.of();
        }
        Map<String, String> details = new LinkedHashMap<>();
        nested.entries().forEach((header, cell) -> {
            if (cell instanceof Cell.Scalar value) {
                details.put(header, value.text());
            }
        });
        return details;
    }

    /** Whether an extra column was a key of the row itself, and not nested under {@link Columns#DETAILS}. */
    public boolean isLoose(String detail) {
        return ownKeys.contains(detail);
    }

    public Place place() {
        return cells.place();
    }

    /** The texts of a cell that holds a list. */
    public List<String> texts(String column) {
        Cell cell = cell(column);
        if (cell instanceof Cell.Items list && list.items().stream().allMatch(Cell.Scalar.class::isInstance)) {
            return list.items().stream()
                    .map(item -> ((Cell.Scalar) item).text())
                    .toList();
        }
        if (cell != null) {
            fault(column, "this is not a list of single values. Write it as [3, 0, 4].");
        }
        return List.of();
    }

    public @Nullable Integer integer(String column) {
        return parsed(column, text -> {
            try {
                return parseNumber(text).intValueExact();
            } catch (ArithmeticException e) {
                throw new Unreadable("is not a whole number of ordinary size. Write one such as 3.");
            }
        });
    }

    public boolean flag(String column, boolean otherwise) {
        return Objects.requireNonNullElse(choice(column, List.of(true, false), String::valueOf), otherwise);
    }

    /** The option whose name the cell holds, in any case. */
    public <T> @Nullable T choice(String column, List<T> options, Function<T, String> name) {
        return parsed(column, text -> parseChoice(text, options, name));
    }

    /** The cell's text through a parser that throws {@link Unreadable}. */
    public <T> @Nullable T parsed(String column, Function<String, T> parser) {
        String text = text(column);
        return text == null ? null : parsed(column, text, parser);
    }

    /** A part of the cell's content through a parser that throws {@link Unreadable}. */
    public <T> @Nullable T parsed(String column, String text, Function<String, T> parser) {
        try {
            return parser.apply(text);
        } catch (Unreadable e) {
            fault(column, Names.quote(text) + " " + e.getMessage());
            return null;
        }
    }

    /** Records that a cell cannot be read. An empty column name stands for the whole row. */
    public void fault(String column, String message) {
        readable = false;
        record(column, message);
    }

    /** Records that a required value is missing, and names any key that looks like a typo for it. */
    public void missing(String column, String advice) {
        String typo = Names.nearest(column, columns())
                .map(typed -> " Is " + Names.quote(typed) + " meant to be " + Names.quote(column) + "?")
                .orElse("");
        fault(column, "the value is missing. " + advice + typo);
    }

    public static BigDecimal parseNumber(String text) {
        return parseNumber(text, MAX_DIGITS, MAX_DECIMALS);
    }

    private static BigDecimal parseNumber(String text, int maxDigits, int maxDecimals) {
        BigDecimal value;
        try {
            value = new BigDecimal(text.length() > MAX_NUMBER_LENGTH ? "" : text);
        } catch (NumberFormatException e) {
            throw new Unreadable("is not a number. Write it as 1250.5, with nothing else.");
        }
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        long digits = (long) value.precision() - value.scale();
        if (digits > maxDigits || digits < -maxDecimals) {
            throw new Unreadable(
                    "is out of range: the limits are 1e-" + maxDecimals + " and 1e" + maxDigits + ". Check the value.");
        }
        return value;
    }

    public static <T> T parseChoice(String text, List<T> options, Function<T, String> name) {
        return options.stream()
                .filter(option -> name.apply(option).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> new Unreadable("is unknown. "
                        + Names.suggest(text, options.stream().map(name).toList())));
    }

    void setOwnKeys(Set<String> keys) {
        ownKeys = keys;
    }

    Set<String> columns() {
        return cells.entries().keySet();
    }

    /** Whether every cell so far could be read. */
    boolean isReadable() {
        return readable;
    }

    /** Marks the row as unreadable for a reason that another row has reported. */
    void markUnreadable() {
        readable = false;
    }

    /** Records a broken rule, unless the row has an unreadable cell, which may be the real cause. */
    void flaw(String column, String message) {
        if (readable) {
            record(column, message);
        }
    }

    private void record(String column, String message) {
        List<String> address = new ArrayList<>();
        if (index != Flaw.NO_ROW) {
            String id = cell("id") instanceof Cell.Scalar scalar ? " (" + Names.quote(scalar.text()) + ")" : "";
            address.add(table + " row " + (index + 1) + id);
        }
        if (!column.isEmpty()) {
            address.add(column);
        }
        faults.add(
                Objects.requireNonNullElse(cell(column), cells).place(), String.join(", ", address) + ": " + message);
    }
}
