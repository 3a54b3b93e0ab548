package dev.telar.sheet.cells;

import dev.telar.model.Names;
import dev.telar.sheet.layout.Context;
import dev.telar.sheet.layout.KnownNames;
import dev.telar.sheet.layout.RawRow;
import dev.telar.sheet.text.Conventions;
import dev.telar.sheet.text.NameList;
import dev.telar.sheet.text.Vocabulary;
import dev.telar.table.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a file's sheets agree on their names: one spelling for each, and a row for each machine that a cell lists. */
public final class NameMatching {

    /** By column: the kind of thing that it names. An id names one of its own table. */
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("machine", Schema.MACHINES),
            Map.entry("group", Schema.MACHINES),
            Map.entry("job", "jobs"),
            Map.entry("before", "jobs"),
            Map.entry("after", "jobs"),
            Map.entry("piece", "pieces"),
            Map.entry("mold", "molds"),
            Map.entry("resource", "resources"),
            Map.entry("product", "products"),
            Map.entry("initialProduct", "products"));

    /** The tables whose rows hold for every machine unless they name one, and in which the model knows no groups. */
    private static final Set<String> OF_PLANT = Set.of("setups", "shifts", "breaks", "downtime");

    /** The columns in which a dash or "n/a" would otherwise be a name that the rows share. */
    private static final Set<String> OPTIONAL_NAMES = Set.of("resource", "group");

    private final Map<String, List<RawRow>> tables;
    private final Context context;

    /** By kind and folded name: the spelling that counts. */
    private final Map<List<String>, String> spellings = new HashMap<>();

    /** The case-folded names whose different spellings denote different things in this file. */
    private final Set<List<String>> distinct = new HashSet<>();

    private boolean logged;

    public NameMatching(Map<String, List<RawRow>> tables, Context context) {
        this.tables = tables;
        this.context = context;
    }

    /** Changes the rows in place, and returns the headers that setups go by. */
    public Set<String> match() {
        tables.forEach((table, rows) -> rows.forEach(row -> row.fields().removeIf(field -> saysNone(table, field))));
        tables.replaceAll((table, rows) ->
                rows.stream().flatMap(row -> perMachine(table, row)).toList());
        tables.forEach((table, rows) -> rows.forEach(row -> row.field("id").ifPresent(id -> define(table, id.text()))));
        tables.forEach(this::noteDistinct);
        // Machines may share a group whose name differs from one of theirs only in case.
        tables.getOrDefault(Schema.MACHINES, List.of())
                .forEach(row -> row.field("group")
                        .filter(group -> context.known().isMachine(group.text()))
                        .ifPresent(group -> define(Schema.MACHINES, group.text())));
        tables.forEach((table, rows) ->
                rows.forEach(row -> row.fields().replaceAll(field -> respelled(table, row, field))));
        respellLists(Schema.MACHINES, "products", context.known()::isProduct);
        respellLists("products", Schema.MACHINES, context.known()::isMachine);
        Set<String> attributes = new HashSet<>();
        Map<String, Optional<String>> headers = new HashMap<>();
        for (RawRow row : tables.getOrDefault("setups", List.of())) {
            row.rewrite(
                    "attribute",
                    field -> headers.computeIfAbsent(field.text(), context.known()::attribute)
                            .orElse(field.text()));
            row.field("attribute").ifPresent(field -> attributes.add(field.text()));
        }
        return attributes;
    }

    /** A dash in place of a mold or of a group, or among the conditions of a need, is a blank. */
    private boolean saysNone(String table, RawRow.Field field) {
        boolean optional = table.equals("needs")
                ? Set.of("job", "product").contains(field.column())
                : OPTIONAL_NAMES.contains(field.column());
        boolean asWritten = field.heading().text().equals(field.column())
                && field.text().chars().anyMatch(Character::isLetter);
        return optional
                && !asWritten
                && !context.known().isId(field.text())
                && (Vocabulary.isNothing(field.text())
                        || (table.equals("needs") && Vocabulary.means(field.text(), "all")));
    }

    /** "All" is every machine, and "L1, L2" is a row for each. Among shifts and downtime it may also be a resource. */
    private Stream<RawRow> perMachine(String table, RawRow row) {
        KnownNames known = context.known();
        RawRow.Field field = row.field("machine")
                .filter(machine -> !known.isMachine(machine.text()))
                .orElse(null);
        if (field == null) {
            return Stream.of(row);
        }
        List<RawRow.Field> others = row.fields().stream()
                .filter(other -> !other.column().equals("machine"))
                .toList();
        Function<RawRow.Field, RawRow> with = one -> new RawRow(
                row.place(),
                Stream.concat(others.stream(), Stream.of(one)).collect(Collectors.toCollection(ArrayList::new)));
        if (!known.isMachineOrGroup(field.text())) {
            if ((OF_PLANT.contains(table) || Set.of("jobs", "needs").contains(table))
                    && (Vocabulary.means(field.text(), "all") || Vocabulary.isNothing(field.text()))) {
                return Stream.of(new RawRow(row.place(), new ArrayList<>(others)));
            }
            if (Set.of("shifts", "downtime").contains(table)
                    && known.isResource(field.text())
                    && !row.has("resource")) {
                return Stream.of(
                        with.apply(new RawRow.Field("resource", field.value(), field.place(), field.heading())));
            }
        }
        List<String> names = NameList.split(field.text(), known::isMachineOrGroup);
        if (table.equals("jobs") || names.isEmpty() || !names.stream().allMatch(known::isMachineOrGroup)) {
            return Stream.of(row);
        }
        return names.stream()
                .flatMap(name -> OF_PLANT.contains(table) && !known.isMachine(name)
                        ? known.members(name).stream()
                        : Stream.of(name))
                .map(name -> with.apply(field.saying(name)));
    }

    private void define(String kind, String name) {
        List<String> key = List.of(kind, KnownNames.fold(name));
        if (!spellings.computeIfAbsent(key, unseen -> name).equals(name)) {
            distinct.add(key);
        }
    }

    /**
     * Two spellings are two products if a setup leads from one to the other, or each has its own figure on a machine.
     */
    private void noteDistinct(String table, List<RawRow> rows) {
        Map<List<String>, String> seen = new HashMap<>();
        for (RawRow row : Set.of("jobs", "routes", "needs").contains(table) ? List.<RawRow>of() : rows) {
            String product = text(row, table.equals("setups") ? "to" : "product");
            String folded = KnownNames.fold(product);
            String from = text(row, "from");
            String other = KnownNames.fold(from).equals(folded)
                    ? from
                    : seen.computeIfAbsent(List.of(folded, text(row, "machine"), from), unseen -> product);
            if (!other.equals(product)) {
                distinct.add(List.of("products", folded));
            }
        }
    }

    private RawRow.Field respelled(String table, RawRow row, RawRow.Field field) {
        boolean isEnd = table.equals("setups")
                && (field.column().equals("from") || field.column().equals("to"))
                && !row.has("attribute");
        String kind = isEnd ? "products" : KINDS.get(field.column());
        if (kind == null) {
            return field;
        }
        String name = spelling(kind, field.text());
        return name.equals(field.text()) ? field : field.saying(name);
    }

    /** In a table's cells that list names of a kind, "all" becomes a blank and each name gets its one spelling. */
    private void respellLists(String table, String kind, Predicate<String> isKnown) {
        for (RawRow row : tables.getOrDefault(table, List.of())) {
            row.rewrite(kind, field -> {
                String text = field.text();
                boolean all = !isKnown.test(text) && (Vocabulary.means(text, "all") || text.equals("*"));
                Stream<String> names = NameList.split(text, isKnown).stream().map(name -> spelling(kind, name));
                return all ? "" : NameList.join(names.toList());
            });
        }
    }

    private String spelling(String kind, String name) {
        List<String> key = List.of(kind, KnownNames.fold(name));
        String first = spellings.computeIfAbsent(key, unseen -> name);
        if (first.equals(name) || distinct.contains(key)) {
            return name;
        }
        if (!logged) {
            logged = true;
            Conventions.assumed(
                    context.faults(),
                    "names that differ only in case, such as " + Names.quote(name) + " and " + Names.quote(first)
                            + ", are the same");
        }
        return first;
    }

    private static String text(RawRow row, String column) {
        return row.field(column).map(RawRow.Field::text).orElse("");
    }
}
