package dev.telar.flowshop;

import dev.telar.flowshop.io.FlowShopSummary;
import dev.telar.flowshop.io.FlowShopTables;
import dev.telar.flowshop.io.MatrixLayouts;
import dev.telar.flowshop.io.OperationTable;
import dev.telar.flowshop.model.FlowShopPlan;
import dev.telar.flowshop.model.FlowShopProblem;
import dev.telar.flowshop.solver.FlowShopFront;
import dev.telar.flowshop.solver.FlowShopModel;
import dev.telar.model.Result;
import dev.telar.report.Summary;
import dev.telar.solver.FrontModel;
import dev.telar.solver.SolverModel;
import dev.telar.table.Columns;
import dev.telar.table.Sheet;
import dev.telar.table.Tables;
import dev.telar.table.TextFile;
import dev.telar.type.ProblemType;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Joins the parts of the {@code flowshop} problem type. Internal. */
public final class FlowShopType extends ProblemType<FlowShopProblem, FlowShopPlan> {

    public FlowShopType() {
        super(FlowShopModel.DOMAIN, FlowShopProblem.class, FlowShopPlan.class);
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
    public Sheet planRows(FlowShopPlan plan) {
        return OperationTable.rows(plan);
    }

    @Override
    public Map<String, ?> planExtras(FlowShopPlan plan) {
        return Map.of(OperationTable.SEQUENCE, plan.sequence());
    }

    @Override
    public Summary summary(FlowShopPlan plan, Result result) {
        return FlowShopSummary.of(plan, result);
    }

    @Override
    public SolverModel<?> model(FlowShopProblem problem) {
        return new FlowShopModel(problem);
    }
}
