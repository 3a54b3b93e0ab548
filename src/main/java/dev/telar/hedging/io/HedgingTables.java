package dev.telar.hedging.io;

import dev.telar.hedging.model.FailingMachine;
import dev.telar.hedging.model.HedgingProblem;
import dev.telar.hedging.model.Part;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Row;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import java.math.BigDecimal;
import java.util.List;

/** Reads a hedging problem from its settings and its table. */
public final class HedgingTables {

    static final Columns PARTS = Columns.of("parts", "id", "demand", "cost")
            .holding(Kind.RATE, "demand")
            .holding(Kind.NUMBER, "cost");

    public static final Schema SCHEMA = new Schema(
            HedgingProblem.TYPE,
            Columns.settings("capacity", "meanTimeToFailure", "meanTimeToRepair")
                    .holding(Kind.RATE, "capacity")
                    .holding(Kind.DURATION, "meanTimeToFailure", "meanTimeToRepair"),
            List.of(PARTS));

    private HedgingTables() {}

    public static HedgingProblem read(Tables tables) {
        tables.expect(SCHEMA);
        Row settings = tables.settings();
        FailingMachine machine = new FailingMachine(
                required(settings, "capacity", "how many parts the machine makes in each unit of time while it is up"),
                required(settings, "meanTimeToFailure", "how long the machine stays up on average"),
                required(settings, "meanTimeToRepair", "how long a repair takes on average"));
        HedgingProblem.Builder problem =
                HedgingProblem.builder(Times.unit(settings), machine).name(settings.text("name"));
        for (Row row : tables.requiredRows(PARTS)) {
            problem.add(new Part(
                    row.name("id"), row.number("demand", BigDecimal.ZERO), row.number("cost", BigDecimal.ZERO)));
        }
        return tables.finish(problem.reading(tables.reading())::build);
    }

    private static BigDecimal required(Row settings, String key, String meaning) {
        if (!settings.has(key)) {
            settings.fault(
                    key, "the value is missing. Say " + meaning + ", in the settings or with --set " + key + "=N.");
        }
        return settings.number(key, BigDecimal.ONE);
    }
}
