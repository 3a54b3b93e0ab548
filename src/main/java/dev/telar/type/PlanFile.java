package dev.telar.type;

import dev.telar.model.Names;
import dev.telar.model.ReadOptions;
import dev.telar.sheet.PlanSheets;
import dev.telar.sheet.grid.Book;
import dev.telar.table.Columns;
import dev.telar.table.Faults;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** A plan that is to be read: JSON, or the rows of a CSV file or a workbook. */
record PlanFile(Tables tables, boolean isJson) {

    /** Reads a plan file. {@code columns} describes the table to look for if the file is a CSV file or a workbook. */
    static PlanFile read(Path path, String type, Columns columns, ReadOptions options) {
        Faults faults = new Faults(options.warnings());
        Optional<Book> workbook = Files.isDirectory(path) ? Optional.empty() : Book.open(path, options.warnings());
        TextFile text = workbook.isPresent() ? new TextFile("", "") : TextFile.read(path, options.warnings());
        if (!Book.isJson(text)) {
            Book book = workbook.orElseGet(() -> Book.ofCsv(text));
            return new PlanFile(
                    new Tables(PlanSheets.read(book, columns, options.settings(), faults), Map.of(), faults), false);
        }
        Tables tables = new Tables(JsonInput.read(text), Map.of(), faults);
        tables.requireKnownVersion();
        String stated = tables.settings().text("type");
        if (stated != null && !stated.equals(type)) {
            String mismatch = "this plan is " + Names.quote(stated) + " and the problem is " + type;
            tables.settings().fault("type", mismatch + ". Check the two files.");
        }
        faults.throwIfAny();
        return new PlanFile(tables, true);
    }
}
