package dev.telar.flowshop;

import dev.telar.flowshop.io.EarlierSequence;
import dev.telar.flowshop.io.FlowShopReport;
import dev.telar.flowshop.io.FlowShopTables;
import dev.telar.flowshop.io.MatrixLayouts;
import dev.telar.flowshop.io.OperationTable;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.solver.FlowShopFront;
import dev.telar.flowshop.solver.FlowShopModel;
import dev.telar.model.Result;
import dev.telar.report.Report;
import dev.telar.report.Workload;
import dev.telar.solver.FrontModel;
import dev.telar.solver.SolverModel;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.type.ProblemType;
import dev.telar.type.Replan;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the parts of the {@code flowshop} problem type. Internal. */
public final class FlowShopType extends ProblemType<FlowShopProblem, FlowShopPlan> {

    public FlowShopType() {
        super(FlowShopTables.SCHEMA, FlowShopModel.DOMAIN, FlowShopProblem.class, FlowShopPlan.class);
    }

    @Override
    public FlowShopProblem read(Tables tables) {
        return FlowShopTables.read(tables);
    }

    @Override
    public List<Supplier<FlowShopProblem>> readLayout(TextFile file, Tables settings) {
        return MatrixLayouts.read(file, settings);
    }

    @Override
    public Optional<FrontModel<?>> front(FlowShopProblem problem, List<String> terms) {
        return Optional.of(new FlowShopFront(problem, terms));
    }

    @Override
    public Columns planColumns() {
        return OperationTable.ORDER;
    }

    @Override
    public FlowShopPlan readPlan(FlowShopProblem problem, Tables tables) {
        return OperationTable.readTimed(problem, tables);
    }

    @Override
    public FlowShopPlan readOrder(FlowShopProblem problem, Tables tables) {
        return OperationTable.readOrder(problem, tables);
    }

    @Override
    public OutputTable planRows(FlowShopPlan plan) {
        return OperationTable.rows(plan);
    }

    @Override
    public Map<String, ?> planExtras(FlowShopPlan plan) {
        return Map.of(OperationTable.SEQUENCE, plan.sequence());
    }

    @Override
    public Report report(FlowShopPlan plan, Result result) {
        return new FlowShopReport(plan, result);
    }

    @Override
    public Columns earlierColumns(boolean freezing) {
        return freezing ? OperationTable.ORDER.holding(Kind.NUMBER, "start") : OperationTable.ORDER;
    }

    @Override
    public Replan<FlowShopPlan> replan(FlowShopProblem problem, Tables tables, @Nullable String freezeUntil) {
        EarlierSequence earlier = new EarlierSequence(problem, tables, freezeUntil);
        return new Replan<>(() -> new FlowShopModel(problem, earlier.frozen(), earlier.kept()), earlier::changes);
    }

    @Override
    public Map<String, Object> layoutDocument(FlowShopProblem problem) {
        return FlowShopTables.document(problem);
    }

    @Override
    public SolverModel<?> model(FlowShopProblem problem) {
        return new FlowShopModel(problem);
    }

    @Override
    public Optional<Workload> workload(FlowShopProblem problem) {
        List<Workload.Machine> machines = IntStream.range(0, problem.machines().size())
                .mapToObj(k -> new Workload.Machine(
                        problem.machines().get(k),
                        null,
                        null,
                        problem.timeline()
                                .units(IntStream.range(0, problem.jobs().size())
                                        .mapToLong(job -> problem.ticks(job, k))
                                        .sum())))
                .toList();
        BigDecimal work = machines.stream()
                .flatMap(machine -> Stream.ofNullable(machine.work()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return Optional.of(new Workload(problem.timeline().unit(), machines, work, null, ""));
    }
}
