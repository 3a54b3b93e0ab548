package dev.telar.report;

import dev.telar.model.Decimals;
import dev.telar.model.Unit;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's work against its machines' time, before any plan is made. Setups are not counted.
 *
 * @param unit of the work and the capacity
 * @param work with each order where it is fastest
 * @param capacity the machines' working time; null if nothing limits it
 * @param until the instant up to which the capacity is counted; empty if there is none
 */
public record Workload(
        Unit unit,
        List<Machine> machines,
        BigDecimal work,
        @Nullable BigDecimal capacity,
        String until) {

    /**
     * One machine's part. A figure that the problem does not have is null.
     *
     * @param work what no other machine can do
     */
    public record Machine(
            String id,
            @Nullable BigDecimal hoursPerWeek,
            @Nullable BigDecimal capacity,
            @Nullable BigDecimal work) {}

    /** A table of the machines, and a sentence on the whole. */
    public String text() {
        Map<String, Function<Machine, @Nullable BigDecimal>> figures = new LinkedHashMap<>();
        figures.put("Hours a week", Machine::hoursPerWeek);
        figures.put("Capacity (" + unit.key() + ")", Machine::capacity);
        figures.put("Work that only it can do (" + unit.key() + ")", Machine::work);
        figures.values().removeIf(figure -> machines.stream().map(figure).allMatch(Objects::isNull));
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("Machine"), figures.keySet().stream()).toList());
        machines.forEach(machine -> rows.add(Stream.concat(
                        Stream.of(machine.id()), figures.values().stream().map(figure -> shown(figure.apply(machine))))
                .toList()));
        String against = capacity == null
                ? ""
                : ", against a capacity of " + shown(capacity)
                        + (until.isEmpty() ? "" : " up to the last due date, " + until)
                        + (capacity.signum() > 0
                                ? ": a load of " + Words.percent(work.doubleValue() / capacity.doubleValue())
                                : "");
        return TextTable.of(rows) + "\n  The work is at least " + shown(work) + " " + unit.key() + " without setups"
                + against + ".\n";
    }

    public Map<String, Object> document() {
        OutputTable sheet = OutputTable.of("machines", "id", "hoursPerWeek", "capacity", "ownWork");
        machines.forEach(machine -> sheet.add(
                machine.id(), rounded(machine.hoursPerWeek()), rounded(machine.capacity()), rounded(machine.work())));
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("unit", unit.key());
        document.put("work", Objects.requireNonNull(rounded(work)));
        Optional.ofNullable(rounded(capacity)).ifPresent(value -> document.put("capacity", value));
        if (!until.isEmpty()) {
            document.put("until", until);
        }
        document.put("machines", sheet);
        return document;
    }

    private static @Nullable BigDecimal rounded(@Nullable BigDecimal value) {
        return value == null ? null : Decimals.trimmed(value.setScale(2, RoundingMode.HALF_UP));
    }

    private static String shown(@Nullable BigDecimal value) {
        return value == null ? "" : Words.number(Objects.requireNonNull(rounded(value)));
    }
}
