package dev.telar.benchmark.store;

import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.model.ReadOptions;
import dev.telar.sheet.LoneTable;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Kind;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The best known objectives of some problems, by the names of their files. */
public final class References {

    public static final References NONE = new References(Map.of());

    private static final Columns COLUMNS =
            Columns.of("reference", "file", "value").holding(Kind.NUMBER, "value");

    private final Map<String, BigDecimal> values;

    private References(Map<String, BigDecimal> values) {
        this.values = values;
    }

    public static References read(Path file, ReadOptions options) {
        Faults faults = new Faults(options.warnings());
        Tables tables = new Tables(LoneTable.read(file, COLUMNS, options.settings(), faults), Map.of(), faults);
        Map<String, BigDecimal> values = new HashMap<>();
        for (Row row : tables.rows(COLUMNS)) {
            if (values.put(row.name("file"), row.figure("value")) != null) {
                row.fault("file", Names.quote(row.name("file")) + " has a value already. Keep one.");
            }
        }
        faults.throwIfAny();
        if (values.isEmpty()) {
            throw new BadInputException(file + ": it has no row under its header. Give each problem's file and value.");
        }
        return new References(values);
    }

    /** Whether a file is a table of best known values, and so must not be read as a problem. */
    public static boolean isIn(Path file) {
        try {
            read(file, ReadOptions.defaults());
            return true;
        } catch (BadInputException e) {
            return false;
        }
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    public Optional<BigDecimal> of(Trial trial) {
        return Stream.of(trial.problem(), trial.alias())
                .filter(values::containsKey)
                .findFirst()
                .map(values::get);
    }
}
