package dev.telar.type;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.telar.model.Names;
import dev.telar.model.Reading;
import dev.telar.model.Unit;
import dev.telar.report.ReadingReport;
import dev.telar.report.Workload;
import dev.telar.table.format.JsonOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code telar inspect} says of a file.
 *
 * @param type null if the file has faults
 * @param workload null if it has faults, or its type has no machines
 */
@JsonPropertyOrder({"type", "reading", "faults", "workload"})
public record Inspection(
        @JsonUnwrapped Reading reading,
        @Nullable String type,
        @Nullable Workload workload,
        List<String> faults) {

    /** A Jackson mix-in, since the model may not carry annotations: an enum is written as its key. */
    private interface AsKey {
        @JsonValue
        String key();
    }

    /** A mix-in that leaves out empty texts, except the name of a sheet. */
    @JsonInclude(Include.NON_EMPTY)
    @SuppressWarnings("UnusedMethod") // Jackson reads the annotation.
    private interface WithoutEmptyTexts {
        @JsonInclude
        String sheet();
    }

    public String text() {
        return Names.printable(reading.file())
                + (type == null ? ", as far as it could be read" : ", read as a " + type + " problem") + "\n\n"
                + new ReadingReport(reading).text()
                + (workload == null ? "" : "\nWork and capacity\n" + workload.text());
    }

    /** The JSON's keys are the components of this record and of the records in it. Nulls are left out. */
    public void writeJson(Writer out) throws IOException {
        ObjectMapper mapper = new ObjectMapper()
                .setDefaultPropertyInclusion(Include.NON_NULL)
                .addMixIn(Unit.class, AsKey.class)
                .addMixIn(Reading.Basis.class, AsKey.class)
                .addMixIn(Reading.Convention.class, WithoutEmptyTexts.class)
                .addMixIn(Reading.Unused.class, WithoutEmptyTexts.class);
        ObjectNode json =
                mapper.valueToTree(new Inspection(reading, type, workload == null ? null : workload.rounded(), faults));
        // A column's unit is written as two keys of the column, and not as a nested convention.
        for (JsonNode column : json.path("tables").findParents("unit")) {
            JsonNode unit = column.get("unit");
            ((ObjectNode) column).setAll(Map.of("unit", unit.get("meaning"), "basis", unit.get("basis")));
        }
        JsonOutput.write(mapper.convertValue(json, Map.class), out);
    }
}
