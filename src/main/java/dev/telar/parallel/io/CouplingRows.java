package dev.telar.parallel.io;

import dev.telar.parallel.model.Need;
import dev.telar.parallel.model.ParallelProblem;
import dev.telar.parallel.model.Precedence;
import dev.telar.parallel.model.Resource;
import dev.telar.parallel.model.RouteStep;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads routes, precedences, resources and needs. Rows about an order that is done or cancelled are passed over. */
final class CouplingRows {

    static final Columns ROUTES = Columns.of("routes", "job", "step", "machine")
            .optional("product", "duration", "unitTime", "rate", "wait")
            .excusing("job", "product")
            .holding(Kind.NUMBER, "step")
            .holding(Kind.DURATION, "duration", "unitTime", "wait")
            .holding(Kind.RATE, "rate")
            .with(Columns.Trait.NEWER, Columns.Trait.COUPLES);
    static final Columns PRECEDENCES = Columns.of("precedences", "before", "after")
            .optional("wait")
            .holding(Kind.DURATION, "wait")
            .with(Columns.Trait.NEWER, Columns.Trait.COUPLES);
    static final Columns RESOURCES = Columns.of("resources", "id")
            .optional("capacity")
            .holding(Kind.NUMBER, "capacity")
            .with(Columns.Trait.NEWER, Columns.Trait.COUPLES);
    static final Columns NEEDS = Columns.of("needs", "resource")
            .optional("job", "product", "step", "machine", "amount", "use")
            .holding(Kind.NUMBER, "step", "amount")
            .holding(Kind.USE, "use")
            .with(Columns.Trait.NEWER, Columns.Trait.COUPLES);

    private final Tables tables;
    private final ParallelProblem.Builder problem;
    private final JobRows jobs;

    CouplingRows(Tables tables, ParallelProblem.Builder problem, JobRows jobs) {
        this.tables = tables;
        this.problem = problem;
        this.jobs = jobs;
    }

    void read() {
        for (Row row : openRows(ROUTES, "job")) {
            problem.add(step(row));
        }
        for (Row row : openRows(PRECEDENCES, "before", "after")) {
            problem.add(new Precedence(row.name("before"), row.name("after"), waiting(row)));
        }
        for (Row row : tables.rows(RESOURCES)) {
            problem.add(new Resource(row.name("id"), row.number("capacity", BigDecimal.ONE)));
        }
        for (Row row : openRows(NEEDS, "job")) {
            Need.Use use = row.choice("use", List.of(Need.Use.values()), Need.Use::key);
            problem.add(new Need(
                    row.name("resource"),
                    row.text("job"),
                    row.text("product"),
                    row.integer("step"),
                    row.text("machine"),
                    row.number("amount", BigDecimal.ONE),
                    Objects.requireNonNullElse(use, Need.Use.MOUNTED)));
        }
    }

    /**
     * Whether the row's only time is a duration for a product, which the setting productTimes may give to each piece.
     */
    static boolean hasProductTimeAlone(Row row) {
        return !row.has("job") && row.has("duration") && !row.has("unitTime") && !row.has("rate");
    }

    private RouteStep step(Row row) {
        BigDecimal whole = row.number("duration", BigDecimal.ZERO);
        BigDecimal each = ParallelTables.unitTime(row);
        if (each == null && row.number("rate", BigDecimal.ONE).signum() == 0) {
            row.fault("rate", "at a rate of 0 the step would never end. Give its rate, or remove the row.");
        }
        boolean perPiece = hasProductTimeAlone(row)
                && "perPiece".equalsIgnoreCase(tables.settings().text("productTimes"));
        return new RouteStep(
                row.text("job"),
                row.text("product"),
                Objects.requireNonNullElse(row.integer("step"), 0),
                row.name("machine"),
                perPiece ? BigDecimal.ZERO : whole,
                perPiece ? whole : Objects.requireNonNullElse(each, BigDecimal.ZERO),
                waiting(row));
    }

    private List<Row> openRows(Columns table, String... jobColumns) {
        List<Row> rows = tables.rows(table).stream()
                .filter(row -> Stream.of(jobColumns).noneMatch(column -> jobs.isLeftOut(row.name(column))))
                .toList();
        rows.forEach(row -> tables.became(table.table(), row));
        return rows;
    }

    private long waiting(Row row) {
        return ParallelTables.ticks(row.number("wait", BigDecimal.ZERO), problem.timeline());
    }
}
