package dev.telar.hedging.io;

import dev.telar.hedging.model.HedgingPlan;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Priority;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import java.util.List;

/** A hedging plan as its table of priorities. */
public final class PriorityTable {

    /** The columns of a plan whose hedging points and costs are to be computed again. */
    public static final Columns ORDER = Columns.of("priorities", "part").optional("hedgingPoint", "cost");

    private static final Columns FIGURED = ORDER.allRequired();

    private PriorityTable() {}

    public static OutputTable rows(HedgingPlan plan) {
        OutputTable sheet = new OutputTable(ORDER.holding(Kind.NUMBER, "hedgingPoint", "cost"));
        plan.priorities().forEach(priority -> sheet.add(priority.part(), priority.hedgingPoint(), priority.cost()));
        return sheet;
    }

    public static HedgingPlan readFigured(HedgingProblem problem, Tables tables) {
        List<Priority> priorities = tables.requiredRows(FIGURED).stream()
                .map(row -> new Priority(row.name("part"), row.figure("hedgingPoint"), row.figure("cost")))
                .toList();
        return new HedgingPlan(problem, priorities, false);
    }

    public static HedgingPlan readOrder(HedgingProblem problem, Tables tables) {
        return HedgingPlan.of(
                problem,
                tables.requiredRows(ORDER).stream().map(row -> row.name("part")).toList());
    }
}
