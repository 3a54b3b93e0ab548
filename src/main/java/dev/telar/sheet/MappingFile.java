package dev.telar.sheet;

import dev.telar.model.ReadOptions;
import dev.telar.model.Reading;
import dev.telar.table.Cell;
import dev.telar.table.Faults;
import dev.telar.table.Flags;
import dev.telar.table.Row;
import dev.telar.table.Tables;
import dev.telar.table.file.OutputFile;
import dev.telar.table.file.TextFile;
import dev.telar.table.format.JsonInput;
import dev.telar.table.format.JsonOutput;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Saves how one export was read, so that tomorrow's is read the same way. */
public final class MappingFile {

    /** The settings that belong to one day's plan, and not to the layout of the export. */
    private static final Set<String> DAILY = Set.of("start", "objective", "name");

    private static final List<String> KEYS = List.of("formatVersion", "machines", "map", "set");

    /** Stands for an empty value, since a blank in JSON is read as no value at all. */
    private static final String NONE = "(none)";

    private MappingFile() {}

    /**
     * Saves the read options and the header of each column of the main table. It also saves the date order and the
     * decimal mark if they were inferred from the cells, since the next export's cells may be ambiguous.
     */
    public static void write(Reading reading, String mainTable, ReadOptions options, Path file) {
        Map<String, String> map = new LinkedHashMap<>(options.mapping());
        reading.tables().stream()
                .filter(table -> table.table().equals(mainTable) && !table.matrix() && table.headerRow() > 0)
                .flatMap(table -> table.columns().stream())
                .forEach(column -> map.put(
                        (map.containsKey(column.column()) ? "" : mainTable + ".") + column.column(),
                        String.join("+", column.headers())));

        Map<String, String> set = new LinkedHashMap<>();
        reading.conventions().stream()
                .filter(each -> each.basis() == Reading.Basis.INFERRED
                        && !each.setting().isEmpty())
                .collect(Collectors.groupingBy(
                        Reading.Convention::setting,
                        TreeMap::new,
                        Collectors.mapping(Reading.Convention::value, Collectors.toSet())))
                .forEach((setting, values) ->
                        values.stream().filter(value -> values.size() == 1).forEach(value -> set.put(setting, value)));
        set.putAll(options.settings());
        set.keySet().removeAll(DAILY);
        Stream.of(map, set).forEach(pairs -> pairs.replaceAll((key, value) -> value.isEmpty() ? NONE : value));
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("formatVersion", Tables.FORMAT_VERSION);
        options.machines().ifPresent(count -> document.put("machines", count));
        document.put("map", map);
        document.put("set", set);
        OutputFile.write(file, out -> JsonOutput.write(document, out));
    }

    /** Adds a saved mapping to the options. Where the two disagree, the options win. */
    public static ReadOptions read(Path file, ReadOptions options) {
        Faults faults = new Faults(options.warnings());
        Cell.Entries root = JsonInput.read(TextFile.read(file, options.warnings()));
        Tables saved = new Tables(root, Map.of(), faults);
        saved.requireKnownVersion();
        String advice = "a mapping has only the keys " + String.join(", ", KEYS)
                + ". Write one with telar inspect --save-mapping.";
        root.entries().keySet().stream()
                .filter(key -> !KEYS.contains(key))
                .findFirst()
                .ifPresent(key -> saved.settings().fault(key, advice));
        Integer machines = saved.settings().integer("machines");
        Map<String, String> map = texts(saved.settings(), "map");
        Map<String, String> set = texts(saved.settings(), "set");
        faults.throwIfAny();
        ReadOptions merged =
                machines == null || options.machines().isPresent() ? options : options.withMachines(machines);
        for (Map.Entry<String, String> entry : map.entrySet()) {
            String key = entry.getKey();
            boolean overruled = options.mapping().containsKey(key)
                    || options.mapping().containsKey(key.substring(key.indexOf('.') + 1))
                    || (!entry.getValue().isEmpty() && options.mapping().containsValue(entry.getValue()));
            merged = overruled && !key.equals(Flags.UNUSED) ? merged : merged.withMapping(key, entry.getValue());
        }
        for (Map.Entry<String, String> entry : set.entrySet()) {
            merged = options.settings().containsKey(entry.getKey())
                    ? merged
                    : merged.withSetting(entry.getKey(), entry.getValue());
        }
        return merged;
    }

    private static Map<String, String> texts(Row saved, String key) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (saved.cell(key) instanceof Cell.Entries pairs
                && pairs.entries().values().stream().allMatch(Cell.Scalar.class::isInstance)) {
            pairs.entries()
                    .forEach((name, cell) -> texts.put(
                            name, ((Cell.Scalar) cell).text().equals(NONE) ? "" : ((Cell.Scalar) cell).text()));
        } else if (saved.has(key)) {
            saved.fault(key, "this is not a set of names and texts. Write it as {\"due\": \"Ship by\"}.");
        }
        return texts;
    }
}
