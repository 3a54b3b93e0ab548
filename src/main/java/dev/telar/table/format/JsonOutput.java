package dev.telar.table.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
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
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes JSON with each row of a table on a line of its own, so that files are easy to read and to compare. */
public final class JsonOutput {

    private static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withArrayEmptySeparator("");

    private JsonOutput() {}

    /** The settings that every problem file opens with, in a map that keeps the order of what is added. */
    public static Map<String, Object> problem(String type, String name) {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", Tables.FORMAT_VERSION);
        document.put("type", type);
        document.put("name", name);
        return document;
    }

    /** The same for a problem that has been read, with its unit and its objective. */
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

    /** A value is text, a number, a truth value, a list of those, a {@link OutputTable} or another such map. */
    public static void write(Map<String, ?> document, Writer out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            json.setPrettyPrinter(new DefaultPrettyPrinter(SEPARATORS)
                    .withObjectIndenter(indenter)
                    .withArrayIndenter(indenter));
            value(document, json);
            json.writeRaw('\n');
        }
    }

    private static void value(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null) {
            json.writeNull();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                value(entry.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof OutputTable sheet) {
            json.writeStartArray();
            for (List<@Nullable Object> row : sheet.rows()) {
                json.writeRawValue(line(line -> row(sheet.header(), row, line)));
            }
            json.writeEndArray();
        } else if (value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map) {
            json.writeStartArray();
            for (Object item : items) {
                value(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof List<?> items) {
            json.writeRawValue(line(line -> {
                line.writeStartArray();
                for (Object item : items) {
                    value(item, line);
                }
                line.writeEndArray();
            }));
        } else if (value instanceof Number) {
            json.writeNumber(OutputTable.spell(value));
        } else if (value instanceof Boolean truth) {
            json.writeBoolean(truth);
        } else {
            json.writeString(value.toString());
        }
    }

    private static void row(List<String> header, List<@Nullable Object> row, JsonGenerator json) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < header.size(); i++) {
            Object cell = row.get(i);
            if (cell != null) {
                json.writeFieldName(header.get(i));
                value(cell, json);
            }
        }
        json.writeEndObject();
    }

    /** Something that writes one JSON value. */
    private interface Part {
        void writeTo(JsonGenerator json) throws IOException;
    }

    private static String line(Part part) throws IOException {
        StringWriter line = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(line)) {
            Separators spaced = SEPARATORS
                    .withObjectEntrySpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER);
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter(spaced).withObjectIndenter(null).withArrayIndenter(null));
            part.writeTo(json);
        }
        return line.toString();
    }
}
