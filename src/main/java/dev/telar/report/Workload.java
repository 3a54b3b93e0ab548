package dev.telar.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import dev.telar.model.Decimals;
import dev.telar.model.Unit;
import dev.telar.table.OutputTable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares a problem's work with its machines' time, before any plan is made. Setups are not counted.
 *
 * @param unit the unit of the work and the capacity
 * @param work the total time if each order, or each of its steps, ran on its fastest machine
 * @param capacity the machines' working time; null if nothing limits it
 * @param until the instant up to which the capacity is counted; empty if there is none
 */
@JsonPropertyOrder({"unit", "work", "capacity", "until", "machines", "groups", "resources"})
public record Workload(
        Unit unit,
        List<Machine> machines,
        BigDecimal work,
        @Nullable BigDecimal capacity,
        @JsonInclude(Include.NON_EMPTY) String until,
        @JsonInclude(Include.NON_EMPTY) List<Pool> groups,
        @JsonInclude(Include.NON_EMPTY) List<Pool> resources) {

    /** For a plant with neither groups of machines nor shared resources. */
    public Workload(Unit unit, List<Machine> machines, BigDecimal work, @Nullable BigDecimal capacity, String until) {
        this(unit, machines, work, capacity, until, List.of(), List.of());
    }

    /**
     * The figures of a group of machines, or of a resource.
     *
     * @param size the group's machines, or how much there is of the resource
     * @param capacity their working time added up; null if nothing limits it
     * @param work what cannot be done without them
     */
    public record Pool(String id, BigDecimal size, @Nullable BigDecimal capacity, BigDecimal work) {

        private Pool rounded() {
            return new Pool(id, size, Workload.rounded(capacity), Objects.requireNonNull(Workload.rounded(work)));
        }
    }

    /**
     * One machine's figures. A figure that the problem does not have is null.
     *
     * @param work what no other machine can do
     */
    public record Machine(
            String id,
            @Nullable BigDecimal hoursPerWeek,
            @Nullable BigDecimal capacity,
            @JsonProperty("ownWork") @Nullable BigDecimal work) {}

    /** A table of the machines, followed by a sentence with the totals. */
    public String text() {
        Map<String, Function<Machine, @Nullable BigDecimal>> figures = new LinkedHashMap<>();
        figures.put("Hours a week", Machine::hoursPerWeek);
        figures.put("Capacity (" + unit.key() + ")", Machine::capacity);
        figures.put("Work that only it can do (" + unit.key() + ")", Machine::work);
        figures.values().removeIf(figure -> machines.stream().map(figure).allMatch(Objects::isNull));
        OutputTable table = OutputTable.of("machines", "Machine").withMore(List.copyOf(figures.keySet()));
        for (Machine machine : machines) {
            Stream<String> cells = figures.values().stream().map(figure -> shown(figure.apply(machine)));
            table.add(Stream.concat(Stream.of(machine.id()), cells).toArray());
        }
        String against = capacity == null
                ? ""
                : ", against a capacity of " + shown(capacity)
                        + (until.isEmpty() ? "" : " up to the last due date, " + until)
                        + (capacity.signum() > 0
                                ? ": a load of " + Words.percent(work.doubleValue() / capacity.doubleValue())
                                : "");
        return TextTable.of(table) + text(groups, "Group", "Machines") + text(resources, "Resource", "Size")
                + "\n  The work is at least " + shown(work) + " " + unit.key() + " without setups" + against + ".\n";
    }

    private String text(List<Pool> pools, String kind, String size) {
        OutputTable table = OutputTable.of(kind, kind).withMore(List.of(size, "Work (" + unit.key() + ")"));
        table = capacity == null ? table : table.withMore(List.of("Capacity (" + unit.key() + ")", "Load"));
        for (Pool pool : pools) {
            BigDecimal open = pool.capacity();
            String load = open == null || open.signum() == 0
                    ? ""
                    : Words.percent(pool.work().doubleValue() / open.doubleValue());
            table.add(pool.id(), shown(pool.size()), shown(pool.work()), shown(open), load);
        }
        return pools.isEmpty() ? "" : "\n" + TextTable.of(table);
    }

    /** A copy with every figure rounded to two decimals, as the text shows them. */
    public Workload rounded() {
        List<Machine> rows = machines.stream()
                .map(each ->
                        new Machine(each.id, rounded(each.hoursPerWeek), rounded(each.capacity), rounded(each.work)))
                .toList();
        return new Workload(
                unit,
                rows,
                Objects.requireNonNull(rounded(work)),
                rounded(capacity),
                until,
                groups.stream().map(Pool::rounded).toList(),
                resources.stream().map(Pool::rounded).toList());
    }

    private static @Nullable BigDecimal rounded(@Nullable BigDecimal value) {
        return value == null ? null : Decimals.trimmed(value.setScale(2, RoundingMode.HALF_UP));
    }

    private static String shown(@Nullable BigDecimal value) {
        return value == null ? "" : Words.number(Objects.requireNonNull(rounded(value)));
    }
}
