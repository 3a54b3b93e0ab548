package dev.telar.solver.config;

import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.util.ConfigUtils;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveListFactory;
import dev.telar.model.BadInputException;
import dev.telar.model.Names;
import dev.telar.solver.Domain;
import dev.telar.solver.RandomMoves;
import dev.telar.table.Faults;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.text.WordUtils;

/** Checks that the classes a config names are there, and that each takes the custom properties given to it. */
final class ConfigClasses {

    /**
     * The interface that a class named in a config must implement, and the sibling element that holds its properties.
     */
    private record ExtensionPoint(Class<?> kind, String properties) {}

    private static final Map<String, ExtensionPoint> EXTENSION_POINTS = Map.of(
            "customPhaseCommandClass", new ExtensionPoint(PhaseCommand.class, "customProperties"),
            "moveIteratorFactoryClass",
                    new ExtensionPoint(MoveIteratorFactory.class, "moveIteratorFactoryCustomProperties"),
            "moveListFactoryClass", new ExtensionPoint(MoveListFactory.class, "moveListFactoryCustomProperties"));
    private static final Set<String> DOMAIN = Set.of("solutionClass", "entityClass");

    private final Domain domain;
    private final Faults faults;
    private final Set<XmlElement> endlessMoves = new HashSet<>();

    private ConfigClasses(Domain domain, Faults faults) {
        this.domain = domain;
        this.faults = faults;
    }

    static void check(XmlElement root, Domain domain, Faults faults) {
        ConfigClasses classes = new ConfigClasses(domain, faults);
        root.tree()
                .forEach(parent -> parent.children().stream()
                        .filter(child -> child.name().endsWith("Class"))
                        .filter(child -> !(parent.name().equals("solver") && DOMAIN.contains(child.name())))
                        .forEach(child -> classes.named(parent, child)));
        root.tree().forEach(classes::refuseCache);
    }

    /** Refuses a cache over random moves, since Timefold would try to list an endless stream of them. */
    private void refuseCache(XmlElement selector) {
        selector.children("cacheType")
                .filter(cache ->
                        !cache.text().equals("JUST_IN_TIME") && selector.tree().anyMatch(endlessMoves::contains))
                .forEach(cache -> cache.fault(
                        faults,
                        "holds " + Names.quote(cache.text())
                                + ", but the moves here are drawn at random without end. Remove it."));
    }

    private void named(XmlElement parent, XmlElement element) {
        ExtensionPoint point = EXTENSION_POINTS.get(element.name());
        String names = "names " + Names.quote(element.text());
        try {
            Class<?> named =
                    Class.forName(element.text(), false, Thread.currentThread().getContextClassLoader());
            if (point != null && !point.kind().isAssignableFrom(named)) {
                element.fault(
                        faults, names + ", which is not a " + point.kind().getSimpleName() + ". Use one that is.");
            } else if (point != null) {
                Object instance = named.getConstructor().newInstance();
                if (instance instanceof RandomMoves) {
                    endlessMoves.add(element);
                }
                parent.children(point.properties())
                        .flatMap(properties -> properties.children().stream())
                        .forEach(property -> property(instance, property));
            }
        } catch (LinkageError e) {
            Throwable reason = e.getCause() instanceof RuntimeException cause ? cause : e;
            element.fault(
                    faults,
                    names + ", which cannot be loaded (" + Names.printable(reason.toString())
                            + "). Name every jar that it needs with --classpath,"
                            + " and build it for this version of Java.");
        } catch (ClassNotFoundException e) {
            element.fault(faults, names + ", which is not on the class path. " + nearestBundled(element));
        } catch (ReflectiveOperationException e) {
            element.fault(faults, names + ", which cannot be made. Give it a public constructor without arguments.");
        }
    }

    private void property(Object instance, XmlElement property) {
        String name = property.attribute("name");
        String value = property.attribute("value");
        Map<String, Method> setters = setters(instance.getClass());
        Method setter = setters.get(name);
        if (setter == null) {
            faults.add(
                    property.place(),
                    instance.getClass().getSimpleName() + " has no property " + Names.quote(name) + ". "
                            + Names.suggest(name, setters.keySet()));
            return;
        }
        Class<?> type = setter.getParameterTypes()[0];
        String cannot = name + " cannot be " + Names.quote(value) + ". ";
        List<String> options = options(type);
        if (!options.isEmpty() && !options.contains(value)) {
            faults.add(property.place(), cannot + Names.suggest(value, options));
            return;
        }
        try {
            ConfigUtils.applyCustomProperties(
                    instance, "class", Map.of(WordUtils.capitalize(name), value), "properties");
        } catch (IllegalStateException e) {
            String advice = type == int.class || type == long.class ? "Use a whole number." : "Use a number.";
            faults.add(
                    property.place(),
                    cannot + (e.getCause() instanceof BadInputException range ? range.getMessage() : advice));
        }
    }

    private static List<String> options(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants())
                    .map(value -> ((Enum<?>) value).name())
                    .toList();
        }
        return type == boolean.class ? List.of("true", "false") : List.of();
    }

    private static Map<String, Method> setters(Class<?> type) {
        Map<String, Method> setters = new TreeMap<>();
        for (Method method : type.getMethods()) {
            String name = method.getName();
            if (name.matches("set[A-Z].*") && method.getParameterCount() == 1) {
                setters.put(Character.toLowerCase(name.charAt(3)) + name.substring(4), method);
            }
        }
        return setters;
    }

    private String nearestBundled(XmlElement element) {
        Map<String, String> bySimpleName = new TreeMap<>();
        for (String config : BundledConfigs.names(domain.type())) {
            XmlElement.parse(config, BundledConfigs.text(domain.type(), config))
                    .tree()
                    .filter(other -> other.name().equals(element.name()))
                    .forEach(other -> bySimpleName.put(simpleName(other), other.text()));
        }
        return Names.nearest(simpleName(element), bySimpleName.keySet())
                .map(name -> "Did you mean " + bySimpleName.get(name) + "?")
                .orElse("Check its package and its spelling, and name your own jar with --classpath.");
    }

    private static String simpleName(XmlElement element) {
        return element.text().substring(element.text().lastIndexOf('.') + 1);
    }
}
