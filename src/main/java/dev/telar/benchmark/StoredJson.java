package dev.telar.benchmark;

import dev.telar.model.BadInputException;
import dev.telar.table.Cell;
import dev.telar.table.Faults;
import dev.telar.table.Tables;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A JSON object that a benchmark wrote. Whatever is wrong with it, the remedy is the same. */
record StoredJson(Cell.Entries object) {

    static Map<String, Object> document() {
        return new LinkedHashMap<>(Map.of("formatVersion", Tables.FORMAT_VERSION));
    }

    static StoredJson read(Path file) {
        Cell.Entries root = JsonInput.read(TextFile.read(file, warning -> {}));
        new Tables(root, Map.of(), new Faults(warning -> {})).requireKnownVersion();
        return new StoredJson(root);
    }

    String text(String key) {
        return text(object.entries().get(key), key);
    }

    long whole(String key) {
        return parsed(key, Long::parseLong);
    }

    <T> T parsed(String key, Function<String, T> parser) {
        try {
            return parser.apply(text(key));
        } catch (IllegalArgumentException e) {
            throw damaged(key);
        }
    }

    List<String> texts(String key) {
        return items(key).stream().map(cell -> text(cell, key)).toList();
    }

    List<StoredJson> rows(String key) {
        return items(key).stream().map(cell -> inner(cell, key)).toList();
    }

    StoredJson inner(String key) {
        return inner(object.entries().get(key), key);
    }

    private StoredJson inner(@Nullable Cell cell, String key) {
        if (cell instanceof Cell.Entries entries) {
            return new StoredJson(entries);
        }
        throw damaged(key);
    }

    private List<Cell> items(String key) {
        if (object.entries().get(key) instanceof Cell.Items list) {
            return list.items();
        }
        throw damaged(key);
    }

    private String text(@Nullable Cell cell, String key) {
        if (cell instanceof Cell.Scalar scalar) {
            return scalar.text();
        }
        throw damaged(key);
    }

    private BadInputException damaged(String key) {
        return new BadInputException(object.place() + ": " + key
                + " is not as telar benchmark wrote it. Delete the file, and run the benchmark again.");
    }
}
