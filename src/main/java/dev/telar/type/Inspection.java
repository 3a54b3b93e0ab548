package dev.telar.type;

import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.report.ReadingReport;
import dev.telar.report.Workload;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code telar inspect} says of a file.
 *
 * @param type null if the file has faults
 * @param workload null if it has faults, or its type has no machines
 */
public record Inspection(
        Reading reading, @Nullable String type, @Nullable Workload workload, List<String> faults) {

    public String text() {
        return Names.printable(reading.file())
                + (type == null ? ", as far as it could be read" : ", read as a " + type + " problem") + "\n\n"
                + new ReadingReport(reading).text()
                + (workload == null ? "" : "\nWork and capacity\n" + workload.text());
    }

    public void writeJson(Writer out) throws IOException {
        Map<String, Object> document = new LinkedHashMap<>();
        if (type != null) {
            document.put("type", type);
        }
        document.putAll(new ReadingReport(reading).document());
        document.put("faults", faults);
        if (workload != null) {
            document.put("workload", workload.document());
        }
        JsonOutput.write(document, out);
    }
}
