package dev.telar.hedging;

import dev.telar.hedging.io.HedgingSummary;
import dev.telar.hedging.io.HedgingTables;
import dev.telar.hedging.io.PriorityTable;
import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.solver.HedgingModel;
import dev.telar.model.Result;
import dev.telar.report.Summary;
import dev.telar.solver.SolverModel;
import dev.telar.table.Columns;
import dev.telar.table.Sheet;
import dev.telar.table.Tables;
import dev.telar.type.ProblemType;
import java.util.Map;

/** Joins the parts of the {@code hedging} problem type. Internal. */
public final class HedgingType extends ProblemType<HedgingProblem, HedgingPlan> {

    public HedgingType() {
        super(HedgingModel.DOMAIN, HedgingProblem.class, HedgingPlan.class);
    }

    @Override
    public HedgingProblem read(Tables tables) {
        return HedgingTables.read(tables);
    }

    @Override
    public Columns planColumns() {
        return PriorityTable.ORDER;
    }

    @Override
    public HedgingPlan readPlan(HedgingProblem problem, Tables tables) {
        return PriorityTable.readFigured(problem, tables);
    }

    @Override
    public HedgingPlan readOrder(HedgingProblem problem, Tables tables) {
        return PriorityTable.readOrder(problem, tables);
    }

    @Override
    public Sheet planRows(HedgingPlan plan) {
        return PriorityTable.rows(plan);
    }

    @Override
    public Map<String, ?> planExtras(HedgingPlan plan) {
        return Map.of("optimalUnderRule", plan.optimalUnderRule());
    }

    @Override
    public Summary summary(HedgingPlan plan, Result result) {
        return HedgingSummary.of(plan, result);
    }

    @Override
    public SolverModel<?> model(HedgingProblem problem) {
        return new HedgingModel(problem);
    }
}
