package dev.telar.table.format;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.telar.table.OutputTable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Writes a table as CSV that a spreadsheet opens as typed. */
public final class CsvOutput {

    private CsvOutput() {}

    public static void write(OutputTable sheet, Writer out) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().build(text)) {
            csv.writeRecord(sheet.header().stream().map(CsvFormulaGuard::guard).toList());
            sheet.rows()
                    .forEach(row ->
                            csv.writeRecord(row.stream().map(CsvOutput::field).toList()));
        }
        if (!StandardCharsets.US_ASCII.newEncoder().canEncode(text.getBuffer())) {
            // Without a byte-order mark Excel takes UTF-8 for its local code page.
            out.write('\uFEFF');
        }
        out.write(text.toString());
    }

    private static String field(@Nullable Object value) {
        if (value == null) {
            return "";
        }
        return value instanceof String text ? CsvFormulaGuard.guard(text) : OutputTable.spell(value);
    }
}
