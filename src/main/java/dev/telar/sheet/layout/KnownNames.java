package dev.telar.sheet.layout;

import dev.telar.sheet.grid.Grid;
import dev.telar.sheet.text.Heading;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Columns;
import dev.telar.table.Schema;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** The ids and attribute values of the tables read so far. They are used to recognise the labels of later sheets. */
public final class KnownNames {

    private static final String RESOURCE = "resource";

    private final Map<String, Set<String>> ids = new HashMap<>();
    private final Set<String> products = new HashSet<>();

    /** By the header of a planner's own column. */
    private final Map<String, Set<String>> attributes = new LinkedHashMap<>();

    /** By the folded name of a group, its machines. */
    private final Map<String, List<String>> groups = new HashMap<>();

    /** By folded name, whichever table names them. */
    private final Map<String, String> resources = new HashMap<>();

    /** The headers under which orders and products name their resource. */
    private final Set<String> resourceHeaders = new HashSet<>();

    /** The texts that occur near the top of more than one sheet, which are likely to be ids. */
    private final Set<String> shared = new HashSet<>();

    public KnownNames(List<Grid> grids) {
        Set<String> seen = new HashSet<>();
        for (Grid grid : grids) {
            grid.top().stream()
                    .flatMap(Grid.Line::texts)
                    .distinct()
                    .filter(text -> !seen.add(text))
                    .forEach(shared::add);
        }
    }

    /** Names that differ only in case, spacing or the encoding of their accents fold to the same text. */
    public static String fold(String name) {
        String lower = Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
        return lower.contains("  ") || lower.indexOf('\u00A0') >= 0 ? lower.replaceAll("\\h+", " ") : lower;
    }

    public void learn(String table, List<RawRow> rows) {
        for (RawRow row : rows) {
            for (RawRow.Field field : row.fields()) {
                learnShared(table, row, field);
                Set<String> names = switch (field.column()) {
                    case "id" -> ids.computeIfAbsent(table, unseen -> new HashSet<>());
                    case "product", "initialProduct" -> products;
                    case RESOURCE ->
                        row.has("id") ? attributes.computeIfAbsent(RESOURCE, unseen -> new HashSet<>()) : null;
                    case Columns.DETAILS ->
                        table.equals("shifts")
                                ? null
                                : attributes.computeIfAbsent(field.heading().text(), unseen -> new HashSet<>());
                    default -> null;
                };
                if (names != null) {
                    names.add(fold(field.text()));
                }
            }
        }
    }

    private void learnShared(String table, RawRow row, RawRow.Field field) {
        if (field.column().equals("group")) {
            List<String> members = groups.computeIfAbsent(fold(field.text()), unseen -> new ArrayList<>());
            row.field("id")
                    .map(RawRow.Field::text)
                    .filter(id -> !members.contains(id))
                    .ifPresent(members::add);
        } else if (field.column().equals(table.equals("resources") ? "id" : RESOURCE)) {
            resources.putIfAbsent(fold(field.text()), field.text());
            if (row.has("id") && field.column().equals(RESOURCE)) {
                resourceHeaders.add(field.heading().text());
            }
        }
    }

    boolean isShared(String text) {
        return shared.contains(text);
    }

    public boolean has(String table) {
        return ids.containsKey(table);
    }

    public boolean isIn(String table, String name) {
        return ids.getOrDefault(table, Set.of()).contains(fold(name));
    }

    public boolean isMachine(String name) {
        return isIn(Schema.MACHINES, name);
    }

    public boolean isMachineOrGroup(String name) {
        return isMachine(name) || groups.containsKey(fold(name));
    }

    /** The machines of a group; none if there is no such group. */
    public List<String> members(String group) {
        return groups.getOrDefault(fold(group), List.of());
    }

    /** Whether these are two machines of one group. */
    boolean shareGroup(String one, String other) {
        return !one.equals(other)
                && groups.values().stream().anyMatch(members -> members.contains(one) && members.contains(other));
    }

    boolean hasResources() {
        return !resources.isEmpty();
    }

    public boolean isResource(String name) {
        return resources.containsKey(fold(name));
    }

    /** The resource that a part of a sheet's name means, in the singular or the plural. */
    Optional<String> resource(String name) {
        String folded = fold(name);
        return Stream.of(folded, folded + "s", folded + "es", folded.replaceFirst("s$", ""))
                .flatMap(each -> Stream.ofNullable(resources.get(each)))
                .findFirst();
    }

    public boolean isProduct(String name) {
        return products.contains(fold(name)) || isIn("products", name);
    }

    /** Whether it is the id of anything, or the star that stands for any product. */
    public boolean isId(String name) {
        String folded = fold(name);
        return name.equals("*")
                || products.contains(folded)
                || ids.values().stream().anyMatch(some -> some.contains(folded));
    }

    boolean isAttributeValue(String name) {
        String folded = fold(name);
        return attributes.values().stream().anyMatch(values -> values.contains(folded));
    }

    /** The header of the planner's own column that a text names, with or without its unit. */
    public Optional<String> attribute(String text) {
        String key = Vocabulary.key(text);
        return Optional.of(text)
                .filter(attributes::containsKey)
                .or(() -> attributes.keySet().stream()
                        .filter(header -> Mapping.isSame(header, text)
                                || (!key.isEmpty()
                                        && String.join("", Heading.of(header).wordsWithoutNote())
                                                .equals(key)))
                        .findFirst())
                .or(() -> Optional.of(RESOURCE)
                        .filter(resource -> resourceHeaders.stream()
                                .anyMatch(header ->
                                        Mapping.isSame(header, text) || Vocabulary.names(text, "jobs", resource))));
    }

    /** The planner's own column that holds most of these labels, unless as many are products or jobs. */
    Optional<String> attributeOf(Set<String> labels) {
        long products = labels.stream()
                .filter(label -> isProduct(label) || isIn("jobs", label))
                .count();
        ToLongFunction<String> held = header -> labels.stream()
                .map(KnownNames::fold)
                .filter(attributes.getOrDefault(header, Set.of())::contains)
                .count();
        return attributes.keySet().stream()
                .max(Comparator.comparingLong(held))
                .filter(header -> held.applyAsLong(header) > products);
    }
}
