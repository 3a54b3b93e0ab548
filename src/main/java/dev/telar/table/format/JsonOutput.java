package dev.telar.table.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.core.util.Separators.Spacing;
import dev.telar.model.Problem;
import dev.telar.model.Unit;
import dev.telar.table.OutputTable;
import dev.telar.table.Tables;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes JSON with each row of a table on a line of its own, so that files are easy to read and to compare. */
public final class JsonOutput {

    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Spacing.AFTER)
            .withArrayEmptySeparator("");
    private static final Separators SPACED =
            SEPARATORS.withObjectEntrySpacing(Spacing.AFTER).withArrayValueSpacing(Spacing.AFTER);
    private static final DefaultIndenter INDENTER = new DefaultIndenter("  ", "\n");
    private static final DefaultPrettyPrinter INDENTED =
            new DefaultPrettyPrinter(SEPARATORS).withObjectIndenter(INDENTER).withArrayIndenter(INDENTER);
    private static final DefaultPrettyPrinter ONE_LINE =
            new DefaultPrettyPrinter(SPACED).withObjectIndenter(null).withArrayIndenter(null);

    private JsonOutput() {}

    /** The settings that every problem file opens with, in a map that keeps the order of what is added. */
    public static Map<String, Object> problem(String type, String name) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", Tables.FORMAT_VERSION);
        document.put("type", type);
        document.put("name", name);
        return document;
    }

    /** The opening settings of a problem that has been read, including its time unit and its objective. */
    public static <T> Map<String, Object> problem(
            Problem problem, Unit unit, Map<T, BigDecimal> weights, Function<T, String> name) {
        Map<String, Object> document = problem(problem.type(), problem.name().orElse(""));
        document.remove("name", "");
        document.put("timeUnit", unit.key());
        Map<String, Object> objective = new LinkedHashMap<>();
        weights.forEach((term, weight) -> objective.put(name.apply(term), weight));
        document.put("objective", objective);
        return document;
    }

    /** Writes a document. A value is text, a number, a boolean, a list, an {@link OutputTable} or another map. */
    public static void write(Map<?, ?> document, Writer out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out).setPrettyPrinter(INDENTED.createInstance())) {
            value(document, json, false);
            json.writeRaw('\n');
        }
    }

    /** Unless the value is already within one line, a list of maps gets a line or more for each map. */
    private static void value(@Nullable Object value, JsonGenerator json, boolean withinLine) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(entry.getValue(), json, withinLine);
            }
            json.writeEndObject();
        } else if (value instanceof OutputTable table) {
            json.writeStartArray();
            for (List<@Nullable Object> row : table.rows()) {
                json.writeRawValue(line(cellsByColumn(table.header(), row)));
            }
            json.writeEndArray();
        } else if (value instanceof List<?> items && (withinLine || isTable(items))) {
            json.writeStartArray();
            for (Object item : items) {
                if (item instanceof Map<?, ?> row && row.values().stream().noneMatch(JsonOutput::isTable)) {
                    json.writeRawValue(line(row));
                } else {
                    value(item, json, withinLine);
                }
            }
            json.writeEndArray();
        } else if (value instanceof List) {
            json.writeRawValue(line(value));
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeRawValue(OutputTable.spell(value));
        } else {
            json.writeString(Objects.toString(value, null));
        }
    }

    private static boolean isTable(@Nullable Object value) {
        return value instanceof OutputTable
                || (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map);
    }

    /** Blank cells are left out. */
    private static Map<String, Object> cellsByColumn(List<String> header, List<@Nullable Object> row) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (int i = 0; i < header.size(); i++) {
            Object cell = row.get(i);
            if (cell != null) {
                cells.put(header.get(i), cell);
            }
        }
        return cells;
    }

    private static String line(Object value) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line).setPrettyPrinter(ONE_LINE.createInstance())) {
            value(value, json, true);
        }
        return line.toString();
    }
}
