package dev.telar.benchmark.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonMappingException.Reference;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.telar.model.BadInputException;
import dev.telar.table.Faults;
import dev.telar.table.Place;
import dev.telar.table.Tables;
import dev.telar.table.file.OutputFile;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import dev.telar.table.format.JsonOutput;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Maps the records of a store to and from their JSON files. */
final class StoredJson {

    /** Every component of a record must be in the file and not null. Other keys are ignored. */
    private static final JsonMapper MAPPER = JsonMapper.builder()
            .defaultSetterInfo(JsonSetter.Value.forValueNulls(Nulls.FAIL, Nulls.FAIL))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .build();

    private StoredJson() {}

    static <T> T read(Path file, Class<T> type) {
        TextFile json = TextFile.read(file, warning -> {});
        // Broken JSON and a newer format are refused in the same words as in any other file.
        new Tables(JsonInput.read(json), Map.of(), new Faults(warning -> {})).requireKnownVersion();
        try {
            return MAPPER.readValue(json.text(), type);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 0 : e.getLocation().getLineNr();
            throw new BadInputException(new Place(json.name(), line) + ": " + keyAtFault(e)
                    + " is not as telar benchmark wrote it. Delete the file, and run the benchmark again.");
        }
    }

    /** Writes one JSON object: the format's version, and then the components of each record. */
    static void write(Path file, Record... parts) {
        Map<Object, Object> document = new LinkedHashMap<>(Map.of("formatVersion", Tables.FORMAT_VERSION));
        for (Record part : parts) {
            Map<?, ?> components = MAPPER.convertValue(part, Map.class);
            document.putAll(components);
        }
        OutputFile.write(file, out -> JsonOutput.write(document, out));
    }

    private static String keyAtFault(JsonProcessingException failure) {
        List<Reference> path = failure instanceof JsonMappingException mapping ? mapping.getPath() : List.of();
        return path.stream()
                .map(Reference::getFieldName)
                .filter(Objects::nonNull)
                .reduce("this", (outer, inner) -> inner);
    }
}
