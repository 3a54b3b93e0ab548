package dev.telar.flowshop.io;

import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.model.Operation;
import dev.telar.model.Timeline;
import dev.telar.table.Columns;
import dev.telar.table.OutputTable;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A flow shop plan as its table of tasks. */
public final class OperationTable {

    /** The key of the jobs' order in a JSON plan. */
    public static final String SEQUENCE = "sequence";
    /** The columns of a plan that is to be timed again. A list of jobs is enough. */
    public static final Columns ORDER = Columns.of("tasks", "job").optional("machine", "setupStart", "start", "end");

    private static final Columns TIMED =
            Columns.of("tasks", "job", "machine", "start", "end").optional("setupStart");

    private OperationTable() {}

    /** A flow shop has no setups, so {@code setupStart} always equals {@code start}. */
    public static OutputTable rows(FlowShopPlan plan) {
        Timeline timeline = plan.problem().timeline();
        OutputTable sheet = new OutputTable(ORDER);
        for (Operation operation : plan.operations()) {
            BigDecimal start = timeline.units(operation.start());
            sheet.add(operation.job(), operation.machine(), start, start, timeline.units(operation.end()));
        }
        return sheet;
    }

    /**
     * Reads a plan with its times. If it has a sequence but no tasks, it is timed here. If it has tasks but no
     * sequence, the sequence is that of the first machine named.
     */
    public static FlowShopPlan readTimed(FlowShopProblem problem, Tables tables) {
        boolean sequenced = tables.settings().has(SEQUENCE);
        List<Operation> operations = (sequenced ? tables.rows(TIMED) : tables.requiredRows(TIMED))
                .stream()
                        .map(row -> new Operation(
                                row.name("job"),
                                row.name("machine"),
                                instant(row, "start", problem),
                                instant(row, "end", problem)))
                        .toList();
        List<String> sequence = sequenced ? tables.settings().texts(SEQUENCE) : firstOrder(operations);
        return operations.isEmpty()
                ? FlowShopPlan.earliest(problem, sequence)
                : new FlowShopPlan(problem, sequence, operations);
    }

    /**
     * Reads the order of the rows and times it. Each machine keeps the order of its own rows, so that the checker can
     * report machines that disagree.
     */
    public static FlowShopPlan readOrder(FlowShopProblem problem, Tables tables) {
        List<Row> rows = tables.requiredRows(ORDER);
        if (rows.stream().anyMatch(row -> row.has("machine"))) {
            rows.stream()
                    .filter(row -> !row.has("machine"))
                    .forEach(row -> row.missing("machine", "Give it on every row, or on none."));
        }
        List<Operation> listed = rows.stream()
                .map(row -> new Operation(row.name("job"), row.name("machine"), 0, 0))
                .toList();
        List<String> sequence = firstOrder(listed);
        Map<String, List<String>> orders = new LinkedHashMap<>();
        listed.forEach(row ->
                orders.computeIfAbsent(row.machine(), id -> new ArrayList<>()).add(row.job()));
        List<Operation> operations = new ArrayList<>();
        long[] left = new long[problem.jobs().size()];
        for (int machine = 0; machine < problem.machines().size(); machine++) {
            String id = problem.machines().get(machine);
            long free = 0;
            for (String name : orders.getOrDefault(id, sequence)) {
                int job = problem.jobIndex(name);
                long start = job < 0 ? free : Math.max(free, left[job]);
                free = job < 0 ? free : start + problem.ticks(job, machine);
                operations.add(new Operation(name, id, start, free));
                if (job >= 0) {
                    left[job] = free;
                }
            }
        }
        listed.stream()
                .filter(row -> !row.machine().isEmpty() && !problem.machines().contains(row.machine()))
                .forEach(operations::add);
        return new FlowShopPlan(problem, sequence, operations);
    }

    /** The jobs of the machine that the rows name first. */
    private static List<String> firstOrder(List<Operation> rows) {
        return rows.stream()
                .filter(row -> row.machine().equals(rows.get(0).machine()))
                .map(Operation::job)
                .toList();
    }

    private static long instant(Row row, String column, FlowShopProblem problem) {
        return problem.timeline().instant(row.number(column, BigDecimal.ZERO));
    }
}
