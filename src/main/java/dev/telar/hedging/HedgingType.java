package dev.telar.hedging;

import dev.telar.hedging.io.HedgingReport;
import dev.telar.hedging.io.HedgingTables;
import dev.telar.hedging.io.PriorityTable;
import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.solver.HedgingModel;
import dev.telar.model.Change;
import dev.telar.table.Tables;
import dev.telar.type.PlanTable;
import dev.telar.type.ProblemType;
import dev.telar.type.Replan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Joins the parts of the {@code hedging} problem type. Internal. */
public final class HedgingType extends ProblemType<HedgingProblem, HedgingPlan> {

    public HedgingType() {
        super(
                HedgingTables.SCHEMA,
                HedgingModel.DOMAIN,
                HedgingProblem.class,
                HedgingPlan.class,
                HedgingTables::read,
                HedgingModel::new,
                HedgingReport::new,
                new PlanTable<>(
                        PriorityTable.ORDER,
                        PriorityTable::readFigured,
                        PriorityTable::readOrder,
                        PriorityTable::rows));
    }

    @Override
    public Map<String, ?> planExtras(HedgingPlan plan) {
        return Map.of("optimalUnderRule", plan.optimalUnderRule());
    }

    @Override
    public Replan<HedgingPlan> replan(HedgingProblem problem, Tables tables, @Nullable String freezeUntil) {
        refuseFreezing(freezeUntil);
        List<String> before = PriorityTable.readOrder(problem, tables).order().stream()
                .distinct()
                .toList();
        return new Replan<>(() -> new HedgingModel(problem, before), plan -> Change.between(before, plan.order()));
    }
}
