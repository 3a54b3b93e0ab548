package dev.telar.molds.io;

import dev.telar.molds.model.Batch;
import dev.telar.molds.model.MoldsPlan;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.OutputTable;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import java.math.BigDecimal;
import java.util.List;

/** A molds plan as its tables of runs and shortfalls. */
public final class RunTable {

    /** The columns needed to compute a plan's times again. */
    public static final Columns ORDER = Columns.of("runs", "machine", "mold", "piece", "quantity")
            .optional("start", "end")
            .holding(Kind.NUMBER, "quantity");

    private static final Columns TIMED = ORDER.allRequired();

    private RunTable() {}

    public static OutputTable rows(MoldsPlan plan) {
        OutputTable sheet = new OutputTable(ORDER.holding(Kind.NUMBER, "start", "end"));
        plan.runs()
                .forEach(run ->
                        sheet.add(run.machine(), run.mold(), run.piece(), run.quantity(), run.start(), run.end()));
        return sheet;
    }

    public static OutputTable shortfalls(MoldsPlan plan) {
        OutputTable sheet = new OutputTable(Columns.of("shortfalls", "piece", "quantity"));
        plan.shortfalls().forEach(sheet::add);
        return sheet;
    }

    public static MoldsPlan readTimed(MoldsProblem problem, Tables tables) {
        List<Batch> runs = tables.requiredRows(TIMED).stream()
                .map(row -> run(row, row.number("start", BigDecimal.ZERO), row.number("end", BigDecimal.ZERO)))
                .toList();
        return new MoldsPlan(problem, runs);
    }

    public static MoldsPlan readOrder(MoldsProblem problem, Tables tables) {
        List<Batch> runs = tables.requiredRows(ORDER).stream()
                .map(row -> run(row, BigDecimal.ZERO, BigDecimal.ZERO))
                .toList();
        return MoldsPlan.earliest(problem, runs);
    }

    private static Batch run(Row row, BigDecimal start, BigDecimal end) {
        BigDecimal quantity = row.number("quantity", BigDecimal.ZERO);
        return new Batch(row.name("machine"), row.name("mold"), row.name("piece"), quantity, start, end);
    }
}
