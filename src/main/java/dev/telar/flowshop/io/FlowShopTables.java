package dev.telar.flowshop.io;

import dev.telar.flowshop.model.Criterion;
import dev.telar.flowshop.model.FlowJob;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import dev.telar.table.Row;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import dev.telar.table.Weights;
import dev.telar.table.format.JsonOutput;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a flow shop from its settings and tables. */
public final class FlowShopTables {

    static final Columns MACHINES = Columns.of("machines", "id");
    static final Columns JOBS = Columns.of("jobs", "id", "durations").holding(Kind.ROUTE, "durations");

    public static final Schema SCHEMA = new Schema(
            FlowShopProblem.TYPE,
            Columns.settings("objective", MatrixLayouts.ROWS).holding(Kind.TERMS, "objective"),
            List.of(JOBS, MACHINES));

    private FlowShopTables() {}

    public static FlowShopProblem read(Tables tables) {
        FlowShopProblem.Builder problem = begin(tables);
        tables.requiredRows(MACHINES).forEach(row -> problem.addMachine(row.name("id")));
        tables.requiredRows(JOBS).forEach(row -> problem.add(new FlowJob(row.name("id"), row.numbers("durations"))));
        return tables.finish(problem.reading(tables.reading())::build);
    }

    public static Map<String, Object> document(FlowShopProblem problem) {
        OutputTable machines = new OutputTable(MACHINES);
        problem.machines().forEach(machines::add);
        OutputTable jobs = new OutputTable(JOBS);
        problem.jobs().forEach(job -> jobs.add(job.id(), job.durations()));
        Map<String, Object> document =
                JsonOutput.problem(problem, problem.timeline().unit(), problem.objective(), Criterion::key);
        Stream.of(machines, jobs).forEach(sheet -> document.put(sheet.name(), sheet));
        return document;
    }

    /** Returns a builder that holds the settings, and no machines or jobs yet. */
    static FlowShopProblem.Builder begin(Tables tables) {
        tables.expect(SCHEMA);
        Row settings = tables.settings();
        FlowShopProblem.Builder problem =
                FlowShopProblem.builder(Times.unit(settings)).name(settings.text("name"));
        Map<Criterion, BigDecimal> weights =
                Weights.read(settings, "objective", List.of(Criterion.values()), Criterion::key);
        return weights == null ? problem : problem.objective(weights);
    }
}
