package dev.telar.solver.config;

import ai.timefold.solver.core.config.solver.SolverConfig;
import dev.telar.model.Names;
import dev.telar.table.Faults;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Validates a config against Timefold's own XML schema, but accepts elements in any order. Timefold itself either
 * ignores a mistyped element or reports it without its line.
 */
public final class ConfigGrammar {

    private final Map<String, XmlElement> types = new HashMap<>();
    private final Faults faults;

    private ConfigGrammar(String schema, Faults faults) {
        this.faults = faults;
        try (InputStream xsd = Objects.requireNonNull(SolverConfig.class.getResourceAsStream("/" + schema))) {
            XmlElement.parse(schema, xsd.readAllBytes())
                    .children()
                    .forEach(type -> types.put("tns:" + type.attribute("name"), type));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void check(XmlElement root, Faults faults) {
        if (root.name().equals("solver")) {
            new ConfigGrammar("solver.xsd", faults).element(root, "tns:solverConfig");
        } else {
            faults.add(
                    root.place(),
                    "a config begins with <solver>, not " + root.tag() + ". Copy one from telar configs.");
        }
    }

    public static void checkBenchmark(XmlElement root, Faults faults) {
        if (root.name().equals("plannerBenchmark")) {
            new ConfigGrammar("benchmark.xsd", faults).element(root, "tns:plannerBenchmarkConfig");
        } else {
            faults.add(
                    root.place(),
                    "a benchmark begins with <plannerBenchmark>, not " + root.tag()
                            + ". A solver's config goes after --config.");
        }
    }

    private void element(XmlElement element, String typeName) {
        List<XmlElement> parts = parts(typeName);
        List<String> attributes = declared(parts, "attribute", "name");
        for (String key : element.attributes().keySet()) {
            if (!attributes.contains(key)) {
                element.fault(faults, "has no attribute " + Names.quote(key) + ". " + Names.suggest(key, attributes));
            }
        }
        children(element, parts);
        XmlElement type = types.get(typeName);
        if (type == null || type.name().equals("simpleType")) {
            value(element, typeName, declared(parts, "enumeration", "value"));
        } else if (!element.text().isEmpty()) {
            element.fault(faults, "holds the text " + Names.quote(element.text()) + ". Remove it.");
        }
    }

    private void children(XmlElement parent, List<XmlElement> parts) {
        Map<String, XmlElement> allowed = new LinkedHashMap<>();
        named(parts, "element").forEach(part -> allowed.put(part.attribute("name"), part));
        IdentityHashMap<XmlElement, XmlElement> filled = new IdentityHashMap<>();
        for (XmlElement child : parent.children()) {
            XmlElement declaration = allowed.get(child.name());
            if (declaration == null) {
                child.fault(
                        faults, "cannot go in " + parent.tag() + ". " + Names.suggest(child.name(), allowed.keySet()));
                continue;
            }
            XmlElement slot = named(parts, "choice").stream()
                    .filter(choice -> choice.children().contains(declaration))
                    .findFirst()
                    .orElse(declaration);
            XmlElement earlier = filled.putIfAbsent(slot, child);
            if (earlier != null && !slot.attribute("maxOccurs").equals("unbounded")) {
                String advice = slot.name().equals("choice") ? "Put both in a <unionMoveSelector>." : "Keep one.";
                child.fault(
                        faults,
                        "would replace the " + earlier.tag() + " of line "
                                + earlier.place().line() + ". " + advice);
            }
            element(child, declaration.attribute("type"));
        }
    }

    private void value(XmlElement element, String type, List<String> options) {
        String text = element.text();
        List<String> valid = type.equals("xs:boolean") ? List.of("true", "false") : options;
        String holds = "holds " + Names.quote(text) + ". ";
        if (!valid.isEmpty() && !valid.contains(text)) {
            element.fault(faults, holds + Names.suggest(text, valid));
        }
        try {
            switch (type) {
                case "xs:int" -> Integer.parseInt(text);
                case "xs:long" -> Long.parseLong(text);
                case "xs:double" -> new BigDecimal(text).signum();
                default -> spentLimit(element);
            }
        } catch (NumberFormatException e) {
            element.fault(faults, holds + (type.equals("xs:double") ? "Use a number." : "Use a whole number."));
        } catch (DateTimeParseException e) {
            element.fault(faults, holds + "Write a duration as PT30S or PT2M.");
        }
    }

    private static void spentLimit(XmlElement element) {
        if (element.name().equals("spentLimit") || element.name().equals("unimprovedSpentLimit")) {
            Duration.parse(element.text());
        }
    }

    /** Everything that a type and its base types declare. */
    private List<XmlElement> parts(String typeName) {
        XmlElement type = types.get(typeName);
        List<XmlElement> parts =
                new ArrayList<>(type == null ? List.of() : type.tree().toList());
        named(parts, "extension").forEach(extension -> parts.addAll(parts(extension.attribute("base"))));
        return parts;
    }

    /** One attribute of each of the schema's elements of a name. */
    private static List<String> declared(List<XmlElement> parts, String name, String attribute) {
        return named(parts, name).stream()
                .map(part -> part.attribute(attribute))
                .toList();
    }

    private static List<XmlElement> named(List<XmlElement> parts, String name) {
        return parts.stream().filter(part -> part.name().equals(name)).toList();
    }
}
