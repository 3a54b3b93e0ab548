package dev.telar.molds.io;

import dev.telar.molds.model.Fit;
import dev.telar.molds.model.Machine;
import dev.telar.molds.model.Mold;
import dev.telar.molds.model.MoldsProblem;
import dev.telar.molds.model.Piece;
import dev.telar.molds.model.Rate;
import dev.telar.table.Columns;
import dev.telar.table.Kind;
import dev.telar.table.Row;
import dev.telar.table.Schema;
import dev.telar.table.Tables;
import dev.telar.table.Times;
import dev.telar.table.Weights;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** Reads a molds problem from its settings and tables. */
public final class MoldsTables {

    static final Columns PIECES =
            Columns.of("pieces", "id", "demand").optional("weight").holding(Kind.NUMBER, "demand", "weight");
    static final Columns MOLDS = Columns.of("molds", "id").optional("setup").holding(Kind.DURATION, "setup");
    static final Columns MACHINES = Columns.of("machines", "id", "available").holding(Kind.DURATION, "available");
    static final Columns RATES = Columns.of("rates", "piece", "mold", "rate")
            .optional("setup")
            .holding(Kind.RATE, "rate")
            .holding(Kind.DURATION, "setup")
            .orMatrix("piece", "mold", "molds", "rate");
    static final Columns FITS = Columns.of("fits", "mold", "machine").orMatrix("mold", "machine", "machines", "");

    public static final Schema SCHEMA =
            new Schema(MoldsProblem.TYPE, Columns.settings(), List.of(PIECES, MOLDS, MACHINES, RATES, FITS));

    private MoldsTables() {}

    public static MoldsProblem read(Tables tables) {
        tables.expect(SCHEMA);
        MoldsProblem.Builder problem = MoldsProblem.builder(Times.unit(tables.settings()))
                .name(tables.settings().text("name"));
        for (Row row : tables.requiredRows(PIECES)) {
            BigDecimal weight = Objects.requireNonNullElse(row.parsed("weight", Weights::parse), BigDecimal.ONE);
            problem.add(new Piece(row.name("id"), row.number("demand", BigDecimal.ZERO), weight));
        }
        for (Row row : tables.requiredRows(MOLDS)) {
            problem.add(new Mold(row.name("id"), row.number("setup", BigDecimal.ZERO)));
        }
        for (Row row : tables.requiredRows(MACHINES)) {
            problem.add(new Machine(row.name("id"), row.number("available", BigDecimal.ZERO)));
        }
        for (Row row : tables.requiredRows(RATES)) {
            BigDecimal rate = row.number("rate", BigDecimal.ONE);
            problem.add(new Rate(row.name("piece"), row.name("mold"), rate, row.number("setup", BigDecimal.ZERO)));
        }
        for (Row row : tables.rows(FITS)) {
            problem.add(new Fit(row.name("mold"), row.name("machine")));
        }
        return tables.finish(problem.reading(tables.reading())::build);
    }
}
